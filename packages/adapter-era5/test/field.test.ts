import { columnOf, HOUR_MS } from "@wetdelay/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { encodeClassic, encodeHdf5 } from "../../netcdf/test/encode.js";
import { dataset, LEVELS, read, readSynthetic, START_MS, truth } from "./synthetic.js";

const place = { latDeg: 10.1, lonDeg: 20.2, heightM: 400 };
const atHour = (hour) => START_MS + hour * HOUR_MS;

function expectTruth(field, where, hour = 0) {
  const weather = field.weatherAt(where, atHour(hour));
  const expected = truth(where, hour);
  expect(weather.pressureHpa).toBeCloseTo(expected.pressureHpa, 1);
  expect(weather.temperatureK).toBeCloseTo(expected.temperatureK, 1);
  expect(weather.vapourPressureHpa / expected.vapourPressureHpa).toBeCloseTo(1, 1);
  expect(weather.tmK).toBeCloseTo(expected.tmK, 1);
}

it("recovers the atmosphere from any layout, at any place, height and time", async () => {
  const share = fc.double({ min: 0, max: 1, noNaN: true });
  const flag = fc.boolean();
  const layout = fc.record({ isOld: flag, hasVersions: flag, isUnlimited: flag });
  const corner = fc.tuple(fc.integer({ min: -60, max: 60 }), fc.integer({ min: -180, max: 359 }));
  await fc.assert(
    fc.asyncProperty(
      layout,
      flag,
      fc.tuple(flag, flag, flag),
      corner,
      fc.tuple(share, share, share, share),
      async (options, isHdf5, flips, [south, west], [north, east, up, later]) => {
        const [levels, lats, hours] = [LEVELS, [south, south + 0.25, south + 0.5], [0, 3, 6]].map((values, axis) =>
          flips[axis] ? values.toReversed() : values,
        );
        const file = dataset({ ...options, levels, lats, hours, lons: [west, west + 0.25] });
        const { field, problems } = await read(isHdf5 ? await encodeHdf5(file) : encodeClassic(file));
        expect(problems).toEqual([]);
        const lonDeg = west + east / 4 - (west >= 180 ? 360 : 0);
        expectTruth(field, { latDeg: south + north / 2, lonDeg, heightM: 2500 * up }, 6 * later);
      },
    ),
    { seed: 1, numRuns: 60 },
  );
});

describe("the area", () => {
  it.each([
    [[0, 0.25, 359.5, 359.75], -0.1, "0.5°W to 0.25°E"],
    [[179.75, -180, -179.75], 179.9, "179.75°E to 179.75°W"],
    [Array.from({ length: 72 }, (_, index) => 5 * index), -2, "every longitude"],
  ])("wraps round (%#)", async (lons, lonDeg, words) => {
    const { field } = await readSynthetic({ lons });
    expectTruth(field, { ...place, lonDeg });
    expect(field.extent).toContain(words);
    expect(field.lacks({ ...place, lonDeg: 90 }) === undefined).toBe(words === "every longitude");
  });

  it("is one cell for a single point, with or without its dimensions", async () => {
    const file = dataset({ lats: [10], lons: [20.25], hours: [0] });
    const withDimensions = encodeClassic(file);
    for (const variable of Object.values(file.variables))
      variable.over = variable.over.filter((name) => name === "level");
    for (const bytes of [withDimensions, encodeClassic(file)]) {
      const { field } = await read(bytes);
      expectTruth(field, place);
      expect(field.lacks({ ...place, latDeg: 10.2 })).toMatch(/outside the file's area, 10°N, 20.25°E/);
    }
  });

  it.each([
    [{ latDeg: -10.1 }, /10.1°S, 20.2°E is outside the file's area, 10°N to 10.25°N, 20°E to 20.25°E/],
    [{ lonDeg: -159.9 }, /outside/],
    [{ lonDeg: NaN }, /outside/],
    [{ heightM: -700 }, /over 700 m below/],
    [{ heightM: 20_000 }, /above the file's levels/],
  ])("has nothing for %j, and says why", async (change, reason) => {
    const { field } = await readSynthetic();
    const site = { id: "X", ...place, ...change };
    expect(field.lacks(site)).toMatch(reason);
    expect(field.weatherAt(site, START_MS)).toBeUndefined();
    expect([...field.profiles(site)]).toEqual([]);
  });
});

it("bridges six hours but no longer gap, and holds for half an hour at an end", async () => {
  const { field } = await readSynthetic({ hours: [0, 6, 18] });
  const at = (hour) => field.weatherAt(place, atHour(hour));
  for (const hour of [-0.51, 6.51, 12, 17.49, 18.51, NaN]) expect(at(hour)).toBeUndefined();
  for (const [hour, held] of [
    [-0.5, 0],
    [6.5, 6],
    [17.5, 18],
    [18.5, 18],
  ])
    expect(at(hour).tmK).toBe(at(held).tmK);
  expect(at(3).pressureSigmaHpa).toBeGreaterThan(1.2 * at(0).pressureSigmaHpa);
});

it("extrapolates below the lowest level, with wider sigmas", async () => {
  const { field } = await readSynthetic();
  const low = { ...place, heightM: -400 };
  const weather = field.weatherAt(low, START_MS);
  // The synthetic heights leave out the vapour's lightness, which is 0.05 hPa here.
  expect(weather.pressureHpa).toBeCloseTo(truth(low).pressureHpa, 0);
  expect(weather.temperatureK).toBeCloseTo(truth(low).temperatureK, 1);
  expect(weather.tmK).toBeCloseTo(truth(low).tmK, 0);
  expect(weather.temperatureSigmaK).toBeGreaterThan(1.2 * field.weatherAt(place, START_MS).temperatureSigmaK);
});

it("gives profiles that start at the site and pass quality control", async () => {
  const { field } = await readSynthetic();
  const columns = [...field.profiles({ id: "HERE", ...place })].map((sounding) => columnOf(sounding));
  expect(columns).toMatchObject(
    [0, 1].map((hour) => ({
      status: "ok",
      site: { id: "HERE", heightM: 400 },
      timeMs: atHour(hour),
      launchTimeMs: atHour(hour),
      psHpa: expect.closeTo(truth(place, hour).pressureHpa, 1),
      tmK: expect.closeTo(truth(place, hour).tmK, 1),
    })),
  );
});

it("passes over a missing level, and makes nothing of a missing time", async () => {
  const change = (value, { hour, hpa }) => (hpa === 700 || hour === 1 ? NaN : value);
  const { field } = await readSynthetic({ hours: [0, 1, 2], change });
  expectTruth(field, place, 2);
  expect(field.weatherAt(place, atHour(1))).toBeUndefined();
  expect([...field.profiles({ id: "X", ...place })].map((each) => columnOf(each).status)).toEqual([
    "ok",
    "unreadable",
    "ok",
  ]);
});

it("takes relative humidity as over ice in the cold, and prefers specific humidity", async () => {
  const change = (value, { name }) => ({ t: 243.15, r: 100 })[name] ?? value;
  const { field } = await readSynthetic({ names: ["z", "r", "t"], change });
  // Ice at −30 °C has 0.380 hPa, and water 0.509.
  expect(field.weatherAt(place, START_MS).vapourPressureHpa).toBeCloseTo(0.38, 2);
  const both = await readSynthetic({ names: ["z", "r", "q", "t"], change: (value) => value ?? 100 });
  expectTruth(both.field, place);
});
