// The worldwide model's validation on the real soundings that it was trained from.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { globalModels } from "@wetdelay/models-global";
import { type Gpt3Plugin, gpt3Plugin } from "@wetdelay/models-gpt3";
import { worldGpt3Plugin, worldModels } from "@wetdelay/models-world";
import { buildSync } from "esbuild";
import { beforeAll, describe, expect, it } from "vitest";
import { folderWith, wetdelay } from "../../../packages/cli/test/run.js";
import { ROOT } from "../../checks/packages.js";
import { fieldPath, lacksFieldData, lacksSharedData, sharedPath } from "../../testing/shared-data.js";
import { readSamples } from "../samples.js";
import { rmseK, stationCount, stationMean } from "../scores.js";
import { Trainer } from "../trainer.js";
import { bevisOf, leftOutScores, longRecordsOf, regionsOf, withinTwoSigmaPct, withNoise } from "../validation.js";

const ARCHIVES = ["tucson", "guinea-coast", "igra", "wyoming", "temp", "bufr", "stations/igra2-station-list.txt"];
const FIELD = ["nadi", "world", "pannonia/soundings.tar.gz"];

describe.skipIf(lacksSharedData || lacksFieldData)("the worldwide model", () => {
  let gpt3: Gpt3Plugin;
  let trainer: Trainer;
  let soundings: Trainer["soundings"];
  let world: ReturnType<Trainer["heldOut"]>;
  const overBevis = (own, predict) => rmseK(own, (each) => predict(each).tmK) / rmseK(own, bevisOf);

  beforeAll(() => {
    gpt3 = gpt3Plugin(readFileSync(sharedPath("gpt3/gpt3_5.grd"), "utf8"));
    trainer = new Trainer(
      readSamples([...ARCHIVES.map(sharedPath), ...FIELD.map(fieldPath)], ["--jobs", "1"], () => {}),
      gpt3,
    );
    soundings = trainer.soundings;
    world = trainer.heldOut(["humid"], true);
  });

  describe("with blocks of 20° held out", () => {
    it("is scored at about 800 stations, where Bevis has 3.8 K of error", () => {
      expect(stationCount(soundings)).toBeGreaterThan(780);
      expect(rmseK(soundings, bevisOf)).toBeCloseTo(3.81, 1);
    });

    it("has at most 0.72 of Bevis's error, 0.85 without humidity, and 0.65 with GPT3", () => {
      const dry = trainer.heldOut(["dry"]);
      expect(overBevis(soundings, world)).toBeLessThanOrEqual(0.72);
      expect(overBevis(soundings, (each) => dry(each, { ...each, esHpa: NaN }))).toBeLessThanOrEqual(0.85);
      expect(overBevis(soundings, trainer.heldOut(["gpt3Humid"]))).toBeLessThanOrEqual(0.65);
    });

    it("beats Bevis in every 30° band of latitude, and above 1,000 m", () => {
      const regions = regionsOf(soundings);
      expect(regions).toHaveLength(7);
      for (const [name, own] of regions) expect(overBevis(own, world), name).toBeLessThan(1);
    });

    it("has at most 0.78 with 6 mm of noise on ZWD, and beats Bevis where ZWD is under 40 mm", () => {
      const noisy = withNoise(soundings);
      expect(overBevis(noisy, world)).toBeLessThanOrEqual(0.78);
      expect(
        overBevis(
          noisy.filter(({ trueZwdMm }) => trueZwdMm < 40),
          world,
        ),
      ).toBeLessThan(1);
    });

    it("has 93% to 97% of its errors within two sigma, with that noise and without", () => {
      for (const own of [soundings, withNoise(soundings)]) {
        expect(withinTwoSigmaPct(own, world)).toBeGreaterThanOrEqual(93);
        expect(withinTwoSigmaPct(own, world)).toBeLessThanOrEqual(97);
      }
    });

    it("is within 1.5 K at the four Malaysian stations of Musa et al. (2017)", () => {
      const own = soundings.filter(({ station }) => ["48601", "48615", "48650", "48657"].includes(station));
      expect(own).toHaveLength(16);
      expect(rmseK(own, (each) => world(each).tmK)).toBeLessThan(1.5);
    });
  });

  it("beats Bevis at each long record left out in turn, and is within 10% of GPT3 and the station's own line", () => {
    const records = longRecordsOf(soundings);
    expect(records).toHaveLength(11);
    for (const own of records) {
      const { worldK, bevisK, gpt3K, lineK } = leftOutScores(trainer, own, gpt3.models[0]);
      expect(worldK, own[0].station).toBeLessThan(bevisK);
      expect(worldK, own[0].station).toBeLessThan(1.1 * Math.min(gpt3K, lineK));
    }
  });

  it("trained without Tucson and fed SA46's delays, gives IWV within 1.08 kg/m² of the sonde's", () => {
    const forms = Object.fromEntries(
      ["humid", "dry", "sparse"].map((name) => [
        name,
        { tm: trainer.tm("humid", "72274"), sigma: trainer.sigma("humid", 0) },
      ]),
    );
    const contents = `
      import { predictorOf } from "./packages/models-world/src/predictor.ts";
      const predict = predictorOf("unseen", ${JSON.stringify(forms)});
      const source = { text: "Trained without Tucson", readIn: "this test" };
      export default { name: "unseen", models: [{ id: "unseen", family: "global", source, needs: ["tsK", "esHpa"], predict }] };`;
    const outfile = join(folderWith(), "unseen.mjs");
    buildSync({
      stdin: { contents, resolveDir: ROOT },
      tsconfig: join(ROOT, "tsconfig.json"),
      bundle: true,
      format: "esm",
      outfile,
    });
    const { rows } = wetdelay([
      "assess",
      sharedPath("tucson"),
      "--from",
      "2016",
      "--plugin",
      outfile,
      "--model",
      "unseen",
      "--model",
      "bevis-1992",
    ]);
    const score = rows.find(({ model, period }) => model === "unseen" && period === "all");
    expect(Number(score.n)).toBeGreaterThan(350);
    expect(Number(score.rmse_kgm2)).toBeLessThanOrEqual(1.08);
  });

  describe("as it is shipped", () => {
    it("does no worse on its training data than the models of the folds on theirs held out", () => {
      const shipped = [...worldModels.models, ...worldGpt3Plugin(gpt3).models].filter(({ id }) =>
        /^world-1\b/.test(id),
      );
      expect(shipped).toHaveLength(2);
      for (const { predict } of shipped)
        expect(overBevis(soundings, predict)).toBeLessThan(overBevis(soundings, world));
    });

    it("is marked in_sample at Tucson, with a larger held-out error", () => {
      const { rows } = wetdelay(["rank", sharedPath("tucson/sounding_201507.dat"), "--model", "world-1"]);
      expect(rows[0].in_sample).toBe("true");
      expect(Number(rows[0].cv_rmse_k)).toBeGreaterThan(Number(rows[0].rmse_k));
    });
  });

  it("finds the published lines' and GPT3's sigmas to be their errors, near the equator and away from it", () => {
    const bands = [
      soundings.filter(({ latDeg }) => Math.abs(latDeg) < 15),
      soundings.filter(({ latDeg }) => Math.abs(latDeg) >= 15),
    ];
    for (const { id, predict } of [...globalModels.models, ...gpt3.models]) {
      for (const own of bands) {
        const sigmaK = Math.sqrt(stationMean(own, (each) => predict(each).sigmaK ** 2));
        expect(Math.abs(sigmaK / rmseK(own, (each) => predict(each).tmK) - 1), id).toBeLessThan(0.2);
      }
    }
  });
});
