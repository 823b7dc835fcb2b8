import { readAll } from "@wetdelay/conformance";
import { iwvOfWetDelayKgm2 } from "@wetdelay/core";
import { describe, expect, it } from "vitest";
import { lacksSharedData, sharedFile } from "../../../tools/testing/shared-data.js";
import { sinexTro } from "../src/index.js";

const read = (name) => readAll(sinexTro, sharedFile(`sinex-tro/${name}`));
const GOP = "GOP_2.00_spec_example.tro";
const EUREF = "eur0opsfin_2024014_07d_tro_slice.tro";

describe.skipIf(lacksSharedData)("sinexTro on real files", () => {
  it.each([
    ["ABMF.2008.246.trop", 1, "ABMF", "2008-09-02T00:00Z", [2662.8, 3.4, 366.7, 286.7], []],
    ["DSO120570_test.TRO.Z", 12, "ANKR", "2012-02-26T00:00Z", [2114, 3.4, undefined, undefined], []],
    [GOP, 4, "GOPE00CZE", "2013-06-17T17:55Z", [2334.3, 5.3, 167.4, 285.7], ["warning"]],
    ["cod0epnfin_2024014_tro_slice.tro", 3, "HOFN00ISL", "2024-01-14T00:30Z", [2361.3, 0.5, undefined, undefined], []],
    [EUREF, 2, "ONSA00SWE", "2024-01-14T00:30Z", [2316.5, 5.5, undefined, 266.1], ["note", "note"]],
    ["gnssanalysis_bernese_excerpt.tro", 1, "ALIC", "2024-07-14T00:00Z", [2268.3, 2.4, undefined, undefined], []],
    ["gnssanalysis_ginan_excerpt.tro", 3, "DARW", "2024-07-03T03:18:42Z", [2443.98, 299.88, 165.57, undefined], []],
  ])("reads %s", async (name, count, id, time, values, severities) => {
    const { records, problems } = await read(name);
    const [{ site, timeMs, ztdMm, ztdSigmaMm, zwdMm, tmK }] = records;
    expect([records.length, site.id, timeMs[0]]).toEqual([count, id, Date.parse(time)]);
    expect([ztdMm, ztdSigmaMm, zwdMm, tmK].map((column) => column?.[0])).toEqual(values);
    expect(problems.map(({ severity }) => severity)).toEqual(severities);
  });

  it("gives NGL's own water vapour, and the position of its SITE/ID from X, Y, Z", async () => {
    const [{ site, zwdMm, tmK }] = (await read("ABMF.2008.246.trop")).records;
    expect(iwvOfWetDelayKgm2(zwdMm[0], tmK[0])).toBeCloseTo(59.91, 2);
    expect(site.latDeg).toBeCloseTo(16 + 15 / 60 + 44.3 / 3600, 4);
    expect(site.lonDeg).toBeCloseTo(298 + 28 / 60 + 20.9 / 3600 - 360, 4);
  });

  it("gives GOP's weather, and not its sea-level height, which has the geoid's sign wrong", async () => {
    const [, { site, fromDelayFile, pressureHpa, temperatureK }] = (await read(GOP)).records;
    expect([fromDelayFile, pressureHpa[0], temperatureK[0], site.heightM]).toEqual([true, 951.92, 299.6, undefined]);
    expect(site.ellipsoidHeightM).toBeCloseTo(592.716, 2);
  });

  it("keeps Ginan's slightly negative wet delay", async () => {
    expect([...(await read("gnssanalysis_ginan_excerpt.tro")).records[1].zwdMm]).toEqual([10.66, -2.77, -4.3]);
  });
});
