import { gnssStations, HOUR_MS, runStudy } from "@wetdelay/core";
import { describe, expect, it } from "vitest";
import { readReport } from "./read-report.js";
import { bevis, lineModel, place, studyOf, syntheticGnss, syntheticSonde } from "./synthetic.js";

/** Synthetic hourly delays at 45°N. At 1000 hPa ZHD is 2276.7 mm, and at 302.5 K Bevis's Tm is 288 K. */
function station(id, hours, { zwdMm = 200, lonDeg = 10, hasWeather = true } = {}) {
  const timeMs = new Float64Array(hours).map((_, hour) => Date.UTC(2020, 0, 1) + hour * HOUR_MS);
  const series = { origin: { file: "synthetic" }, site: { id, latDeg: 45, lonDeg, heightM: 0 }, timeMs };
  const wobbling = (value) => timeMs.map((_, hour) => value + (hour % 2 ? 0.01 : -0.01));
  const weather = { ...series, kind: "weather", pressureHpa: wobbling(1000), temperatureK: wobbling(302.5) };
  const delays = { ...series, kind: "delays", ztdMm: wobbling(2276.7 + zwdMm) };
  return gnssStations(hasWeather ? [delays, weather] : [delays])[0];
}

const fixedTm = { ...bevis, predict: () => ({ tmK: 288, sigmaK: 2 }) };
const reportOf = async (stations, options = {}, defaultModel = fixedTm) =>
  readReport(await runStudy({ sondes: [], stations, defaultModel }, options));
const climatology = {
  id: "gpt3",
  weatherAt: () => ({ pressureHpa: 1000, pressureSigmaHpa: 7.5, temperatureK: 302.5, temperatureSigmaK: 0 }),
};

describe("a report of GNSS alone", () => {
  it("opens with the water vapour, and with what a barometer would gain", async () => {
    const { textOf, rowsOf, document } = await reportOf([station("G", 240, { hasWeather: false })], {
      weatherModels: [climatology],
    });
    // Π is 0.1641 kg/m² for a millimetre. So 4 mm is 0.66, 7.5 hPa is 2.81, 0.5 hPa is 0.19, and 2 K of Tm is 0.22.
    expect(textOf("main p")).toContain("At G, IWV averages 32.8 kg/m² over 10 days, from 2020-01-01 to 2020-01-10.");
    expect(textOf("main p")).toContain("A barometer at the antenna, good to 0.5 hPa, would take ±2.9 to ±0.8 kg/m².");
    expect(Object.values(rowsOf("uncertainty-budget")[0]).slice(1, 6).join(" ")).toBe("0.66 2.81 0.22 0.27 2.90");
    expect(document.querySelector("#answer .needs, #temperatures, #fits, #comparison")).toBeNull();
    expect(textOf("#gnss-daily-cycle")).toMatch(/10 whole days: may be only weather.*has no daily tide/);
    expect(textOf("#cycles")).toContain("No monthly cycle is drawn");
    expect(textOf("#methods-paragraph")).toContain("from the GPT3 climatology (Landskron and Böhm, 2018).");
    expect(textOf("#methods-paragraph")).toContain("4.0 mm in the total delay, 7.5 hPa in pressure and 2.0 K in Tm");
  });

  it("shows the hours of one day, draws no cycle, and cites only what it used", async () => {
    const { svgOf, textOf, names } = await reportOf([station("G", 24)]);
    expect(svgOf("gnss-iwv")).toContain(">12:00<");
    expect(svgOf("gnss-iwv")).toMatch(/ d="M[\d.,]+(l[-\d.,]+){23}"/);
    expect(names.filter((name) => name.includes("cycle"))).toEqual([]);
    expect(textOf("#cycles")).toContain("No daily cycle is drawn");
    expect(
      textOf("#bibtex")
        .match(/(?<=@\w+\{)\w+/g)
        .join(" "),
    ).toBe("askne1987 bevis1992 bevis1994 davis1985 saastamoinen1972 wetdelay");
    expect(textOf("#paper")).not.toMatch(/sonde|sounding|GPT3|ERA5/);
  });

  it("maps a network, and says where a cycle or a result is lacking", async () => {
    const { svgOf, textOf } = await reportOf([
      station("WET", 24 * 91, { zwdMm: 300, lonDeg: -40 }),
      station("DRY", 48, { zwdMm: 100 }),
      station("NONE", 48, { hasWeather: false }),
    ]);
    expect(svgOf("gnss-mean-iwv")).toMatch(/WET 49\.2.*DRY 16\.4\*/);
    expect(textOf("#gnss-mean-iwv figcaption")).toContain("do not cover the same days");
    expect(svgOf("gnss-monthly-cycle")).toContain("Only 3 of 12 months");
    expect(textOf("#cycles")).toContain("No daily cycle is drawn at DRY");
    expect(textOf("#answer")).toContain("At NONE, no epoch has a result (no-pressure)");
    expect(svgOf("gnss-availability")).toMatch(/>no-pressure<.*>NONE</);
  });

  it("takes a study that has daily means alone", async () => {
    const study = await studyOf([], [station("G", 72)]);
    const retrievals = study.retrievals.map(({ site, model, statuses, dayMs, iwvKgm2, sigmaKgm2 }) => {
      return { site, model, statuses, dayMs, iwvKgm2, sigmaKgm2 };
    });
    const { html, names, textOf } = await readReport({ ...study, retrievals, localFitAnswers: undefined });
    expect(names).toEqual(["gnss-iwv", "map"]);
    expect(textOf("#answer")).toContain("IWV averages 32.8 kg/m²");
    expect(html).not.toMatch(/NaN|undefined|Infinity/);
  });

  it("keeps a model's source as text in BibTeX", async () => {
    const source = { text: "Ng & O'Neil (2020). 100% }\\input{x} of T_m. Lab #1.", doi: "10.1/x}", readIn: "a test" };
    const { textOf } = await reportOf([station("G", 2)], {}, { ...lineModel("mine", 0.72, 70.2), source });
    expect(textOf("#methods-paragraph")).toContain("the model of Ng and O'Neil (2020), Tm = 0.72·Ts + 70.2.");
    expect(textOf("#bibtex")).toContain(
      String.raw`@misc{ng2020, author = {Ng and O'Neil}, title = {{100\% \textbraceright{}\textbackslash{}input\textbraceleft{}x\textbraceright{} of T\_m}}, howpublished = {Lab \#1}, year = {2020} }`,
    );
  });
});

describe("what else a study has to show", () => {
  const sonde = syntheticSonde(place("A"), { days: 20 });
  const paired = studyOf([sonde], [syntheticGnss("G", sonde)]);

  it.each([
    ["era5", "differs from ERA5's by"],
    ["radiometer.csv", "km from radiometer.csv"],
  ])("calls the reference %s by its name, and never a sonde", async (reference, sentence) => {
    const study = await paired;
    const assessments = study.assessments.map((assessment) => ({ ...assessment, reference }));
    const none = { sondes: [], fits: [], ranking: [], answers: [], recommendations: [], notices: [] };
    const { textOf, figures } = await readReport({ ...study, ...none, models: [bevis], assessments });
    expect(textOf("#answer")).toContain(sentence);
    expect([textOf("main"), ...figures.map(({ svg }) => svg)].join()).not.toMatch(/sonde|sounding|launch/i);
  });

  it("calls ERA5's profiles that in the fits too, with or without GNSS", async () => {
    const study = { ...(await paired), notices: [] };
    const assessments = study.assessments.map((assessment) => ({ ...assessment, reference: "era5" }));
    const { textOf, figures } = await readReport({ ...study, assessments });
    expect(textOf("header")).toContain("40 accepted ERA5 profiles");
    expect([textOf("main"), ...figures.map(({ svg }) => svg)].join()).not.toMatch(/sonde|sounding|launch/i);
    const alone = await readReport({ ...study, retrievals: [], assessments: [], profileSource: "era5" });
    expect(alone.textOf("#methods-paragraph")).toContain("from 40 ERA5 profiles (Hersbach et al., 2020)");
  });

  it("answers whether a local fit is worth it, marks coverage, and folds notices of one topic", async () => {
    const study = await paired;
    const gain = { verdict: "better", gainK: 1, intervalK: [0.5, 1.5], gainIwvPct: 0.35, intervalIwvPct: [0.2, 0.5] };
    const models = { localModel: "site-a", localRmseK: 1.5, worldModel: "world-1", worldRmseK: 2.5 };
    const { textOf, rowsOf, document } = await readReport({
      ...study,
      localFitAnswers: [{ station: "A", ...gain, ...models, isSeasonal: true }],
      ranking: study.ranking.map((score) => ({ ...score, outsideCoverage: score.model === "bevis-1992" })),
      notices: ["A", "B", "C"].map((message) => ({ severity: "warning", message, topic: "same" })),
    });
    expect(textOf("#answer")).toMatch(/worth it here\?At A, yes.*1\.50 K for site-a, against 2\.50 K.*prefer world-1/);
    expect(rowsOf("ranking").find(({ Model }) => Model === "bevis-1992").Note).toBe("outside its coverage");
    expect(document.querySelectorAll("#warnings + ul > li")).toHaveLength(1);
    expect(textOf("#warnings + ul")).toContain("2 more like it");
  });
});
