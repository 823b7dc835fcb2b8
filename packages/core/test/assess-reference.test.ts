import { describe, expect, it } from "vitest";
import {
  assessAgainstReference,
  assessStation,
  gnssStations,
  linearModel,
  referenceSeries,
  standardAtmosphere,
} from "../src/index.js";
import { antenna, bevis, delays, HOUR, range, START, sample, sondesOf, source, weather } from "./builders.js";

/** 200 mm of wet delay over 1000 hPa at 45° and 300 K, with Bevis's model. */
const IWV_KGM2 = 2e7 / (461.525 * (373900 / 286.2 + 22.1));
const hours = range(48);
const measured = weather(hours, {
  pressureHpa: hours.map((hour) => 1000 + 1e-4 * Math.sin(hour)),
  temperatureK: hours.map((hour) => 300 + 1e-4 * Math.cos(hour)),
});
const [station] = gnssStations([delays(hours), measured]);

function told(assess, options = {}) {
  const notices: string[] = [];
  const assessment = assess({
    ...options,
    onNotice: ({ severity, message }) => notices.push(`${severity}: ${message}`),
  });
  return { assessment, all: assessment?.scores[0], notices: notices.join("\n") };
}

describe("against a sonde", () => {
  // 50 m of air whose mean temperature is 300.16 K.
  const psHpa = 1000 * Math.exp((9.80665 * 50) / (287.05 * 300.16));
  const sondes = sondesOf(4, (_, launchTimeMs) => ({
    site: { ...antenna, id: "SONDE", heightM: -50 },
    launchTimeMs,
    psHpa,
    tsK: 300.325,
    iwvKgm2: IWV_KGM2,
  }));
  const assess = (gnss, options = {}, candidates = { models: [bevis] }) =>
    told((settings) => assessStation(gnss, sondes, candidates, settings), { correctsHeight: false, ...options });
  const [bare] = gnssStations([delays(hours)]);

  it("uses the sonde's pressure where there is no barometer, before a climate's, and says so", () => {
    for (const weatherModels of [[], [standardAtmosphere]]) {
      const { assessment, all, notices } = assess(bare, { weatherModels });
      expect(all).toMatchObject({ n: 4, rmseKgm2: expect.closeTo(0, 2) });
      expect(assessment).toMatchObject({ reference: "sonde", borrowed: ["pressure", "temperature"] });
      expect(notices).toContain("surface pressure of the sonde SONDE");
    }
  });

  it("leaves a barometer, a file's wet delay and an analysis in their place", () => {
    const analysis = {
      id: "era5",
      weatherAt: (place) => ({ ...standardAtmosphere.weatherAt(place), pressureSigmaHpa: 1 }),
    };
    const [wet] = gnssStations([delays(hours, { zwdMm: hours.map(() => 200) })]);
    const results = [assess(station), assess(wet), assess(bare, { weatherModels: [analysis] })];
    expect(results.map(({ assessment }) => assessment.borrowed)).toEqual([[], ["temperature"], ["temperature"]]);
  });

  it("does not count a rejected delay", () => {
    const [spiked] = gnssStations([
      delays(hours, { ztdMm: hours.map((hour) => (hour === 12 ? 2600 : 2476.7)) }),
      measured,
    ]);
    expect(assess(spiked).all).toMatchObject({ n: 3, rmseKgm2: expect.closeTo(0, 2) });
  });

  it("warns of coverage only for a model that the user chose", () => {
    const coverage = { region: "Cold", tsK: [230, 260] };
    const cold = linearModel({ id: "cold", family: "global", source, slope: 0.72, interceptK: 70.2, coverage });
    expect(assess(station, {}, { published: [cold] }).notices).not.toContain("coverage");
    expect(assess(station, {}, { models: [cold] }).notices).toContain("coverage");
  });
});

describe("against another reference", () => {
  function assess(site, options = {}) {
    // Every ten minutes, and 1 kg/m² too dry on the hour alone.
    const columns = range(60).map((step) =>
      sample({ site, timeMs: START + (step * HOUR) / 6, tsK: NaN, tmK: NaN, iwvKgm2: IWV_KGM2 - (step % 6 ? 9 : 1) }),
    );
    const references = referenceSeries(columns.toReversed(), "radiometer.csv");
    return told((settings) => assessAgainstReference(station, references, { models: [bevis] }, settings), {
      windowMinutes: 5,
      ...options,
    });
  }

  it("matches each epoch once, at its own time, and needs no position for the station's own name", () => {
    const { assessment, all, notices } = assess({ id: "ant1" });
    expect(all).toMatchObject({ n: 10, biasKgm2: expect.closeTo(1, 2), tmRmseK: NaN });
    expect([assessment.reference, assessment.distanceKm, notices]).toEqual(["radiometer.csv", 0, ""]);
    expect(assess({ id: "ant1" }, { windowMinutes: 30 }).all.n).toBe(11);
  });

  it("corrects one nearby for its height, or warns that it has none", () => {
    const near = { id: "MWR", latDeg: 45.1, lonDeg: 0 };
    expect(assess({ ...near, heightM: -44 }).all.biasKgm2).toBeCloseTo(IWV_KGM2 - (IWV_KGM2 - 1) * Math.exp(-0.02), 2);
    expect(assess(near).notices).toContain("warning: ANT1: radiometer.csv gives no height");
  });

  it("says why there is no pair, and gives a nameless table only to a lone station", () => {
    expect(assess({ id: "FAR", latDeg: 46, lonDeg: 0 }).notices).toContain("111 km away");
    expect(assess({ id: "" }).assessment).toBeUndefined();
    expect(assess({ id: "" }, { isOnlyStation: true }).all.n).toBe(10);
  });
});
