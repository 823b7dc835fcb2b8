import { describe, expect, it } from "vitest";
import { readReport } from "./read-report.js";
import { place, studyOf, syntheticGnss, syntheticSonde } from "./synthetic.js";

const sonde = syntheticSonde(place("A"), { days: 40 });
const none = sonde.tmK.map(() => NaN);
const bare = { ...sonde, site: { id: "B" }, timeMs: none, launchTimeMs: none, iwvKgm2: none, zwdMm: none };
const rejected = { ...syntheticSonde(place("R", 9), { days: 0 }), rejected: { truncated: 3 } };
const gnss = syntheticGnss("G", sonde);
const SONDE_FIGURES = ["map", "time-series", "monthly-cycle", "tm-against-ts", "tm-residuals"];

describe("a partial study", () => {
  it.each([
    ["nothing", [], [], [], "No model can be recommended"],
    ["soundings alone", [sonde], [], SONDE_FIGURES, "This needs GNSS zenith delays"],
    [
      "delays alone",
      [],
      [gnss],
      ["gnss-iwv", "gnss-availability", "gnss-uncertainty", "map"],
      "bevis-1992, which this study could not test",
    ],
    [
      "delays without weather",
      [],
      [{ ...gnss, weather: [] }],
      ["gnss-availability", "map"],
      "No pressure near this epoch",
    ],
    ["samples with no time, position or IWV", [bare], [], ["tm-against-ts"], "the samples of B have none"],
    ["no accepted sounding", [rejected], [], ["map"], "Of 3 soundings, 3 were rejected"],
    ["one station all rejected", [sonde, rejected], [], SONDE_FIGURES, "No model is recommended at R"],
    ["one sounding", [syntheticSonde(place("A"), { days: 0.5 })], [], SONDE_FIGURES, "A fit needs at least 10"],
    [
      "a station with times and one without",
      [sonde, bare],
      [],
      SONDE_FIGURES.toSpliced(4, 0, "tm-against-ts-region"),
      "for want of a position: 1",
    ],
  ])("of %s shows what it has, and says what it lacks", async (_, sondes, stations, figures, sentence) => {
    const { names, textOf, document, html } = await readReport(await studyOf(sondes, stations));
    expect(names).toEqual(figures);
    expect(textOf("main")).toContain(sentence);
    expect(html).not.toMatch(/NaN|undefined|Infinity|\[object/);
    for (const section of document.querySelectorAll("section")) expect(section.children.length).toBeGreaterThan(1);
  });

  it("needs no provenance", async () => {
    const { textOf } = await readReport({ ...(await studyOf([sonde])), provenance: undefined });
    expect(textOf("#method")).toContain("this study names no file");
  });
});
