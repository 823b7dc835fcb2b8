import { checkPlugin } from "@wetdelay/conformance";
import { createRegistry, saturationPressureHpa, standardPressureHpa } from "@wetdelay/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { worldGpt3Plugin, worldModels } from "../src/index.js";

const MINUTE = 60_000;
/** A synthetic climate that swings by 10 K through the year. */
const climate = {
  climateAt({ heightM }, timeMs) {
    const temperatureK = 285 + 10 * Math.sin(timeMs / 5.02e9);
    const pressureHpa = standardPressureHpa(heightM);
    return { pressureHpa, temperatureK, vapourPressureHpa: 9, tmK: temperatureK - 10, vapourDecrease: 3, groundM: 300 };
  },
};
const registry = createRegistry().use(worldModels).use(worldGpt3Plugin(climate));
const vienna = { latDeg: 48.25, lonDeg: 16.36, heightM: 200, timeMs: Date.UTC(2023, 4, 10, 12) };
const mild = { ...vienna, tsK: 290, esHpa: 11, psHpa: 992, zwdMm: 120 };

it("has its ids and aliases, and conforms", () => {
  expect(["world", "world-gpt3"].map((alias) => registry.get(alias).id)).toEqual(["world-1", "world-1-gpt3"]);
  expect([...checkPlugin(worldModels), ...checkPlugin(worldGpt3Plugin(climate))]).toEqual([]);
});

describe.each(["world-1", "world-1-gpt3"])("%s", (id) => {
  const { predict } = registry.get(id);

  it("has no note with every input, and no answer without Ts", () => {
    expect(predict(mild).note).toBeUndefined();
    expect(predict({ ...mild, tsK: NaN }).tmK).toBeNaN();
  });

  it.each([
    [{ esHpa: NaN }, "surface humidity"],
    [{ timeMs: undefined }, "time"],
    [{ zwdMm: NaN }, "wet delay"],
    [{ psHpa: NaN }, "surface pressure"],
    [{ heightM: NaN }, "height"],
    [{ zwdMm: NaN, latDeg: NaN, lonDeg: NaN }, "wet delay, latitude and longitude"],
  ])("falls back, with a note, for %o", (gaps, wants) => {
    const { tmK, sigmaK, note } = predict({ ...mild, ...gaps });
    expect(note).toBe(`${id} used a simpler form, for want of ${wants}`);
    expect(Math.abs(tmK - predict(mild).tmK)).toBeLessThan(2 * sigmaK);
  });

  it("is less sure with Ts alone, and in dry cold air than in the wet tropics", () => {
    const tropics = { ...mild, latDeg: 2.7, lonDeg: 101.7, heightM: 16, tsK: 299, esHpa: 29, psHpa: 1008, zwdMm: 330 };
    const siberia = { ...mild, latDeg: 62, lonDeg: 130, tsK: 245, esHpa: 0.5, zwdMm: 20 };
    expect(predict({ tsK: 290 }).sigmaK).toBeGreaterThan(predict(mild).sigmaK);
    expect(predict(siberia).sigmaK).toBeGreaterThan(1.5 * predict(tropics).sigmaK);
  });

  it("gives a colder Tm where the vapour lies deeper", () => {
    // With 11 hPa at the ground, these wet delays mean scale heights of about 1.1 and 2.2 km.
    expect(predict({ ...mild, zwdMm: 60 }).tmK - predict({ ...mild, zwdMm: 120 }).tmK).toBeGreaterThan(2);
  });

  it("takes a negative wet delay as none", () => {
    const dry = { ...mild, tsK: 255, esHpa: 0.8 };
    expect(predict({ ...dry, zwdMm: -12 })).toEqual(predict({ ...dry, zwdMm: 0 }));
    expect(Math.abs(predict({ ...dry, zwdMm: 0 }).tmK - 255)).toBeLessThan(15);
  });

  it("is smooth through midnight, the new year and the date line", () => {
    const start = Date.UTC(2023, 11, 30);
    const tmsK = Array.from({ length: 4 * 1440 }, (_, at) => predict({ ...mild, timeMs: start + at * MINUTE }).tmK);
    const bendsK = tmsK.slice(2).map((tmK, at) => Math.abs(tmK - 2 * tmsK[at + 1] + tmsK[at]));
    expect(Math.max(...bendsK)).toBeLessThan(1e-3);
    expect(predict({ ...mild, lonDeg: 180 }).tmK).toBeCloseTo(predict({ ...mild, lonDeg: -180 }).tmK, 6);
  });

  const maybe = (min, max) => fc.option(fc.double({ min, max, noNaN: true }), { nil: NaN });
  const anything = fc.record({
    tsK: fc.double({ min: 190, max: 330, noNaN: true }),
    esHpa: maybe(0, 60),
    psHpa: maybe(450, 1080),
    zwdMm: maybe(-50, 600),
    timeMs: maybe(-1e12, 4e12),
    latDeg: maybe(-90, 90),
    lonDeg: maybe(-180, 360),
    heightM: maybe(-400, 8000),
  });

  it("stays within 25 K of Bevis for any inputs, and does not depend on what was asked before", () => {
    const holds = (conditions, other) => {
      const first = predict(conditions);
      expect(Math.abs(first.tmK - (0.72 * conditions.tsK + 70.2))).toBeLessThan(25);
      expect(first.sigmaK).toBeGreaterThanOrEqual(1);
      expect(first.sigmaK).toBeLessThanOrEqual(8);
      predict(other);
      predict({ ...conditions, esHpa: other.esHpa, psHpa: other.psHpa, timeMs: other.timeMs });
      expect(predict(conditions)).toEqual(first);
    };
    fc.assert(fc.property(anything, anything, holds), { seed: 1, numRuns: 500 });
  });
});

describe("world-1", () => {
  const { predict, fittedTo } = registry.get("world-1");

  it("is warmer than the ground under the South Pole's winter inversion", () => {
    const pole = { latDeg: -90, lonDeg: 0, heightM: 2835, timeMs: Date.UTC(2019, 6, 1), psHpa: 675 };
    const { tmK } = predict({ ...pole, tsK: 210, esHpa: 0.01, zwdMm: 2 });
    expect(tmK - 210).toBeGreaterThan(8);
    expect(tmK - 210).toBeLessThan(28);
  });

  it("is a vapour scale height's lapse colder than the ground on a summer day at 5,000 m in Tibet", () => {
    const tibet = { latDeg: 33, lonDeg: 90, heightM: 5000, timeMs: Date.UTC(2019, 6, 15, 8), psHpa: 555 };
    const { tmK } = predict({ ...tibet, tsK: 285, esHpa: 0.45 * saturationPressureHpa(285), zwdMm: 65 });
    // Between 1.5 and 2.5 km, at 6 to 8 K/km.
    expect(285 - tmK).toBeGreaterThan(9);
    expect(285 - tmK).toBeLessThan(20);
  });

  it("knows that it saw Tucson in 2015, and not in 2018", () => {
    const spansAt = (timeMs) =>
      fittedTo.filter(({ station, fromMs, toMs }) => station === "72274" && fromMs <= timeMs && timeMs <= toMs);
    expect(spansAt(Date.UTC(2015, 5, 1))).toMatchObject([
      { latDeg: expect.closeTo(32.2, 0), lonDeg: expect.closeTo(-111, 0) },
    ]);
    expect(spansAt(Date.UTC(2018, 5, 1))).toEqual([]);
  });
});
