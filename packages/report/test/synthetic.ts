import { DAY_MS, gnssStations, HOUR_MS, linearModel, runStudy, seededRandom, vapourPerWetDelay } from "@wetdelay/core";

const source = { text: "Made up for a test", readIn: "the test" };
export const lineModel = (id, slope, interceptK) => linearModel({ id, family: "global", source, slope, interceptK });
export const bevis = lineModel("bevis-1992", 0.72, 70.2);
const START_MS = Date.UTC(1990, 0, 1);

/** Synthetic soundings, twice a day, with Tm = slope · Ts + intercept + noise. */
export function syntheticSonde(site, { days = 400, slope = 0.5, interceptK = 138, noiseK = 1.5, seed = 1 } = {}) {
  const random = seededRandom(seed);
  const normal = () => 2 * (random() + random() + random() - 1.5);
  const timeMs = new Float64Array(2 * days).map((_, index) => START_MS + index * 12 * HOUR_MS);
  const summer = (time) => -Math.cos((2 * Math.PI * (time - START_MS)) / (365.25 * DAY_MS));
  const afternoon = (time) => Math.cos((2 * Math.PI * (time / HOUR_MS + (site.lonDeg ?? 0) / 15 - 15)) / 24);
  const tsK = timeMs.map((time) => 292 + 7 * summer(time) + 3 * afternoon(time) + 2 * normal());
  const tmK = tsK.map((ts) => slope * ts + interceptK + noiseK * normal());
  const iwvKgm2 = timeMs.map((time) => 30 + 12 * summer(time) + 4 * normal());
  return {
    site,
    timeMs,
    launchTimeMs: timeMs,
    tsK,
    tmK,
    iwvKgm2,
    zwdMm: iwvKgm2.map((iwv) => (1000 * iwv) / vapourPerWetDelay(284)),
    psHpa: timeMs.map(() => 1005 + 3 * normal()),
    esHpa: timeMs.map(() => 18 + 2 * normal()),
    rejected: {},
  };
}

/** A synthetic GNSS station 10 km north of a sonde, with an epoch at each launch. */
export function syntheticGnss(id, sonde) {
  const random = seededRandom(7);
  const site = { ...sonde.site, id, name: undefined, latDeg: sonde.site.latDeg + 0.09 };
  const series = { origin: { file: "synthetic" }, site, timeMs: sonde.timeMs };
  const ztdMm = sonde.zwdMm.map((zwd, index) => zwd + 2.28 * sonde.psHpa[index] + 20 * (random() - 0.5));
  return gnssStations([
    { ...series, kind: "delays", ztdMm },
    { ...series, kind: "weather", pressureHpa: sonde.psHpa, temperatureK: sonde.tsK },
  ])[0];
}

export const place = (id, latDeg = 5, lonDeg = 101) => ({ id, latDeg, lonDeg, heightM: 20 });

export async function studyOf(sondes, stations = [], { published = [bevis], title = "A test", inputs = [] } = {}) {
  const study = await runStudy({ sondes, stations, published });
  return { ...study, provenance: { version: "0.1.0", title, inputs, options: { constants: "bevis-1994" } } };
}

/**
 * Fifty stations of thirty years, each with a GNSS station beside it. Fitting so many soundings is slow, and the
 * report's size does not depend on it, so the scores are those of the first `fittedDays`.
 */
export async function fiftyStations(fittedDays = 40) {
  const sondesOf = (days) => {
    const random = seededRandom(3);
    return Array.from({ length: 50 }, (_, index) => {
      const site = place(`ZZM000${10_000 + index}`, 120 * random() - 55, 360 * random() - 180);
      return syntheticSonde(site, { days, interceptK: 135 + 6 * random(), seed: index + 1 });
    });
  };
  const fitted = sondesOf(fittedDays);
  const stations = fitted.map((sonde, index) => syntheticGnss(`G${100 + index}`, sonde));
  const published = [bevis, ...Array.from({ length: 9 }, (_, step) => lineModel(`line-${step}`, 0.7, 70 + step))];
  const study = await studyOf(fitted, stations, { title: "Fifty synthetic stations", published });
  const sondes = sondesOf(10_957);
  const random = seededRandom(5);
  const resultsOf = (iwvKgm2) => ({
    iwvKgm2: iwvKgm2.map((iwv) => iwv + 3 * (random() - 0.5)),
    sigmaKgm2: iwvKgm2.map(() => 0.8 + 0.2 * random()),
  });
  const ragged = () => {
    const [stepMs, ok] = [11 * DAY_MS, new Float32Array(996).map(() => 0.8 + 0.1 * random())];
    const shares = { ok, "no-pressure": ok.map(() => 0.1 * random()) };
    return { fromMs: START_MS, startMs: START_MS, toMs: START_MS + ok.length * stepMs, stepMs, shares };
  };
  const daily = (values) => values.filter((_, index) => index % 2 === 1);
  return {
    ...study,
    sondes,
    retrievals: study.retrievals.map((retrieval, index) => ({
      ...retrieval,
      series: undefined,
      statuses: { ...retrieval.statuses, "no-pressure": 1 },
      availability: ragged(),
      dayMs: daily(sondes[index].timeMs),
      ...resultsOf(daily(sondes[index].iwvKgm2)),
    })),
    assessments: study.assessments.map((assessment, index) => ({
      ...assessment,
      timeMs: sondes[index].timeMs,
      sondeIwvKgm2: sondes[index].iwvKgm2,
      results: new Map([...assessment.results.keys()].map((model) => [model, resultsOf(sondes[index].iwvKgm2)])),
    })),
  };
}
