// The second promise. Release 5b223a6 wrote these fixtures, from the synthetic sample.
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { readCsv, SAMPLE, wetdelay } from "./run.js";

const stored = (name: string) => fileURLToPath(new URL(`fixtures/release-5b223a6/${name}`, import.meta.url));
const GNSS = ["delays.tro", "weather.csv"].map((name) => join(SAMPLE, `synthetic-1-${name}.gz`));
const MODEL = ["--model", stored("site-synthetic01-best.json")];

describe("what the release stored", () => {
  it("its saved model gives the same water vapour, in the same columns", () => {
    expect(wetdelay(["iwv", ...GNSS, "--to", "2020-01-01", ...MODEL]).rows).toMatchObject(readCsv(stored("iwv.csv")));
  });

  it("its table of soundings opens whole, and gives the same fit", () => {
    const { rows, stderr } = wetdelay(["tm", stored("soundings.csv")]);
    expect(rows).toMatchObject(readCsv(stored("soundings.csv")));
    expect(stderr).not.toContain("warning");
    expect(wetdelay(["fit", stored("soundings.csv"), "--by", "site"]).rows).toMatchObject(readCsv(stored("fits.csv")));
  });

  it("its table of water vapour opens whole, as a reference", () => {
    const [score] = wetdelay(["assess", ...GNSS, "--reference", stored("iwv.csv"), ...MODEL]).rows;
    expect(score).toMatchObject({ period: "all", n: "24", rmse_kgm2: "0.000" });
  });
});
