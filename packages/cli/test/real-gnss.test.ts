import { readFileSync } from "node:fs";
import { csv, referenceTable } from "@wetdelay/adapter-csv";
import { suominet } from "@wetdelay/adapter-suominet";
import { readAll } from "@wetdelay/conformance";
import { assessAgainstReference, DAY_MS, isoTime, referenceSeries } from "@wetdelay/core";
import { beforeAll, describe, expect, it } from "vitest";
import { lacksSharedData, sharedPath } from "../../../tools/testing/shared-data.js";
import { bevis, recordsIn, retrieved, shareOf } from "./gnss-records.js";

describe.skipIf(lacksSharedData)("Tucson's SA46", () => {
  const path = sharedPath("tucson/SA46dy_2016.plt");
  let sa46: ReturnType<typeof retrieved>;
  beforeAll(async () => {
    sa46 = retrieved([
      ...(await recordsIn(suominet, path)),
      ...(await recordsIn(csv, sharedPath("tucson/stations.csv"))),
    ]);
  });

  it("loses at most 0.5% of its epochs to the checks on delays and pressure, through a monsoon", () => {
    expect(shareOf(sa46.rows, ({ status }) => /^delay-|pressure-offset|sea-level/.test(status))).toBeLessThanOrEqual(
      0.005,
    );
    expect(sa46.warnings).toEqual([]);
  });

  it("is 0.21 kg/m² from SuomiNet's own water vapour, given as a reference table", async () => {
    const lines = readFileSync(path, "utf8")
      .trim()
      .split("\n")
      .map((line) => line.trim().split(/\s+/).map(Number))
      .filter(([, pwv]) => pwv > 0)
      .map(([day, pwv]) => `SA46,${isoTime(Date.UTC(2016, 0, 0) + day * DAY_MS)},${pwv}\n`);
    const bytes = new TextEncoder().encode(`station,time,pwv_mm\n${lines.join("")}`);
    const { records } = await readAll(referenceTable, { name: "pwv.csv", bytes });
    const assessment = assessAgainstReference(sa46.station, referenceSeries(records, "pwv.csv"), { models: [bevis] });
    expect(assessment?.scores[0].n).toBeGreaterThan(8800);
    expect(assessment?.scores[0].rmseKgm2).toBeCloseTo(0.21, 2);
  });
});
