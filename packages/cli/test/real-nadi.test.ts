import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { fieldPath, lacksFieldData } from "../../../tools/testing/shared-data.js";
import { folderWith, readCsv, wetdelay } from "./run.js";

describe.skipIf(lacksFieldData)("a study of Nadi, whose record has wrong surfaces", () => {
  it("accepts none of them, keeps the rest, and scores Bevis as without them", () => {
    const out = join(folderWith(), "study");
    expect(wetdelay(["study", fieldPath("nadi"), "--out", out]).status).toBe(0);
    const rows = readCsv(join(out, "soundings.csv"));
    const ok = rows.filter(({ status }) => status === "ok");
    const isBad = ({ ts_k, ps_hpa }) => Number(ps_hpa) > 900 && (Number(ts_k) < 285 || Number(ps_hpa) > 1030);
    expect(rows.filter(isBad).length).toBeGreaterThanOrEqual(10);
    expect(ok.filter(isBad)).toEqual([]);
    expect(ok.length).toBeGreaterThanOrEqual(1130);
    const on = (date) => rows.find(({ time }) => time.startsWith(date));
    expect(on("1992-12-31")).toMatchObject({ status: "ok", ts_k: "298.35" });
    // Cyclone Kina.
    expect(on("1993-01-02")).toMatchObject({ status: "ok", ps_hpa: "989.00" });

    const bevis = readCsv(join(out, "ranking.csv")).find(({ model }) => model === "bevis-1992");
    expect(Number(bevis.rmse_k)).toBeLessThanOrEqual(2.55);
  });
});
