import { describe, expect, it } from "vitest";
import { columnOf, SOUNDING_STATUSES, SondeCollector } from "../src/index.js";
import { DAY, HOUR, START, sample, soundingOf } from "./builders.js";

const STANDARD_HPA = [1000, 925, 850, 700, 500, 400, 300];

/** Air that cools by 6.5 K/km from a base, for which height has a closed form. It is too dry for vapour to count. */
function air({ psHpa = 1010, tsK = 298, heightM = 0, pressures = STANDARD_HPA } = {}) {
  return [psHpa, ...pressures.filter((pressure) => pressure < psHpa)].map((pressureHpa) => {
    const temperatureK = tsK * (pressureHpa / psHpa) ** 0.19026;
    return {
      pressureHpa,
      temperatureK,
      dewPointK: temperatureK - 20,
      heightM: heightM + (tsK - temperatureK) / 0.0065,
    };
  });
}
const withSurfaceK = ([surface, ...rest], temperatureK) => [
  { ...surface, temperatureK, dewPointK: Math.min(temperatureK - 5, 280) },
  ...rest,
];
const withHeights = (levels, change) => levels.map((level) => ({ ...level, heightM: change(level) }));
const column = (levels, site = {}, limits = {}) =>
  columnOf(soundingOf(levels, { site: { id: "S", latDeg: 18, heightM: 0, ...site } }), { limits });
const steps = (psHpa, temperaturesK) =>
  temperaturesK.map((temperatureK, step) => ({ pressureHpa: psHpa - 8 * step, temperatureK, dewPointK: 270 }));

describe("a sounding against what is expected", () => {
  const tooWarm = [...steps(1010, [318, 312, 306, 300]), ...air({ tsK: 302 }).slice(2)];
  it.each([
    ["surface-too-cold", "maxSurfaceInversionK", withSurfaceK(air({ tsK: 288 }), 258), { latDeg: 45 }],
    ["surface-too-warm", "maxSurfaceExcessK", tooWarm, {}],
    ["surface-unlike-climate", "maxClimateExcessK", air({ tsK: 262 }), {}],
    ["surface-unlike-climate", "maxClimateExcessK", air({ tsK: 318 }), { latDeg: -75 }],
    ["surface-unlike-climate", "maxClimateExcessHpa", air({ psHpa: 1050 }), {}],
    ["surface-off-ground", "maxGroundOffsetM", air({ psHpa: 1000, heightM: 70 }), {}],
    ["surface-off-ground", "maxGroundOffsetM", air({ psHpa: 1000, heightM: -40 }), {}],
    ["inconsistent-heights", "maxHeightErrorM", withHeights(air(), ({ heightM }) => 0.9 * heightM), {}],
    ["inconsistent-heights", "maxHeightErrorM", withHeights(air(), ({ heightM }) => heightM && heightM + 200), {}],
    [
      "inconsistent-heights",
      "maxHeightErrorM",
      withHeights(air({ pressures: [990, 900, 800, 650, 480, 380, 290] }), ({ heightM }) => 1.1 * heightM),
      {},
    ],
  ])("is %s, unless %s is off, case %#", (status, limit, levels, site) => {
    expect(column(levels, site)).toMatchObject({ status, tmK: NaN });
    expect(SOUNDING_STATUSES).toHaveProperty(status);
    expect(column(levels, site, { [limit]: Infinity }).status).toBe("ok");
  });

  const plateau = { psHpa: 645, heightM: 3230 };
  it.each([
    [
      "35 K of inversion on the Antarctic plateau",
      withSurfaceK(air({ ...plateau, tsK: 236, pressures: [640, 600, 500, 400, 300] }), 201),
      { latDeg: -75, heightM: 3230 },
    ],
    ["a Siberian high", withSurfaceK(air({ psHpa: 1070, tsK: 250 }), 225), { latDeg: 62 }],
    ["a desert night", withSurfaceK(air({ tsK: 296 }), 280), { latDeg: 25 }],
    ["a desert noon", withSurfaceK(air({ tsK: 315 }), 322), { latDeg: 25 }],
    ["a cyclone", air({ psHpa: 945 }), {}],
    [
      "one mistyped height",
      withHeights(air(), ({ heightM, pressureHpa }) => heightM + (pressureHpa === 700 ? 1000 : 0)),
      {},
    ],
    [
      "a listed height that is 250 m out of date",
      withHeights(air({ psHpa: 985 }), ({ heightM }) => (heightM ? heightM + 250 : NaN)),
      {},
    ],
  ])("passes %s", (_, levels, site) => {
    expect(column(levels, site).status).toBe("ok");
  });

  it("takes the row at the station's height as the surface, where the first is below the ground", () => {
    const levels = air({ psHpa: 997, heightM: 18 });
    const below = { pressureHpa: 1000, heightM: -9, temperatureK: 282, dewPointK: 281 };
    const site = { heightM: 18 };
    expect(column([below, ...levels], site)).toEqual({ ...column(levels, site), caveat: "first-row-below-ground" });
    expect(column([below, ...levels], site, { maxGroundOffsetM: Infinity }).tsK).toBe(282);
  });
});

describe("a time without a launch", () => {
  it.each([
    ["2024-02-02T11:00Z", true],
    ["2024-02-02T23:00Z", true],
    ["2024-02-02T15:00Z", true],
    ["2024-02-02T12:00Z", false],
    ["2024-02-02T06:00Z", false],
    ["1956-02-02T15:00Z", false],
  ])("%s is the launch: %s", (time, isLaunch) => {
    const timeMs = Date.parse(time);
    const launchTimeMs = isLaunch ? timeMs : NaN;
    expect(columnOf(soundingOf(air(), { timeMs }))).toMatchObject({ timeMs, launchTimeMs });
    const collector = new SondeCollector();
    collector.add(sample({ timeMs }));
    expect(collector.sondes()[0].launchTimeMs[0]).toBe(launchTimeMs);
  });
});

describe("a surface against its season", () => {
  /** Daily samples whose Ts swings 15 K either way over the year, so that a wrong value can be right in another month. */
  function gather(changes, { days = 730, limits = {} } = {}) {
    const notices = [];
    const collector = new SondeCollector({ limits, onNotice: (notice) => notices.push(notice) });
    const columns = Array.from({ length: days }, (_, day) => {
      const tsK = 285 - 15 * Math.cos((2 * Math.PI * day) / 365.25) + Math.sin(day);
      const usual = { tsK, tmK: 0.72 * tsK + 70, psHpa: 1010 + 2 * Math.sin(2 * day), iwvKgm2: 30 + Math.sin(3 * day) };
      return collector.add(sample({ timeMs: START + day * DAY, ...usual, ...changes[day] }));
    });
    const [sonde] = collector.sondes();
    const rejectedDays = columns.flatMap((each, day) => (collector.reviewed(each).status === "ok" ? [] : day));
    return { sonde, notices, rejectedDays };
  }
  const faults = { 10: { tsK: 290 }, 190: { psHpa: 1030 }, 400: { psHpa: 985, iwvKgm2: 29 } };

  it("is named, counted and left out where it is far from it", () => {
    const { sonde, notices, rejectedDays } = gather(faults);
    expect(rejectedDays).toEqual([10, 190, 400]);
    expect(sonde.rejected).toEqual({ "out-of-season": 3 });
    expect(sonde.tsK).toHaveLength(727);
    expect(notices).toMatchObject([
      { message: expect.stringContaining("2020-01-11T00:00:00Z (Ts 290.0 K, usually 271)") },
    ]);
  });

  it.each([
    ["a short record", faults, { days: 200 }],
    ["limits that are off", faults, { limits: { maxSeasonOffsetK: Infinity, maxSeasonOffsetHpa: Infinity } }],
    ["a moist cyclone", { 190: { psHpa: 960, iwvKgm2: 60 } }],
    ["a low that lasts", { 190: { psHpa: 970, iwvKgm2: 20 }, 191: { psHpa: 1000 } }],
    ["a cold outbreak that Tm shares", { 10: { tsK: 257, tmK: 255 } }],
    ["a lone ascent at another hour", { 190: { timeMs: START + 190 * DAY + 12 * HOUR, tsK: 287 } }],
    ["a launch from higher ground", { 190: { psHpa: 973, iwvKgm2: 25, site: { id: "S", heightM: 300 } } }],
    ["a wrong height beside a right pressure", { 190: { site: { id: "S", heightM: 130 } } }],
    ["a ship", { ...faults, 20: { site: { id: "S", latDeg: 30 } } }],
  ])("passes %s", (_, changes, options) => {
    expect(gather(changes, options)).toMatchObject({ rejectedDays: [], notices: [] });
  });
});
