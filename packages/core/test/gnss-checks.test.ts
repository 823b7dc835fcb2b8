import { describe, expect, it } from "vitest";
import { DELAY_FLAGS, gnssStations, retrieve, seededRandom, standardAtmosphere } from "../src/index.js";
import { antenna, bevis, delays, origin, range, sondesOf, weather } from "./builders.js";

function run(records, options = {}) {
  const notices = [];
  const settings = { ...options, onNotice: (notice) => notices.push(notice) };
  const rows = gnssStations(records, settings).flatMap((station) => [...retrieve(station, bevis, settings)]);
  const warnings = notices.filter(({ severity }) => severity === "warning").map(({ message }) => message);
  return { rows, notices, warnings, statuses: [...new Set(rows.map(({ status }) => status))] };
}

const living = (hours: number[], hpa = 1015, values = {}) =>
  weather(hours, {
    pressureHpa: hours.map((hour) => hpa + Math.sin(hour)),
    temperatureK: hours.map((hour) => 295 + Math.cos(hour)),
    ...values,
  });

describe("a barometer under a cyclone", () => {
  /** Holland's profile, for a low of 60 hPa that passes 5 km away at 20 km/h. */
  const lowHpa = (hour: number) => 60 * (1 - Math.exp(-((25 / Math.hypot(20 * (hour - 120), 5)) ** 1.4)));
  function statusesWith(stepHours: number, lessHpa) {
    const hours = range(240 / stepHours, stepHours);
    const pressureHpa = hours.map((hour) => 1010 + Math.sin(hour / 2) - lessHpa(hour));
    const ztdMm = pressureHpa.map((hpa) => 2.28 * hpa + 300);
    const { rows } = run([delays(hours, { ztdMm }), living(hours, 1010, { pressureHpa })]);
    return [...new Set(rows.map(({ status }) => status))].filter((status) => !status.startsWith("delay"));
  }

  it.each([1 / 6, 1])("keeps every reading, at steps of %d hours", (stepHours) => {
    expect(statusesWith(stepHours, lowHpa)).toEqual(["ok"]);
  });

  it.each([
    ["a step down and up", (hour: number) => (Math.abs(hour - 120) <= 4 ? 40 : 0)],
    ["a dip of a few readings", (hour: number) => Math.max(0, 45 - 15 * Math.abs(hour - 120))],
    ["a spike on its flank", (hour: number) => lowHpa(hour) - (hour === 122 ? 30 : 0)],
  ])("still loses %s", (_, lessHpa) => {
    expect(statusesWith(1, lessHpa)).toContain("weather-spike");
  });
});

describe("delays", () => {
  /** The epochs that are rejected among 200 that are `stepHours` apart. */
  function rejected(stepHours: number, extraMm, values = {}, weatherLimits = {}) {
    const hours = range(200, stepHours);
    const ztdMm = hours.map((hour, index) => 2480 + 5 * Math.sin(hour) + extraMm(index, hour - 100 * stepHours));
    const { rows } = run([delays(hours, { ztdMm, ...values }), living(hours)], { weatherLimits });
    return rows.flatMap(({ status }, index) => (status === "ok" ? [] : [`${index} ${status}`]));
  }
  const spike =
    (sizeMm: number, ...at: number[]) =>
    (index: number) =>
      at.includes(index) ? sizeMm : 0;

  it.each([[0], [1], [100], [198], [199], [100, 101], [100, 101, 102], [100, 102]])(
    "rejects a spike at %d and not its neighbours",
    (...at) => {
      for (const stepHours of [1 / 12, 1])
        for (const sizeMm of [100, -100])
          expect(rejected(stepHours, spike(sizeMm, ...at))).toEqual(at.map((index) => `${index} delay-spike`));
    },
  );

  it("scales with the sampling and with the station's noise, and can be switched off", () => {
    const random = seededRandom(1);
    expect(rejected(1 / 12, spike(25, 100))).toEqual(["100 delay-spike"]);
    expect(rejected(1, spike(25, 100))).toEqual([]);
    expect(rejected(1 / 12, (index) => spike(25, 100)(index) + 30 * (random() - 0.5))).toEqual([]);
    expect(rejected(1, spike(100, 100), {}, { maxDelaySpikeSigmas: Infinity })).toEqual([]);
  });

  it.each([1 / 12, 0.25, 0.5, 1, 3])("passes a front and a storm, sampled every %d hours", (stepHours) => {
    expect(rejected(stepHours, (_, hour) => (hour > 0 ? -90 : 0))).toEqual([]);
    expect(rejected(stepHours, (_, hour) => 45 * Math.exp(-((hour / 1.2) ** 2)) * (stepHours > 1 ? 0.8 : 1))).toEqual(
      [],
    );
    expect(rejected(stepHours, (_, hour) => (hour >= 0 ? 70 * Math.exp(-hour / 8) : 0))).toEqual([]);
  });

  it("rejects a formal error far above the station's usual, and not one that is merely large", () => {
    const sigmas = (usualMm: number, oddMm: number) => ({ ztdSigmaMm: range(200).fill(usualMm).with(7, oddMm) });
    expect(rejected(1, () => 0, sigmas(1.5, 15))).toEqual(["7 delay-uncertain"]);
    expect(rejected(1, () => 0, sigmas(8, 15))).toEqual([]);
    expect(rejected(1, () => 0, sigmas(0.4, 4))).toEqual([]);
    expect(rejected(1, () => 0, sigmas(1.5, 15), { maxFormalErrorRatio: Infinity })).toEqual([]);
  });

  it("rejects what the producer flags", () => {
    const flag = range(200).fill(0).with(0, DELAY_FLAGS.unconverged).with(5, DELAY_FLAGS.poor);
    expect(rejected(1, () => 0, { flag })).toEqual(["0 delay-unconverged", "5 delay-flagged"]);
    expect(rejected(1, () => 0, { flag }, { maxDelayFlag: Infinity })).toEqual([]);
  });

  it("does not check again what an earlier run accepted", () => {
    const hours = range(48);
    const ztdMm = hours.map((hour) => 2480 + spike(100, 9)(hour));
    const statuses = (isChecked: boolean) =>
      run([delays(hours, { ztdMm, isChecked }), weather(hours, { isChecked })]).statuses;
    expect([statuses(true), statuses(false)]).toEqual([["ok"], ["weather-stuck"]]);
  });

  it("finds a spike in a file that has only the wet delay", () => {
    const values = { ztdMm: range(200).fill(NaN), zwdMm: range(200).fill(150).with(9, 260) };
    expect(rejected(1, () => 0, values)).toEqual(["9 delay-spike"]);
  });
});

describe("joining", () => {
  const solution = (file: string, hours: number[], mm: number, rest = {}) =>
    delays(hours, { origin: { file }, ztdMm: hours.map(() => 2400 + mm), ...rest });
  const taken = (records, options = {}) =>
    run(records, options)
      .rows.map(({ ztdMm }) => ztdMm - 2400)
      .join("");
  const [early, late] = [range(7), range(7).map((hour) => hour + 2)];

  it("takes each epoch from the solution whose ends are furthest, and a tie from the later", () => {
    const [a, b] = [solution("a", early, 1), solution("b", late, 2)];
    const pieces = [solution("a", [0, 1, 2], 1), solution("a", [3, 4, 5, 6], 1), b];
    const oneFile = delays([...early, ...late], { ztdMm: [...a.ztdMm, ...b.ztdMm] });
    for (const records of [[a, b], [b, a], pieces, [oneFile]]) expect(taken(records)).toBe("111122222");
  });

  it("prefers an epoch that is not flagged", () => {
    const flag = [0, 0, 0, 2, 0, 0, 0];
    expect(taken([solution("a", early, 1, { flag }), solution("b", late, 2)])).toBe("111222222");
  });

  const centres = [
    solution("a", [0, 1, 2], 1, { centre: "AAA_" }),
    solution("a2", [3], 1, { centre: "aaa" }),
    solution("b", [0.5, 1, 1.5], 2, { centre: "BBB" }),
    solution("b2", [0.5, 1, 1.5], 2, { centre: "BBB" }),
  ];

  it("uses the centre with most distinct epochs, and says what was left", () => {
    expect(taken(centres)).toBe("1111");
    expect(run(centres).warnings).toEqual([expect.stringMatching(/AAA \(4 epochs\).*BBB \(3 epochs\).*--centre BBB/)]);
  });

  it("uses the centres that are asked for, and no other in their place", () => {
    expect(taken(centres, { centre: "bbb" })).toBe("222");
    expect(taken(centres, { centre: "AAA,BBB" })).toHaveLength(6);
    expect(run(centres, { centre: "CCC" })).toMatchObject({
      rows: [],
      warnings: [expect.stringContaining("AAA, BBB")],
    });
  });

  it("keeps delays that name no centre, with a warning where they fall among a centre's", () => {
    expect(run([centres[0], solution("c", [5], 3)])).toMatchObject({ rows: { length: 4 }, warnings: [] });
    expect(run([centres[0], solution("c", [0.5], 3)]).warnings[0]).toContain("c names no analysis centre");
  });

  it("keeps a site log's barometer at its distance from the antenna, where the delay file has the marker's height", () => {
    const site = { id: "ANT1", latDeg: 45, lonDeg: 0, ellipsoidHeightM: 150 };
    const log = {
      kind: "station",
      origin,
      site: { ...site, ellipsoidHeightM: 153 },
      sensor: { ellipsoidHeightM: 151 },
    };
    expect(run([delays([0], { site }), weather([0]), log], { geoid: () => 47 }).rows[0].heightCorrectionM).toBe(2);
  });

  it("says which height it takes where a file's two disagree", () => {
    const site = { ...antenna, heightM: 150, ellipsoidHeightM: 150 };
    expect(run([delays([0], { site })], { geoid: () => 47 }).notices[0].message).toContain("ellipsoidal one is taken");
  });
});

describe("pressure that is not the station's", () => {
  const at = (heightM: number | undefined, values, ...others) =>
    run([
      delays([0], { site: { ...antenna, heightM }, ztdMm: [2400 - 0.26 * (heightM ?? 0)] }),
      weather([0], { pressureHpa: [NaN], ...values }),
      ...others,
    ]);

  it("inverts an altimeter setting, whatever the temperature", () => {
    // P = (A^0.190263 − 8.417286e-5 · H)^(1/0.190263)
    const expectedHpa = (1020 ** 0.190263 - 8.417286e-5 * 1000) ** (1 / 0.190263);
    for (const kelvin of [270, 305]) {
      expect(at(1000, { altimeterHpa: [1020], temperatureK: [kelvin] }).rows).toMatchObject([
        { psHpa: expect.closeTo(expectedHpa, 1), weatherSource: "altimeter", status: "ok" },
      ]);
    }
  });

  it("reduces sea-level pressure through the air below the station, with a sigma that grows with height", () => {
    const [low, high] = [50, 1000].map((heightM) => at(heightM, { seaLevelPressureHpa: [1015] }).rows[0]);
    expect(high.psHpa).toBeCloseTo(1015 * Math.exp((-9.80665 * 1000) / (287.05 * 303.25)), 1);
    expect(high.weatherSource).toBe("sea-level");
    expect(high.uncertainty.pressureKgm2).toBeGreaterThan(5 * low.uncertainty.pressureKgm2);
  });

  it("takes the temperature for that from another file, at another height", () => {
    const thermometer = weather([0], { pressureHpa: [NaN], temperatureK: [300.65], sensor: { heightM: 900 } });
    const [row] = at(1000, { seaLevelPressureHpa: [1015], temperatureK: [NaN] }, thermometer).rows;
    expect(row.psHpa).toBeCloseTo(at(1000, { seaLevelPressureHpa: [1015] }).rows[0].psHpa, 6);
  });

  it("prefers station pressure, then the altimeter, then sea level, and any of them to a model's", () => {
    const all = { pressureHpa: [1002], altimeterHpa: [1015], seaLevelPressureHpa: [1015] };
    const modelled = weather([0], { modelledBy: "forecast" });
    const sources = range(4).map((skipped) => {
      const values = Object.fromEntries(Object.entries(all).slice(skipped));
      return at(111, values, modelled).rows[0].weatherSource;
    });
    expect(sources).toEqual(["measured", "altimeter", "sea-level", "forecast+measured"]);
  });

  it("does not take a model's weather for a barometer's", () => {
    const [measured, modelled] = [{}, { modelledBy: "forecast" }].map(
      (rest) => run([delays([0]), weather([0], rest)]).rows[0],
    );
    expect(modelled.uncertainty.pressureKgm2).toBeGreaterThan(2 * measured.uncertainty.pressureKgm2);
    expect(run([delays([0], { zwdMm: [150] }), weather([0], { modelledBy: "forecast" })]).rows[0].zwdMm).toBe(150);
  });

  it("warns of a reduction or a check that lacks a height", () => {
    expect(at(undefined, { seaLevelPressureHpa: [1015] })).toMatchObject({
      statuses: ["no-pressure"],
      warnings: [expect.stringContaining("--stations")],
    });
    expect(at(undefined, { pressureHpa: [1000] }).warnings).toEqual([expect.stringContaining("is not checked")]);
  });
});

describe("a record's level of pressure", () => {
  const year = range(365 * 8, 3);
  const tropical = (hpa: number, options = {}, hours = year, values = {}) =>
    run([delays(hours, { site: { ...antenna, latDeg: 3, heightM: 80 } }), living(hours, hpa, values)], options);
  const modelOf = (pressureHpa: number, pressureSigmaHpa: number) => ({
    weatherModels: [
      {
        id: "model",
        weatherAt: (place) => ({ ...standardAtmosphere.weatherAt(place), pressureHpa, pressureSigmaHpa }),
      },
    ],
  });

  it("is set against its latitude", () => {
    expect(tropical(1002)).toMatchObject({ statuses: ["ok"], warnings: [] });
    expect(tropical(1011).statuses).toEqual(["sea-level-pressure"]);
    expect(tropical(1011).warnings[0]).toContain("--columns sea_level_pressure=");
    expect(tropical(985).statuses).toEqual(["pressure-offset"]);
    expect(tropical(1011, { weatherLimits: { maxLatitudeOffsetHpa: Infinity } }).statuses).toEqual(["ok"]);
  });

  it("passes the days of a cyclone, and pays no heed to the standard atmosphere", () => {
    expect(tropical(965, { weatherModels: [standardAtmosphere] }, range(16, 3)).warnings).toEqual([]);
  });

  it("is rejected where an analysis disagrees, and only doubted where a climate does", () => {
    expect(tropical(1002, modelOf(1003, 1)).warnings).toEqual([]);
    expect(tropical(1002, modelOf(1008, 1)).statuses).toEqual(["pressure-offset"]);
    expect(tropical(1002, modelOf(1008, 3))).toMatchObject({
      statuses: ["ok"],
      warnings: [expect.stringContaining("hPa below that of model")],
    });
    expect(tropical(1002, { ...modelOf(1008, 1), weatherLimits: { maxPressureBiasHpa: Infinity } }).warnings).toEqual(
      [],
    );
  });

  it("is set against a sonde's, reduced to the antenna", () => {
    const sondes = (psHpa: number) => ({
      sondes: sondesOf(700, () => ({ psHpa, site: { id: "S", latDeg: 3.1, lonDeg: 0, heightM: 0 } })),
    });
    expect(tropical(1002, sondes(1011)).warnings).toEqual([]);
    expect(tropical(1002, sondes(1018)).warnings[0]).toContain("below that of the sonde S");
  });

  it("costs only the part of a record that is wrong", () => {
    const hours = range(24 * 200);
    const pressureHpa = hours.map((hour) => (hour < 24 * 120 ? 1011.5 : 1002) + 0.5 * Math.sin(hour));
    const { rows } = tropical(NaN, {}, hours, { pressureHpa });
    expect([rows[0].status, rows.at(-1).status]).toEqual(["sea-level-pressure", "ok"]);
  });
});

describe("IWV that air cannot hold", () => {
  const hours = range(24);
  const warningsOf = (zwdMm: number, kelvin: number, options = {}) =>
    run(
      [
        delays(hours, { ztdMm: hours.map(() => 2310.8 + zwdMm) }),
        living(hours, 1015, { temperatureK: hours.map((hour) => kelvin + Math.sin(hour)) }),
      ],
      options,
    ).warnings;

  it("is warned of, while noise about zero and a moist day are not", () => {
    expect([warningsOf(-3, 250), warningsOf(400, 300)]).toEqual([[], []]);
    expect(warningsOf(-22, 250)).toEqual([expect.stringContaining("100% of its IWV is well below zero")]);
    expect(warningsOf(200, 260)).toEqual([expect.stringContaining("above what air of its temperature can hold")]);
    expect(warningsOf(200, 260, { weatherLimits: { maxUnphysicalIwvPct: Infinity } })).toEqual([]);
  });
});
