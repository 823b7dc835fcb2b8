import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { fieldPath, lacksFieldData, lacksSharedData, sharedPath } from "../../../tools/testing/shared-data.js";
import { folderWith, parseCsv, readCsv, wetdelay } from "./run.js";

describe.skipIf(lacksFieldData)("files as people keep them", () => {
  it("studies a Bernese user's folder with no flag, no barometer and few messages", () => {
    const out = folderWith();
    const { status, stderr } = wetdelay(["study", fieldPath("pannonia"), "--out", out]);
    expect(status).toBe(0);
    expect(stderr.trim().split("\n").length).toBeLessThan(25);
    expect(stderr).toContain("surface pressure of the sonde");
    const rows = readCsv(join(out, "assessment.csv")).filter(({ period }) => period === "all");
    for (const [gnss, sonde] of Object.entries({ BUCU: "15420", GANP: "11952", BUTE: "12843", VAJH: "12982" })) {
      for (const model of ["bevis-1992", "world-1"]) {
        const row = rows.find((each) => each.gnss === gnss && each.model === model);
        expect(row).toMatchObject({ sonde, from_sonde: "pressure+temperature" });
        expect(Number(row.rmse_kgm2)).toBeLessThanOrEqual(1);
      }
    }
  });

  it("gives each research sonde the reference's Tm and IWV with no flag", () => {
    const expected = parseCsv(readFileSync(fieldPath("research-sondes.csv"), "utf8").replaceAll("\r", ""));
    expect(expected).toHaveLength(11);
    for (const { file, tm_k, iwv_kgm2 } of expected) {
      const [row] = wetdelay(["tm", fieldPath(`research-sondes/${file}`)]).rows;
      expect(Math.abs(row.tm_k - tm_k), file).toBeLessThanOrEqual(0.1);
      expect(Math.abs(row.iwv_kgm2 / iwv_kgm2 - 1), file).toBeLessThanOrEqual(0.005);
    }
  });

  it("inspects every file, and says what the unread ones lack", () => {
    const folders = [
      "era5",
      "nadi",
      "pannonia",
      "research-sondes",
      "sirgas",
      "software",
      "stations",
      "weather",
      "world",
    ];
    const { rows } = wetdelay(["inspect", ...folders.map(fieldPath)]);
    const unread = rows.filter(({ status }) => status !== "ok");
    expect(rows.length).toBeGreaterThan(250);
    expect(unread.map(({ file, details }) => `${file.split(/[\\/]/).at(-1)}: ${details}`)).toEqual([
      ...Array(10).fill(expect.stringMatching(/_12\.csv\.gz: .*no header.*--header/)),
      expect.stringMatching(/^en_climate.*--utc-offset/),
    ]);
    expect(rows.find(({ file }) => file.includes("produkt_p0")).columns).toMatch(/P0 = pressure \(hPa\)/);
  });
});

describe.skipIf(lacksSharedData)("assess against a reference", () => {
  it("gives 0.21 kg/m² against SuomiNet's own water vapour, as a table with no name and no place", () => {
    const lines = readFileSync(sharedPath("tucson/SA46dy_2016.plt"), "utf8").trim().split("\n");
    const rows = lines
      .map((line) => line.trim().split(/\s+/).map(Number))
      .filter(([, pwvMm]) => pwvMm > 0)
      .map(
        ([day, pwvMm]) => `${new Date(Date.UTC(2016, 0, 1, 0, Math.round((day - 1) * 1440))).toISOString()},${pwvMm}`,
      );
    const table = join(folderWith({ "pwv.csv": `time,pwv_mm\n${rows.join("\n")}\n` }), "pwv.csv");
    const inputs = ["SA46dy_2016.plt", "stations.csv"].map((name) => sharedPath(`tucson/${name}`));
    const { rows: scores, stderr } = wetdelay(["assess", ...inputs, "--reference", table, "--model", "bevis-1992"]);
    expect(scores[0]).toMatchObject({ gnss: "SA46", period: "all", reference: "pwv.csv" });
    expect(Number(scores[0].rmse_kgm2)).toBeCloseTo(0.21, 2);
    expect(stderr).not.toContain("warning");
  });
});
