import { readdirSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { csv } from "@wetdelay/adapter-csv";
import { HOUR_MS } from "@wetdelay/core";
import { gpt3Plugin } from "@wetdelay/models-gpt3";
import { beforeAll, describe, expect, it } from "vitest";
import { fieldPath, lacksFieldData, lacksSharedData, sharedPath } from "../../../tools/testing/shared-data.js";
import { recordsIn, retrieved, shareOf } from "./gnss-records.js";

/** The file's own rows in order of time, read apart from the product. */
function providerRows(path: string) {
  return gunzipSync(readFileSync(path))
    .toString()
    .split("\n")
    .filter((line) => /^\d/.test(line))
    .map((line) => line.split(","))
    .map((cells) => ({
      timeMs: Date.parse(`${cells[0].slice(0, 19)}Z`),
      iwv: Number(cells[3]),
      ztdMm: 1000 * Number(cells[4]),
    }))
    .sort((a, b) => a.timeMs - b.timeMs);
}

/** Over 50 mm above or below both neighbours, each within two hours. */
function isIsolatedSpike({ timeMs, ztdMm }, index, rows) {
  const near = [rows[index - 1], rows[index + 1]].filter((row) => Math.abs(row?.timeMs - timeMs) <= 2 * HOUR_MS);
  return near.length === 2 && [1, -1].some((side) => near.every((row) => side * (ztdMm - row.ztdMm) > 50));
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

describe.skipIf(lacksFieldData || lacksSharedData)("SIRGAS's hourly delays, with pressure at sea level", () => {
  const stations = new Map();
  let weatherModels = [];
  beforeAll(async () => {
    weatherModels = gpt3Plugin(readFileSync(sharedPath("gpt3/gpt3_5.grd"), "utf8")).weather;
    const list = await recordsIn(csv, fieldPath("sirgas/SIRGAS_list_ellip.csv"));
    const header = ["time", "sea_level_pressure", "temperature", "-", "ztd", "ztd_sigma", "-"];
    for (const name of readdirSync(fieldPath("sirgas")).filter((file) => file.endsWith(".gz"))) {
      const path = fieldPath(`sirgas/${name}`);
      const records = [...list, ...(await recordsIn(csv, path, { header }))];
      stations.set(name.slice(0, 4), {
        records,
        provider: providerRows(path),
        ...retrieved(records, { weatherModels }),
      });
    }
  }, 120_000);

  it("rejects 95% of the isolated spikes, and at most 2% of all epochs for their delay", () => {
    const spikes = [...stations.values()].flatMap(({ provider, rows }) =>
      provider.filter(isIsolatedSpike).map(({ timeMs }) => rows.find((row) => row.timeMs === timeMs)),
    );
    expect(spikes.length).toBeGreaterThan(35);
    expect(shareOf(spikes, ({ status }) => status !== "ok")).toBeGreaterThanOrEqual(0.95);
    const all = [...stations.values()].flatMap(({ rows }) => rows);
    expect(shareOf(all, ({ status }) => status.includes("delay"))).toBeLessThanOrEqual(0.02);
  });

  it("gives each station's IWV within 2.5 kg/m² of the provider's median, with no warning", () => {
    expect(stations.size).toBe(11);
    for (const [id, { rows, provider, warnings }] of stations) {
      const ok = rows.filter(({ status }) => status === "ok");
      const offKgm2 = median(ok.map(({ iwvKgm2 }) => iwvKgm2)) - median(provider.map(({ iwv }) => iwv));
      expect([id, Math.abs(offKgm2) <= 2.5, ok[0].weatherSource, warnings]).toEqual([id, true, "sea-level", []]);
    }
  });

  it.each([
    ["BOAV", false, 1],
    ["BATF", false, 1],
    ["AZUL", false, 1],
    ["AMCO", true, 1],
    ...["BDOS", "ABMF", "CEFT"].flatMap((id) => [
      [id, false, 0],
      [id, true, 0],
    ]),
  ])("given as station pressure at %s, with GPT3 %s, catches a share of %d", (id, hasGpt3, share) => {
    const misnamed = stations
      .get(id)
      .records.map(({ seaLevelPressureHpa: pressureHpa, ...record }) =>
        pressureHpa ? { ...record, pressureHpa } : record,
      );
    const { rows, warnings } = retrieved(misnamed, hasGpt3 ? { weatherModels } : {});
    expect(shareOf(rows, ({ status }) => status === "sea-level-pressure")).toBeCloseTo(share, 2);
    if (share === 0) expect(warnings).toEqual([]);
  });
});
