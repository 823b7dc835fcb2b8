import { readAll } from "@wetdelay/conformance";
import { describe, expect, it } from "vitest";
import { fieldFile, lacksFieldData } from "../../../tools/testing/shared-data.js";
import { berneseTrp, softwareDelayAdapters, softwarePositionAdapters } from "../src/index.js";

function read(path) {
  const file = fieldFile(path);
  const adapters = [...softwareDelayAdapters, ...softwarePositionAdapters];
  return readAll(
    adapters.find((adapter) => adapter.recognises(file.bytes.subarray(0, 16_384), path)),
    file,
  );
}

describe.skipIf(lacksFieldData)("real files", () => {
  // The delays are the sums of each file's first line.
  it.each([
    ["pride/ztd_2020003_abpo", "ABPO", 2880, "2020-01-03T00:00Z", 1930.989 + 175.919 + 45.623, []],
    ["pride/ztd_2020001_abmf", "ABMF", 2879, "2020-01-01T00:00Z", 2311.569 + 194.287 + 42.41, []],
    ["gamit/pwv_tjjd.txt", "TJJD", 49, "2017-06-05T00:00Z", 2582.9, ["note"]],
    ["gipsy/gipsyx.tdp", "USN3", 1, "2011-12-01T00:05Z", 2284.1402 + 78.862, []],
    ["pppx/ZIM200CHE_R_20221000000_01D_30S_MO.pos", "ZIM200CHE", 399, "2022-04-10T00:00Z", 2080 + 25 + 25.7, []],
  ])("%s has its delays", async (path, id, epochs, time, ztdMm, severities) => {
    const { records, problems } = await read(`software/${path}`);
    const [first] = records;
    expect([records.length, first.site.id, first.timeMs.length]).toEqual([1, id, epochs]);
    expect([first.timeMs[0], first.flag]).toEqual([Date.parse(time), undefined]);
    expect(first.ztdMm[0]).toBeCloseTo(ztdMm, 3);
    expect(problems.map(({ severity }) => severity)).toEqual(severities);
  });

  it("GIPSY-OASIS has wet delays only", async () => {
    const { records, problems } = await read("software/gipsy/gipsy.tdp");
    const [{ site, timeMs, ztdMm, zwdMm, ztdSigmaMm }] = records;
    expect([site.id, timeMs[0], ztdMm[0], ztdSigmaMm[0]]).toEqual(["EMBL", Date.parse("2023-02-01"), NaN, 3.448]);
    expect([zwdMm[0], problems.length]).toEqual([69.67432, 1]);
  });

  it("Bernese's 84 solutions have all their 69,966 lines", async () => {
    const { records, problems } = await readAll(berneseTrp, fieldFile("pannonia/trp.tar.gz"));
    expect([records.reduce((sum, { timeMs }) => sum + timeMs.length, 0), problems]).toEqual([69_966, []]);
    expect(Math.max(...records.map(({ timeMs }) => timeMs.length))).toBe(13);
    const baia = records.find(
      ({ site, timeMs }) => site.id === "BAIA" && timeMs[0] === Date.parse("2024-02-07T21:00Z"),
    );
    expect([baia.ztdMm[0], baia.ztdSigmaMm[0], baia.ztdMm[12]]).toEqual([2333.53, 1.09, 2338.42]);
  });

  // The positions are from a separate conversion of X, Y, Z by iteration, or as the file states them.
  it.each([
    ["pannonia/WEEK2300.CRD", 105, "BAIA", 47.65179, 23.55772, 270.87],
    ["software/bernese/IGS20_54.CRD", 285, "AIRA", 31.82406, 130.5996, 314.65],
    ["software/pride/pos_2020003_abpo", 1, "ABPO", -19.0183, 47.22921, 1552.97],
    ["software/gipsy/gipsyx.tdp", 1, "USN3", 38.92057, -77.06627, 57.39],
    ["software/gipsy/gipsy.tdp", 1, "EMBL", 56.33281, 3.24678, 81.91],
    ["stations/F1_231600.SNX", 3, "BRUX", 50 + 47 / 60 + 53 / 3600, 4 + 21 / 60 + 30.8 / 3600, 158.1 + 0.4689],
    ["stations/DataHoldings.txt", 1499, "ARK2", 52.797, 353.8422 - 360, 91.698],
  ])("%s has its positions", async (path, count, id, latDeg, lonDeg, heightM) => {
    const { records } = await read(path);
    expect([records.length, records.find(({ site }) => site.id === id).site]).toEqual([
      count,
      {
        id,
        latDeg: expect.closeTo(latDeg, 4),
        lonDeg: expect.closeTo(lonDeg, 4),
        ellipsoidHeightM: expect.closeTo(heightM, 1),
      },
    ]);
  });
});
