import { readdirSync, readFileSync } from "node:fs";
import { readAll } from "@wetdelay/conformance";
import { columnOf, geopotentialHeightM } from "@wetdelay/core";
import { netcdfAdapter } from "@wetdelay/netcdf";
import { NetCDFReader } from "netcdfjs";
import { describe, expect, it } from "vitest";
import {
  fieldFile,
  fieldPath,
  lacksFieldData,
  lacksSharedData,
  referenceRows,
  sharedFile,
  sharedPath,
} from "../../../tools/testing/shared-data.js";
import { era5, era5Reader, joinEra5Parts } from "../src/index.js";
import { read } from "./synthetic.js";

const MEXICO = "raider_ERA-5_2018_03_27_T13_00_00.nc";
const readReal = (name) => read(sharedFile(`era5/${name}`).bytes);

function siteAt(latDeg, lonDeg, geopotentialM) {
  const heightM = geopotentialM ** 2 / geopotentialHeightM(geopotentialM, latDeg);
  return { id: "X", latDeg, lonDeg, heightM };
}

describe.skipIf(lacksSharedData)("real files", () => {
  it("match the reference integrals within 0.15 K and 1%", async () => {
    const { field } = await readReal(MEXICO);
    const rows = referenceRows("era5");
    expect(rows).toHaveLength(4);
    for (const row of rows) {
      const site = siteAt(Number(row.lat), Number(row.lon), Number(row.geopotential_height_m));
      const [column] = [...field.profiles(site)].map((sounding) => columnOf(sounding));
      expect(column.psHpa).toBeCloseTo(Number(row.from_hpa), 1);
      expect(Math.abs(column.tmK - row.tm_k)).toBeLessThan(0.15);
      expect(Math.abs(column.iwvKgm2 / row.iwv_kgm2 - 1)).toBeLessThan(0.01);
      expect(field.weatherAt(site, field.timeMs[0]).tmK).toBe(column.tmK);
    }
  });

  // From ncdump: time, latitude, longitude, z/g, level, t, and the vapour pressure of q.
  it.each([
    [MEXICO, "2018-03-27T13:00Z", 21.25, -106.75, 1021.703, 900, 294.132, 4.085, []],
    ["raider_ERA-5_2019_01_01_T02_00_00.nc", "2019-01-01T02:00Z", 20, -99.75, 2564.748, 750, 288.371, 8.316, []],
    [
      "topopyscale_davos_PLEV_202001.nc",
      "2020-01-01T05:00Z",
      46.951,
      9.7925,
      3159.2,
      700,
      271.855,
      0.317,
      [/between 1000 and 700/],
    ],
    ["merapi_pressure_newcds.nc", "2026-01-02T06:00Z", -6.75, 110, 1496.853, 850, 291.261, NaN, [/no humidity/]],
    [
      "rocketpy_euroc_2022_all_windows.nc",
      "2022-10-13T15:00Z",
      39.75,
      -8.5,
      875.072,
      925,
      291.237,
      NaN,
      [/no humidity/],
    ],
  ])("%s has the values that ncdump shows", async (name, time, lat, lon, heightM, hpa, kelvin, vapourHpa, warnings) => {
    const { field, problems } = await readReal(name);
    expect(problems).toEqual(warnings.map((warning) => expect.stringMatching(warning)));
    const weather = field.weatherAt(siteAt(lat, lon, heightM), Date.parse(time));
    expect(weather).toMatchObject({
      pressureHpa: expect.closeTo(hpa, 2),
      temperatureK: expect.closeTo(kelvin, 2),
      vapourPressureHpa: Number.isNaN(vapourHpa) ? NaN : expect.closeTo(vapourHpa, 2),
    });
    expect(Number.isNaN(weather.tmK)).toBe(Number.isNaN(vapourHpa));
  });

  it("without geopotential, put 1000 hPa at its standard height", async () => {
    const { field, problems } = await readReal("pyrtlib_era5_2023-05-16T18.nc");
    expect(problems).toEqual([expect.stringMatching(/^warning: the file has no geopotential/)]);
    // Tm is from ncdump's values, integrated separately in 9,000 slices.
    expect(field.weatherAt(siteAt(39.54, 16.14, 110.9), Date.parse("2023-05-16T18:00Z"))).toMatchObject({
      pressureHpa: NaN,
      temperatureK: expect.closeTo(287.943, 2),
      vapourPressureHpa: expect.closeTo(13.74, 2),
      tmK: expect.closeTo(275.9, 1),
    });
  });

  it.each([
    ["raider_modellevels_ERA-5_2019_11_17_T20_51_58.nc", [/^error: the file has model levels.*request/]],
    ["topopyscale_davos_SURF_202001.nc", []],
    [
      "merapi_zip_named_nc.nc",
      [/^error: .*no surface pressure \(sp\) and no geopotential.*request/, /^note: the file has only sshf/],
    ],
  ])("%s is told what it lacks", async (name, causes) => {
    expect((await readReal(name)).problems).toEqual(causes.map((cause) => expect.stringMatching(cause)));
  });

  it("give single levels' own values on their own ground", async () => {
    // From netCDF4-python: time 100 at the second latitude and the third longitude.
    const davos = (await readReal("topopyscale_davos_SURF_202001.nc")).field;
    expect(davos.weatherAt(siteAt(46.951, 9.7925, 1687.25), Date.parse("2020-01-05T04:00Z"))).toMatchObject({
      pressureHpa: expect.closeTo(841.007, 2),
      temperatureK: expect.closeTo(267.67, 2),
      vapourPressureHpa: expect.closeTo(3.55, 1),
      tmK: NaN,
    });
    const { records } = await readAll(era5, sharedFile("era5/merapi_zip_named_nc.nc"));
    const [merapi] = joinEra5Parts(records, { groundHeightM: 500 });
    const weather = merapi.weatherAt({ latDeg: -6.75, lonDeg: 110, heightM: 500 }, Date.parse("2026-01-01T06:00Z"));
    expect(weather).toMatchObject({ temperatureK: expect.closeTo(299.788, 2), pressureHpa: NaN });
  });

  it("carry surface pressure up to the 700 hPa level within its sigma", async () => {
    const surface = (await readReal("topopyscale_davos_SURF_202001.nc")).field;
    const levels = (await readReal("topopyscale_davos_PLEV_202001.nc")).field;
    const errors = { pressure: [], temperature: [] };
    for (const latDeg of [46.451, 46.701, 46.951, 47.201])
      for (const lonDeg of [9.292, 9.7925, 10.293]) {
        const place = { latDeg, lonDeg, heightM: 3000 };
        for (const timeMs of surface.lacks(place) ? [] : surface.timeMs) {
          const [reduced, aloft] = [surface, levels].map((field) => field.weatherAt(place, timeMs));
          errors.pressure.push((reduced.pressureHpa - aloft.pressureHpa) / reduced.pressureSigmaHpa);
          errors.temperature.push((reduced.temperatureK - aloft.temperatureK) / reduced.temperatureSigmaK);
        }
      }
    for (const sigmas of Object.values(errors)) {
      expect(sigmas.length).toBeGreaterThan(4000);
      expect(sigmas.filter((each) => Math.abs(each) < 2).length / sigmas.length).toBeGreaterThan(0.9);
      expect(Math.hypot(...sigmas) / Math.sqrt(sigmas.length)).toBeGreaterThan(0.7);
    }
  });

  it.each([MEXICO, "topopyscale_davos_PLEV_202001.nc"])("%s gives the same Tm from r as from q", async (name) => {
    const bytes = Buffer.from(sharedFile(`era5/${name}`).bytes);
    // Both are above ground. Below it ERA5 carries r and q down unchanged, so they disagree.
    const site = name === MEXICO ? siteAt(18, -99, 1500) : siteAt(46.701, 9.7925, 3400);
    const columns = async () => [...(await read(bytes)).field.profiles(site)].map((sounding) => columnOf(sounding));
    const fromQ = await columns();
    bytes.write("x", bytes.indexOf("\0\0\0\x01q\0\0\0") + 4);
    const fromR = await columns();
    const rms = (of) => Math.hypot(...fromQ.map((column, index) => of(column, fromR[index]))) / Math.sqrt(fromQ.length);
    expect(fromR[0].tmK).not.toBe(fromQ[0].tmK);
    expect(rms((q, r) => r.tmK - q.tmK)).toBeLessThan(0.15);
    // The file's own r and q scatter by 2% about each other. Taking r as over water would be a bias of 10% or more.
    const total = (all) => all.reduce((sum, { iwvKgm2 }) => sum + iwvKgm2, 0);
    expect(Math.abs(total(fromR) / total(fromQ) - 1)).toBeLessThan(0.01);
  });

  it("give the surface pressure and temperature of ERA5's own single levels, within their sigmas", async () => {
    const { field } = await readReal("topopyscale_davos_PLEV_202001.nc");
    const surface = new NetCDFReader(sharedFile("era5/topopyscale_davos_SURF_202001.nc").bytes);
    const [lats, lons, z, sp, t2m] = ["latitude", "longitude", "z", "sp", "t2m"].map((name) => {
      const { attributes } = surface.variables.find((variable) => variable.name === name);
      const attribute = (key) => attributes.find((each) => each.name === key)?.value;
      return surface
        .getDataVariable(name)
        .flat()
        .map((value) => value * (attribute("scale_factor") ?? 1) + (attribute("add_offset") ?? 0));
    });
    const errors = Array.from({ length: 744 * 20 }, (_, index) => {
      const point = index % 20;
      const site = siteAt(lats[Math.floor(point / 5)], lons[point % 5], z[point] / 9.80665);
      return { site, point, index };
    })
      .sort((a, b) => a.point - b.point)
      .map(({ site, index }) => {
        const weather = field.weatherAt(site, field.timeMs[Math.floor(index / 20)]);
        return {
          hpa: weather.pressureHpa - sp[index] / 100,
          sigmas: (weather.temperatureK - t2m[index]) / weather.temperatureSigmaK,
        };
      });
    expect(Math.hypot(...errors.map(({ hpa }) => hpa)) / Math.sqrt(errors.length)).toBeLessThan(0.5);
    expect(errors.filter(({ sigmas }) => Math.abs(sigmas) < 2).length / errors.length).toBeGreaterThan(0.9);
  });

  it("are told from sondes once they are open, also under any name", async () => {
    const adapter = netcdfAdapter([era5Reader]);
    const formatOf = async ({ bytes }) => {
      const formats = [];
      await readAll(adapter, { name: "file", bytes }, { onFormat: (format) => formats.push(format) });
      return formats[0];
    };
    expect(adapter.joinFields).toBe(joinEra5Parts);
    for (const name of readdirSync(sharedPath("era5"))) expect(await formatOf(sharedFile(`era5/${name}`))).toBe("era5");
    for (const name of lacksFieldData
      ? []
      : readdirSync(fieldPath("research-sondes")).filter((each) => /\.(nc|cdf)$/.test(each)))
      expect(await formatOf(fieldFile(`research-sondes/${name}`))).toBe("");
  });

  it("are recognised by content, and no other format is", () => {
    const claimed = readdirSync(sharedPath(""), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .filter((entry) => era5.recognises(readFileSync(`${entry.parentPath}/${entry.name}`).subarray(0, 16_384), "file"))
      .map(({ name }) => name);
    expect(claimed.sort()).toEqual(
      readdirSync(sharedPath("era5"))
        .filter((name) => !name.includes("zip"))
        .sort(),
    );
  });
});
