import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { seededRandom, standardPressureHpa } from "@wetdelay/core";
import { describe, expect, it } from "vitest";
import { folderWith } from "../../../packages/cli/test/run.js";
import { unpackSpans } from "../../../packages/models-world/src/spans.js";
import { ROOT } from "../../checks/packages.js";
import { packSpans } from "../pack-spans.js";
import { readSamples } from "../samples.js";
import { rmseK } from "../scores.js";
import { Trainer } from "../trainer.js";

const QUICK = { units: 4, draws: 60_000, decay: 1e-4 };

/** Synthetic stations, at which Tm is Bevis's less 6 K for each e-fold of ZWD / es over 10. */
function syntheticSamples(count = 400) {
  const random = seededRandom(5);
  return Array.from({ length: count }, (_, index) => {
    const [tsK, heightM, depth] = [280 + 20 * random(), 1000 * random(), random() - 0.5];
    const esHpa = 6 + 3 * random();
    const place = { latDeg: 140 * random() - 70, lonDeg: 360 * random() - 180, heightM };
    const weather = { tsK, esHpa, psHpa: standardPressureHpa(heightM), zwdMm: 10 * esHpa * Math.exp(depth) };
    const timeMs = Date.UTC(2020, 0, 1 + Math.floor(366 * random()));
    return {
      station: `S${index}`,
      isModelled: false,
      timeMs,
      ...place,
      ...weather,
      tmK: 0.72 * tsK + 70.2 - 6 * depth,
    };
  });
}

describe("training", () => {
  const samples = syntheticSamples();
  const trainer = new Trainer(samples, undefined, QUICK);

  it("finds a planted law at stations that it has not seen", () => {
    const predict = trainer.predictor(["humid"], 0);
    // Bevis is 6 / √12 = 1.7 K off.
    expect(
      rmseK(
        trainer.soundings.filter(({ fold }) => fold === 0),
        (each) => predict(each).tmK,
      ),
    ).toBeLessThan(0.4);
  });

  it("is the same each time, and owes nothing to the Tm of what is left out", () => {
    const spoilt = samples.map((each, index) => (trainer.cases[index].fold === 0 ? { ...each, tmK: 0 } : each));
    expect(new Trainer(spoilt, undefined, QUICK).tm("humid", 0)).toEqual(trainer.tm("humid", 0));
  });

  it("refuses the soundings of one region", () => {
    expect(() => new Trainer(samples.map((each) => ({ ...each, latDeg: 3, lonDeg: 101 })))).toThrow(/these are in 1/);
  });
});

it("reads tables of results, sets modelled ones apart, and says what it leaves out", () => {
  const table = (...rows) =>
    ["station,time,lat,lon,height_m,ps_hpa,ts_k,es_hpa,tm_k,iwv_kgm2,zwd_mm", ...rows].join("\n");
  const folder = folderWith({
    "a.csv": table(
      "MYM00048650,2020-01-01T00:00:00Z,2.7,101.7,16,1008,299,29,287,54,330",
      "MYM00048650,2020-01-02T00:00:00Z,2.7,101.7,16,1008,299,3,287,54,330",
      '"Lauder, NZ",2020-01-01T00:00:00Z,-45,169.7,370,970,285,9,275,15,95',
    ),
    "more/modelled/b.csv": table("G1,2020-01-01T00:00:00Z,0,0,0,1010,300,28,288,50,305"),
  });
  const told = [];
  expect(readSamples([folder], [], (text) => told.push(text))).toMatchObject([
    { station: "48650", tmK: 287, zwdMm: 330, isModelled: false },
    { station: "G1", isModelled: true },
    { station: "LAUDER, NZ", latDeg: -45 },
  ]);
  expect(told).toContain("left out for a surface far too dry for its column: 1");
});

it("packs where and when it was trained, in runs of days", () => {
  const at = (station, latDeg, lonDeg, ...times) =>
    times.map((time) => ({ station, latDeg, lonDeg, timeMs: Date.parse(time) }));
  const soundings = [
    ...at("89009", -90, 0, "1957-03-01T00:00Z"),
    ...at("01001", 70.94, -8.67, "2020-10-31T23:00Z", "2020-11-03T12:00Z", "2020-11-20T12:00Z"),
    ...at("SHIP", 10, 179.96, "2020-11-20T00:00Z"),
  ];
  const span = (station, latDeg, lonDeg, heldOutRatio, from, to) => ({
    station,
    latDeg,
    lonDeg,
    heldOutRatio,
    fromMs: Date.parse(from),
    toMs: Date.parse(to) - 1,
  });
  expect(unpackSpans(packSpans(soundings, (station) => (station === "01001" ? 1.495 : 0.9)))).toEqual([
    span("89009", -90, 0, 1, "1957-02-28T21:00Z", "1957-03-01T21:00Z"),
    span("01001", 70.9, -8.7, 1.5, "2020-10-31T21:00Z", "2020-11-03T21:00Z"),
    span("SHIP", 10, 180, 1, "2020-11-19T21:00Z", "2020-11-20T21:00Z"),
    span("01001", 70.9, -8.7, 1.5, "2020-11-19T21:00Z", "2020-11-20T21:00Z"),
  ]);
});

it("refuses to overwrite a released id", () => {
  const released = () => readFileSync(join(ROOT, "packages/models-world/src/world-1.ts"), "utf8");
  const before = released();
  const command = ["--import", "tsx", "tools/train-world/train-world.ts", folderWith()];
  const { status, stderr } = spawnSync(process.execPath, command, { cwd: ROOT, encoding: "utf8" });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/world-1\.ts exists.*--id/)]);
  expect(released()).toBe(before);
});
