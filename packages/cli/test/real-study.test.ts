import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { lacksSharedData, sharedPath } from "../../../tools/testing/shared-data.js";
import { folderWith, readCsv, wetdelay } from "./run.js";

const TUCSON = sharedPath("tucson");
const allOf = (rows, model: string) => rows.find((row) => row.model === model && row.period === "all");
const rms = (values: number[]) => Math.sqrt(values.reduce((sum, value) => sum + value ** 2, 0) / values.length);

describe.skipIf(lacksSharedData)("the study of Tucson", () => {
  let out: string;
  let summary: string;
  let messages: string;
  beforeAll(() => {
    out = folderWith();
    const result = wetdelay(["study", TUCSON, "--out", out]);
    expect(result.status).toBe(0);
    summary = result.stdout;
    messages = result.stderr;
  });

  it("prints no warning", () => expect(messages).not.toContain("warning"));

  it("writes every table, and sums up", () => {
    for (const name of ["soundings", "fits", "ranking", "iwv", "assessment"])
      expect(readCsv(join(out, `${name}.csv`)).length).toBeGreaterThan(3);
    for (const name of ["models/site-72274.json", "models/site-72274-best.json", "report.html"])
      expect(existsSync(join(out, name))).toBe(true);
    expect(summary).toMatch(
      /implausible-surface[\s\S]*Tm = 0\.44\d+·Ts[\s\S]*72274: site-72274-best[\s\S]*Is day and night worth it/,
    );
  });

  it("has the reference line, and a best form within 2.55 K", () => {
    const fits = readCsv(join(out, "fits.csv"));
    const { slope, intercept } = allOf(fits, "site-72274");
    for (const tsK of [280, 310])
      expect(Math.abs(slope * tsK + Number(intercept) - (0.4491 * tsK + 149.34))).toBeLessThanOrEqual(0.15);
    expect(Number(allOf(fits, "site-72274-best").cv_rmse_k)).toBeLessThanOrEqual(2.55);
    expect(Number(allOf(readCsv(join(out, "ranking.csv")), "bevis-1992").rmse_k)).toBeCloseTo(4.62, 1);
  });

  it("matches the sonde with Bevis's model, and marks its own fits", () => {
    const scores = readCsv(join(out, "assessment.csv"));
    expect(Number(allOf(scores, "bevis-1992").rmse_kgm2)).toBeLessThanOrEqual(1.25);
    expect(Number(allOf(scores, "bevis-1992").n)).toBeGreaterThanOrEqual(340);
    expect(["bevis-1992", "site-72274"].map((model) => allOf(scores, model).in_sample)).toEqual(["false", "true"]);
  });

  it("gives SuomiNet's own water vapour from a file in which that column is blanked", () => {
    const rows = readFileSync(join(TUCSON, "SA46dy_2016.plt"), "utf8")
      .trim()
      .split("\n")
      .map((line) => line.trim().split(/\s+/));
    const folder = folderWith({
      "SA46dy_2016.plt": rows.map((cells) => `${cells.with(1, "-9.9").join(" ")}\n`).join(""),
    });
    const ours = wetdelay(["iwv", folder, join(TUCSON, "stations.csv")]).rows;
    const differences = ours.flatMap((row, index) =>
      row.status === "ok" && Number(rows[index][1]) > 0 ? [row.iwv_kgm2 - Number(rows[index][1])] : [],
    );
    expect(differences.length).toBeGreaterThan(8800);
    expect(rms(differences)).toBeLessThanOrEqual(0.3);
  });

  it("fitted on 2014 and 2015, beats Bevis by 40% in 2016, and the line by 3% with real GNSS delays", () => {
    const folder = folderWith();
    for (const form of ["linear", "best"])
      wetdelay(["fit", join(out, "soundings.csv"), "--to", "2015", "--form", form, "--out", folder]);
    const models = [join(folder, "site-72274.json"), join(folder, "site-72274-best.json"), "global-1"].flatMap(
      (model) => ["--model", model],
    );
    const ranking = wetdelay(["rank", join(out, "soundings.csv"), "--from", "2016", ...models]).rows;
    expect(allOf(ranking, "site-72274-best").rmse_k / allOf(ranking, "bevis-1992").rmse_k).toBeLessThanOrEqual(0.6);

    const scores = wetdelay(["assess", TUCSON, ...models]).rows;
    const best = allOf(scores, "site-72274-best");
    expect(best.in_sample).toBe("false");
    expect(best.rmse_kgm2 / allOf(scores, "site-72274").rmse_kgm2).toBeLessThanOrEqual(0.97);
    expect(Number(best.within_2_sigma_pct)).toBeGreaterThanOrEqual(90);
    expect(Number(best.within_2_sigma_pct)).toBeLessThanOrEqual(99);
  });
});

describe.skipIf(lacksSharedData)("other real studies", () => {
  it("fits three sites and the region of the Guinea coast, and says what the rest needs", () => {
    const out = folderWith();
    const { status, stdout } = wetdelay(["study", sharedPath("guinea-coast"), "--out", out]);
    const fits = readCsv(join(out, "fits.csv"));
    expect(status).toBe(0);
    expect(
      fits.filter(({ period, form }) => period === "all" && form === "linear").map(({ station }) => station),
    ).toEqual(["BNM00065344", "NIM00065201", "NIM00065202", "region"]);
    expect(Number(allOf(fits, "site-bnm00065344-best").cv_rmse_k)).toBeLessThanOrEqual(1.22);
    expect(Number(allOf(fits, "site-nim00065201-best").cv_rmse_k)).toBeLessThanOrEqual(1.27);
    expect(stdout).toMatch(/Is a site model better[\s\S]*need GNSS delays/);
  });

  it("gives three months at Manaus no seasons, and does no worse than the line", () => {
    const [line, best] = ["linear", "best"].map(
      (form) => wetdelay(["fit", sharedPath("wyoming/manaus"), "--form", form]).rows[0],
    );
    expect(best.terms).not.toContain("annual");
    expect(best.cv_rmse_k / line.cv_rmse_k).toBeLessThanOrEqual(1.05);
  });
});

describe.skipIf(lacksSharedData)("iwv on real delays", () => {
  it("gives NGL's own value from its wet delay and Tm", () => {
    const [row] = wetdelay(["iwv", sharedPath("sinex-tro/ABMF.2008.246.trop"), "--model", "from-file"]).rows;
    expect(Number(row.iwv_kgm2)).toBeCloseTo(59.91, 2);
    expect(row.weather_source).toBe("file");
  });

  it("gives Kitt Peak's bad weather a status", () => {
    const folder = folderWith({ "s.csv": "station,lat,lon,height_m\nKITT,31.96,-111.6,2090\n" });
    const { rows } = wetdelay(["iwv", sharedPath("suominet/KITThr_2016.plt"), folder]);
    const ok = rows.filter(({ status }) => status === "ok");
    expect(new Set(rows.map(({ status }) => status))).toEqual(
      new Set(["ok", "no-pressure", "weather-impossible", "weather-stuck", "weather-spike", "impossible-delay"]),
    );
    // The file runs from 614 to 846 hPa; the summit's weather does not.
    expect(ok.filter(({ ps_hpa }) => Math.abs(ps_hpa - 794) > 25)).toEqual([]);
    expect(ok.length / rows.length).toBeGreaterThan(0.7);
  });

  it("falls back on GPT3, or on request the standard atmosphere, with sigmas that cover the barometer's result", () => {
    const lines = readFileSync(join(TUCSON, "SA46dy_2016.plt"), "utf8").trim().split("\n");
    const bare = folderWith({
      "SA46dy_2016.plt": lines.map((line) => `${line.trim().split(/\s+/).fill("-99.9", 4).join(" ")}\n`).join(""),
    });
    const run = (...args: string[]) => wetdelay(["iwv", "--stations", join(TUCSON, "stations.csv"), ...args]);
    const measured = run(join(TUCSON, "SA46dy_2016.plt")).rows;
    expect(run(bare)).toMatchObject({ status: 1, stderr: expect.stringContaining("--gpt3") });
    for (const [source, ...args] of [
      ["gpt3", "--model", "gpt3", "--gpt3", sharedPath("gpt3/gpt3_5.grd")],
      ["standard-atmosphere", "--standard-atmosphere"],
    ]) {
      const pairs = run(bare, ...args)
        .rows.map((row, index) => [row, measured[index]])
        .filter((pair) => pair.every(({ status }) => status === "ok"));
      expect(pairs.length).toBeGreaterThan(8800);
      expect(pairs.every(([row]) => row.weather_source === source)).toBe(true);
      expect(
        pairs.filter(([row, truth]) => Math.abs(row.iwv_kgm2 - truth.iwv_kgm2) <= 2 * row.iwv_sigma_kgm2).length /
          pairs.length,
      ).toBeGreaterThan(0.95);
    }
  });

  it("takes Tm and weather from ERA5, and tells a station outside its area so", () => {
    const delays =
      "station,time,lat,lon,height_m,ztd_mm\nIN,2018-03-27T13:00Z,15.75,-90.75,807.2,2280\nOUT,2018-03-27T13:00Z,50,10,100,2400\n";
    const { rows } = wetdelay([
      "iwv",
      folderWith({ "d.csv": delays }),
      sharedPath("era5/raider_ERA-5_2018_03_27_T13_00_00.nc"),
      "--model",
      "era5",
    ]);
    expect(rows[0]).toMatchObject({ status: "ok", weather_source: "era5" });
    expect(Math.abs(rows[0].tm_k - 286.243)).toBeLessThan(0.15);
    expect(Math.abs(rows[0].ps_hpa - 925)).toBeLessThan(0.2);
    expect(rows[1]).toMatchObject({ iwv_kgm2: "", note: expect.stringContaining("outside") });
  });
});
