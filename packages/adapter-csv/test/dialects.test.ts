import { checkAdapter, checkAdapterOnDamage } from "@wetdelay/conformance";
import { describe, expect, it } from "vitest";
import { DIALECTS } from "../src/dialects/list.js";
import { csv, referenceTable } from "../src/index.js";
import { meaningOfKey } from "../src/meaning/column-option.js";
import { AT, fileOf, NOON, near, read } from "./read.js";
import { SAMPLES } from "./samples.js";

const AIR = { timeMs: [NOON], pressureHpa: [1000], temperatureK: [283.15] };
const FIELD = { id: "XXW00000001", latDeg: 35.5, lonDeg: -97.5, heightM: 110 };

it("gives each dialect's columns keys that --columns knows", () => {
  const keys = DIALECTS.flatMap(({ columns = {} }) => Object.values(columns));
  expect(keys.filter((key) => !meaningOfKey(key))).toEqual([]);
});

it.each([
  ["dwd", { site: { id: "44" }, pressureHpa: [1000, 1000.5], seaLevelPressureHpa: [1013, NaN] }],
  ["dwdTenMinutes", { ...AIR, relativeHumidityPct: [50] }],
  ["openMeteo", { ...AIR, modelledBy: "open-meteo", sensor: { heightM: 56 }, site: { latDeg: 3.125, lonDeg: 101.5 } }],
  ["ghcnhByStation", { ...AIR, site: FIELD, altimeterHpa: [1013] }],
  ["ghcnhByYear", { ...AIR, site: FIELD }],
  ["ghcnhSubset", AIR],
  [
    "inmet",
    {
      site: { id: "A999", latDeg: -15.5, lonDeg: -47.25 },
      sensor: { heightM: 110.5 },
      timeMs: [NOON, NOON + 3_600_000],
      pressureHpa: [1000, 999.5],
      temperatureK: [283.15, 273.65],
    },
  ],
  [
    "raider",
    { site: { id: "ABCD", ellipsoidHeightM: 159 }, timeMs: [NOON], ztdMm: [2400], zwdMm: [150], ztdSigmaMm: [2] },
  ],
  ["siphon", { site: { id: "48999", aliases: ["ABCD"], heightM: 110 }, timeMs: NOON, heightM: [110, 1490, 5800] }],
])("reads %s with no flag and no message", async (name, expected) => {
  const { records, said } = await read(SAMPLES[name]);
  expect(records).toMatchObject([expected]);
  expect(said).toEqual([]);
});

it("does not shift the times of a source that is in UTC", async () => {
  const { records, said } = await read(SAMPLES.ghcnhByYear, { utcOffsetHours: 8 });
  expect([records[0].timeMs, said]).toEqual([[NOON], []]);
});

it("takes Meteostat's pressure as at sea level, and leaves out its forecasts", async () => {
  const { records, said } = await read(SAMPLES.meteostat);
  expect(records).toMatchObject([
    { pressureHpa: [NaN, NaN], seaLevelPressureHpa: [1013, NaN], temperatureK: [283.15, 284.15] },
  ]);
  expect(said).toEqual([expect.stringMatching(/^note.*forecasts.*1 value of "pres"/)]);
});

it("reads an airport's altimeter setting, in inches", async () => {
  const { records, faults } = await read(SAMPLES.iowa);
  expect(records).toMatchObject([
    { pressureHpa: [NaN], altimeterHpa: near(1015.917), relativeHumidityPct: near(100), sensor: { heightM: 21 } },
  ]);
  expect(faults).toEqual([]);
});

describe("Open-Meteo", () => {
  it("gives each place its own height and zone", async () => {
    expect((await read(SAMPLES.openMeteoPlaces)).records).toMatchObject([
      { ...AIR, site: { id: "open-meteo-50.00N8.50E" }, sensor: { heightM: 111 } },
      { timeMs: [NOON], site: { id: "open-meteo-33.50S70.50W" }, sensor: { heightM: 400 } },
    ]);
  });

  it("does not read the daily values below the hourly ones", async () => {
    const { records, said } = await read([...SAMPLES.openMeteo, "", "time,temperature_2m_max (°C)", "2020-03-14,31.0"]);
    expect(records).toMatchObject([AIR]);
    expect(said).toEqual([expect.stringMatching(/^warning 7.*not read/)]);
  });
});

it.each(["inmet", "openMeteo"])("keeps the places of joined files of %s apart", async (name) => {
  const other = SAMPLES[name].map((line) =>
    line.replace("A999", "A998").replace("-15,5", "-9,5").replace("3.125", "-9.5"),
  );
  const { records, faults } = await read([...SAMPLES[name], ...other]);
  expect(records.map(({ site }) => site.latDeg)).toEqual([name === "inmet" ? -15.5 : 3.125, -9.5]);
  expect(faults.filter((fault) => fault.startsWith("error"))).toEqual([]);
});

it.each([
  ["5", "343", true],
  ["", "", true],
  ["A", "343", true],
  ["C", "343", true],
  ["C", "223", false],
  ["2", "223", false],
  ["7", "343", false],
  ["S", "343", false],
  ["f", "343", false],
])("takes GHCNh's code %j from source %j as good: %s", async (code, source, isGood) => {
  const [header, row] = SAMPLES.ghcnhByStation;
  const { records } = await read([header, row.replace("10.0|5|343", `10.0|${code}|${source}`)]);
  expect(records).toMatchObject([{ pressureHpa: [1000], temperatureK: [isGood ? 283.15 : NaN] }]);
});

it.each(["Date/Time (LST)", "Date/Time"])("needs the offset of Canada's %s", async (heading) => {
  const lines = SAMPLES.canada.map((line) => line.replace("Date/Time (LST)", heading));
  expect((await read(lines)).said).toEqual([expect.stringMatching(/^error.*local.*--utc-offset/)]);
  const { records, problems } = await read(lines, { utcOffsetHours: -8 });
  expect(records).toMatchObject([{ ...AIR, site: { id: "1100001", latDeg: 49.5 } }]);
  expect(problems).toMatchObject([{ severity: "note", topic: "utc-offset -8" }]);
});

it("takes RAiDER's measured wet delay, and not its weather model's", async () => {
  const [header, row] = SAMPLES.raider;
  const { records, said } = await read([
    `${header.toUpperCase()},wetDelay,hydroDelay,totalDelay`,
    `${row},0.1,2.2,2.3`,
  ]);
  expect([records[0].zwdMm, records[0].ztdMm, said]).toEqual([[150], [2400], []]);
});

it("takes a DWD station's last position", async () => {
  const { records } = await read([
    "Stations_id;Stationshoehe;Geogr.Breite;Geogr.Laenge;von_datum;bis_datum;Stationsname",
    "44;  40.00; 52.9000;  8.2000;19690101;20070207;Feld",
    "44;  44.00; 52.9300;  8.2400;20070208;        ;Feld",
  ]);
  expect(records).toMatchObject([{ site: { id: "44", latDeg: 52.93, heightM: 44 } }]);
});

it("gives only the sum of PPPx's delays, at one position, and marks the filter's start", async () => {
  const { records } = await read(SAMPLES.pppx, { name: "ABCD00XYZ_R_20200740000_01D_30S_MO.pos" });
  expect(records).toMatchObject([
    {
      site: { id: "ABCD00XYZ", ellipsoidHeightM: expect.closeTo(100, 3) },
      ztdMm: Array(6).fill(2400),
      flag: [2, 0, 0, 0, 0, 0],
    },
  ]);
  expect([records[0].timeMs[1], records[0].zwdMm]).toEqual([NOON + 30_000, undefined]);
});

it("names ISD, whose cells would pass for decimal commas", async () => {
  const text =
    '"STATION","DATE","LATITUDE","LONGITUDE","REPORT_TYPE","TMP","SLP"\n"1","2020-03-14T12:00:00","5","6","FM-12","+0012,1","10132,1"\n';
  expect(csv.recognises(fileOf(text).bytes, "a.csv")).toBe(false);
  expect(csv.describe(fileOf(text).bytes, "a.csv")).toMatch(/ISD.*GHCNh/);
  expect((await read(text)).records).toEqual([]);
});

it.each([
  [
    "station,time,ztd_mm,zhd_mm,zwd_mm,ps_hpa,ts_k,tm_k,iwv_kgm2,iwv_sigma_kgm2,model,weather_source,status,height_correction_m,note",
    `A,${AT},2300,2100,200,922,300,286,32.6,0.5,bevis-1992,measured,ok,1.5,`,
  ],
  [
    "station,time,launch_time,lat,lon,height_m,ps_hpa,ts_k,es_hpa,tm_k,iwv_kgm2,zwd_mm,zhd_mm,levels,top_hpa,status",
    `A,${AT},,32,-111,751,925,300,12.5,285,30,185,2105,55,100,ok`,
  ],
  [
    "station,time,p_hpa,z_m,t_k,td_k,rh_pct,surface,launch_time,lat,lon,height_m",
    `A,${AT},925,750,300,285,,true,,32,-111,750`,
  ],
])("opens our own %s with later columns, and says nothing", async (header, row) => {
  const later = await read([`${header},time_offset_s,top_height_m`, `${row},5,9000`]);
  expect(later.records).toEqual((await read([header, row])).records);
  expect([later.records.length > 0, later.said]).toEqual([true, []]);
});

describe.each(Object.keys(SAMPLES).filter((name) => name !== "canada"))("synthetic %s", (name) => {
  const [adapter, file] = [name === "aeronet" ? referenceTable : csv, fileOf(`${SAMPLES[name].join("\n")}\n`)];
  it("conforms", async () => expect(await checkAdapter(adapter, file)).toEqual([]));
  it("survives damage", async () => {
    const faults = await checkAdapterOnDamage(adapter, file, { runs: 30 });
    // A reference has water vapour and no Tm, which the checks ask of every other column.
    expect(faults.filter((fault) => adapter === csv || !/not a number is marked ok/.test(fault))).toEqual([]);
  });
});
