import { readdirSync } from "node:fs";
import { readAll } from "@wetdelay/conformance";
import { columnOf } from "@wetdelay/core";
import { describe, expect, it } from "vitest";
import { offsetsFromReference } from "../../../tools/testing/research-sondes.js";
import {
  fieldFile,
  lacksFieldData,
  lacksSharedData,
  sharedFile,
  sharedPath,
} from "../../../tools/testing/shared-data.js";
import { netcdfSonde } from "../src/index.js";

describe.skipIf(lacksFieldData || lacksSharedData)("real files", () => {
  // The launch, position and surface are as ncdump shows them.
  it.each([
    [
      "PAY-RS-01_2_RS92-GDP_002_20170712T000000_1-000-001.nc",
      "06610",
      "2017-07-11T22:50:36Z",
      "2017-07-12T00:00Z",
      46.813,
      6.944,
      491,
      959.25,
      290.47,
    ],
    [
      "PAY-RS-01_2_RS41-GDP_001_20170712T000000_1-002-001.nc",
      "06610",
      "2017-07-11T22:50:42.093Z",
      "2017-07-12T00:00Z",
      46.813,
      6.944,
      491,
      958.67,
      290.44,
    ],
    [
      "twpsondewnpnC3.b1.20060119.231600.custom.cdf",
      "twpC3",
      "2006-01-19T23:16Z",
      "2006-01-20T00:00Z",
      -12.42,
      130.89,
      30,
      1004.3,
      298.55,
    ],
    [
      "sgpsondewnpnC1.b1.20190101.053200.cdf",
      "sgpC1",
      "2019-01-01T05:32Z",
      "2019-01-01T06:00Z",
      36.61,
      -97.49,
      314.8,
      986.99,
      269.85,
    ],
    [
      "EUREC4A_BCO_Vaisala-RS_L1-ascent_20200126T2244_v3.0.0.nc",
      "BCO",
      "2020-01-26T22:44:54.980Z",
      "2020-01-27T00:00Z",
      13.163,
      -59.429,
      24.9,
      1011.72,
      299.25,
    ],
  ])(
    "%s is within 0.1 K and 0.5 per cent of the reference",
    async (name, id, launch, nominal, lat, lon, heightM, hpa, kelvin) => {
      const file = fieldFile(`research-sondes/${name}`);
      const { records, problems } = await readAll(netcdfSonde, file);
      expect(netcdfSonde.recognises(file.bytes.subarray(0, 16_384), name)).toBe(true);
      expect(problems).toEqual([]);
      const columns = records.map((each) => columnOf(each));
      expect(columns).toMatchObject([
        {
          status: "ok",
          site: { id, latDeg: expect.closeTo(lat, 2), lonDeg: expect.closeTo(lon, 2), heightM },
          timeMs: Date.parse(nominal),
          launchTimeMs: Date.parse(launch),
          psHpa: expect.closeTo(hpa, 2),
          tsK: expect.closeTo(kelvin, 2),
        },
      ]);
      const { tmK, iwvShare } = offsetsFromReference(name, columns[0]);
      expect(tmK).toBeLessThan(0.1);
      expect(iwvShare).toBeLessThan(0.005);
    },
  );

  it("of ERA5 are not taken for soundings", async () => {
    for (const name of readdirSync(sharedPath("era5"))) {
      const { records, problems } = await readAll(netcdfSonde, sharedFile(`era5/${name}`));
      expect(records).toEqual([]);
      expect(problems[0].cause).toMatch(/^not read: it seems to be a NetCDF/);
    }
  });
});
