import { readdirSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { readAll } from "@wetdelay/conformance";
import { columnOf } from "@wetdelay/core";
import { describe, expect, it } from "vitest";
import { fieldFile, fieldPath, lacksFieldData } from "../../../tools/testing/shared-data.js";
import { csv } from "../src/index.js";
import { readSource } from "./read.js";

const field = (path, options = {}) => readSource(fieldFile(path), options);
const firstOf = (record) =>
  Object.fromEntries(Object.entries(record).map(([key, part]) => [key, Array.isArray(part) ? part[0] : part]));
const rowsOf = (path) =>
  gunzipSync(readFileSync(fieldPath(path)))
    .toString()
    .trim()
    .split("\n")
    .map((line) => line.split(","));
const at = (text) => Date.parse(`${text}Z`);
const close = (value) => expect.closeTo(value, 2);

describe.skipIf(lacksFieldData)("field data", () => {
  // The values are those written in each file's first row.
  it.each([
    [
      "weather/produkt_p0_stunde_20180304_20190904_01975.txt",
      { timeMs: at("2018-03-04T00:00"), pressureHpa: 1003.7, seaLevelPressureHpa: 1005.6 },
    ],
    [
      "weather/produkt_tu_stunde_20180304_20190904_01975.txt",
      { site: { id: "1975" }, temperatureK: 266.65, relativeHumidityPct: 69 },
    ],
    [
      "weather/GHCNh_USW00024135_por.psv",
      { timeMs: at("1931-04-06T15:00"), temperatureK: 276.45, sensor: { heightM: 1677.9 } },
    ],
    [
      "weather/INMET_CO_DF_A001_BRASILIA_01-01-2015_A_31-12-2015.CSV",
      { site: { id: "A001", latDeg: -15.78944444, heightM: 1159.54 }, pressureHpa: 886.8, temperatureK: 293.25 },
    ],
    [
      "weather/SFC_obs_head.csv",
      { site: { id: "YUM" }, temperatureK: 296.45, altimeterHpa: close(1014.562), pressureHpa: NaN },
    ],
    ["weather/meteostat_2025_head.csv", { temperatureK: 275.15, seaLevelPressureHpa: 1018.9, pressureHpa: NaN }],
    [
      "weather/open-meteo-52.52N13.42E38m.csv",
      { sensor: { heightM: 38 }, modelledBy: "open-meteo", pressureHpa: 1021.3 },
    ],
    [
      "software/pppx/ZIM200CHE_R_20221000000_01D_30S_MO.pos",
      { timeMs: at("2022-04-10T00:00"), ztdMm: close(2130.7), site: { latDeg: close(46.877) } },
    ],
    [
      "stations/GNSS_station_coordinates.csv",
      { site: { id: "ALGC", latDeg: close(36.111), lonDeg: close(-5.444), ellipsoidHeightM: 117.2034038 } },
    ],
    ["sirgas/SIRGAS_list_ellip.csv", { site: { id: "AACR", ellipsoidHeightM: close(1123.948) } }],
  ])("reads %s with no flag and no warning", async (path, expected) => {
    const { records, faults } = await field(path);
    expect(firstOf(records[0])).toMatchObject(expected);
    expect(faults).toEqual([]);
  });

  it("leaves out GHCNh's wrong temperature, and names its stray last line", async () => {
    const { records, faults } = await field("weather/GHCNh_USW00013967_por.psv");
    expect(records).toMatchObject([
      { temperatureK: [277.15, 278.15, NaN, 280.95], pressureHpa: [968.3, 960.2, 964.8, 958.9] },
    ]);
    expect(faults).toEqual([expect.stringMatching(/^warning 6: the row has 1 cell/)]);
  });

  it("asks for the zone of Canada's table, and then reads it", async () => {
    const path = "weather/en_climate_hourly_BC_1108395_01-2020_P1H.csv";
    expect((await field(path)).faults).toEqual([expect.stringMatching(/--utc-offset/)]);
    const { records, faults } = await field(path, { utcOffsetHours: -8 });
    expect(firstOf(records[0])).toMatchObject({
      timeMs: at("2020-01-01T08:00"),
      pressureHpa: 998.7,
      temperatureK: 282.75,
    });
    expect(faults).toEqual([]);
  });

  it("reads RAiDER's table, and names its impossible cells", async () => {
    const { records, faults } = await field("software/raider/UNRcombinedGPS_ztd.csv");
    expect(firstOf(records[0])).toMatchObject({
      site: { id: "7ODM", ellipsoidHeightM: 762.072 },
      ztdMm: 2160.6,
      zwdMm: 50.2,
    });
    expect(faults.filter((fault) => !/is outside/.test(fault))).toEqual([]);
  });

  it("reads every station of SIRGAS with one --header", async () => {
    const header = "time,sea_level_pressure,temperature,-,ztd,ztd_sigma,-".split(",");
    for (const name of readdirSync(fieldPath("sirgas")).filter((file) => file.endsWith(".gz"))) {
      const rows = rowsOf(`sirgas/${name}`).filter(([time]) => time !== "fecha");
      const {
        records: [delays, weather],
        faults,
      } = await field(`sirgas/${name}`, { header });
      expect([delays.site.id, delays.ztdMm.length, faults]).toEqual([name.slice(0, 4), rows.length, []]);
      expect([weather.seaLevelPressureHpa[0], delays.ztdMm[0]]).toEqual([
        close(rows[0][1] / 100),
        close(rows[0][4] * 1000),
      ]);
    }
  });

  it("reads every result table of the world whole", async () => {
    for (const name of readdirSync(fieldPath("world"), { recursive: true }).filter((file) => file.endsWith(".gz"))) {
      const { records, problems } = await readAll(csv, fieldFile(`world/${name}`));
      expect(records.map(({ tmK }) => tmK)).toEqual(
        rowsOf(`world/${name}`)
          .slice(1)
          .map((row) => Number(row[9] || NaN)),
      );
      expect(problems).toEqual([]);
    }
  });

  it("reads Pannonia's soundings with no flag", async () => {
    const { records, faults } = await field("pannonia/soundings.tar.gz");
    expect([records.length, faults]).toEqual([124, []]);
    const poprad = records.find(({ site, timeMs }) => site.id === "11952" && timeMs === at("2024-02-10T11:00"));
    expect(firstOf(poprad)).toMatchObject({ pressureHpa: 917, heightM: 701, temperatureK: 280.76, dewPointK: 278.06 });
  });

  it.each(["Feb1998.csv", "43285_1980060100.txt", "RS41-MCH-PRE2018.PAY_20170712T000000.txt.gz"])(
    "agrees with the reference for %s",
    async (name) => {
      const [, tmK, iwvKgm2] = readFileSync(fieldPath("research-sondes.csv"), "utf8")
        .split("\n")
        .find((line) => line.startsWith(name))
        .split(",");
      const column = columnOf((await readAll(csv, fieldFile(`research-sondes/${name}`))).records[0]);
      expect(Math.abs(column.tmK - tmK)).toBeLessThan(0.1);
      expect(Math.abs(column.iwvKgm2 / iwvKgm2 - 1)).toBeLessThan(0.005);
    },
  );

  it("leaves NGL's list to its own reader", () => {
    expect(csv.recognises(fieldFile("stations/DataHoldings.txt").bytes.subarray(0, 16_384), "DataHoldings.txt")).toBe(
      false,
    );
  });
});
