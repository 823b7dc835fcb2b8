import { checkAdapter, checkAdapterOnDamage, readAll } from "@wetdelay/conformance";
import { columnOf } from "@wetdelay/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { offsetsFromReference } from "../../../tools/testing/research-sondes.js";
import { fieldFile, lacksFieldData } from "../../../tools/testing/shared-data.js";
import { shadoz } from "../src/index.js";

/** Synthetic rows of pressure, height in km, temperature in °C and humidity. */
const ROWS = Array.from({ length: 181 }, (_, index) => {
  const kelvin = 300 * (1 - index / 200) ** 0.19;
  return [1000 - 5 * index, 0.1 + (300 - kelvin) / 6.5, kelvin - 273.15, 60];
});
const HEADINGS = {
  "05.1 Reprocessed": "Time    Press       Alt      Temp      RH         O3      W Dir     GPS Lon",
  "06": "Time   Press    GeopAlt   Temp    RH     O3_mPa    Wind_Dir GPS_Lon",
};

function write({ version = "06", rows = ROWS, launch = "23:20:30" } = {}) {
  const header = [
    "NASA/GSFC/SHADOZ Archive : synthetic",
    `SHADOZ Version           : ${version}`,
    "STATION                  : Some Island, Somewhere",
    "Latitude (deg)           : -7.50",
    "Longitude (deg)          : +200.25",
    "Elevation (m)            : 100",
    "Launch Date              : 20200229",
    `Launch Time (UT)         : ${launch}`,
    "Burst Pressure (hPa)     : 100.0",
    "Missing or bad values    : 9000",
    HEADINGS[version] ?? HEADINGS["06"],
    "sec    hPa      km        C       %      mPa       deg      deg",
  ];
  const lines = rows.map(
    (row, index) =>
      String(index).padStart(5) + [...row, 1.5, 9000, -159.75].map((value) => value.toFixed(3).padStart(10)).join(""),
  );
  return `${[header.length + 1, ...header, ...lines].join("\n")}\n`;
}

async function read(text, options) {
  const { records, problems } = await readAll(shadoz, { name: "file.dat", bytes: Buffer.from(text) }, options);
  return {
    records,
    statuses: records.map((each) => columnOf(each).status),
    problems: problems.map(({ severity, line, cause }) => `${severity} ${line}: ${cause}`),
  };
}

it("gives back any rows of either version, with 9000 as missing, from files alone or joined", async () => {
  const value = (min, max) =>
    fc.oneof(
      fc.constant(9000),
      fc.integer({ min: 1000 * min, max: 1000 * max }).map((each) => each / 1000),
    );
  const rest = fc.array(fc.tuple(value(0, 35), value(-90, 40), value(0, 100)), { minLength: 1, maxLength: 20 });
  await fc.assert(
    fc.asyncProperty(
      rest,
      fc.constantFrom(...Object.keys(HEADINGS)),
      fc.constantFrom("\n", "\r\n"),
      fc.integer({ min: 1, max: 3 }),
      async (values, version, end, copies) => {
        const rows = values.map((row, index) => [100 - index, ...row]);
        const { records, problems } = await read(write({ version, rows }).replaceAll("\n", end).repeat(copies));
        const column = (at, convert) => Float64Array.from(rows, (row) => (row[at] === 9000 ? NaN : convert(row[at])));
        expect(problems).toEqual([]);
        expect(records).toMatchObject(
          Array(copies).fill({
            site: { id: "Some Island", name: "Some Island, Somewhere", latDeg: -7.5, lonDeg: -159.75, heightM: 100 },
            timeMs: Date.UTC(2020, 2, 1),
            launchTimeMs: Date.UTC(2020, 1, 29, 23, 20, 30),
            pressureHpa: column(0, (hpa) => hpa),
            heightM: column(1, (km) => 1000 * km),
            temperatureK: column(2, (celsius) => celsius + 273.15),
            relativeHumidityPct: column(3, (percent) => percent),
          }),
        );
      },
    ),
    { seed: 1, numRuns: 50 },
  );
});

it("conforms, also when damaged", async () => {
  const sample = { name: "file.dat", bytes: Buffer.from(write({ rows: ROWS.filter((_, index) => index % 9 === 0) })) };
  expect(await checkAdapter(shadoz, sample)).toEqual([]);
  expect(await checkAdapterOnDamage(shadoz, sample)).toEqual([]);
});

it.each([
  ["no seconds, and GMT", write({ launch: "23:20 GMT" }), ["ok"], []],
  [
    "stars and numbers that run together",
    write()
      .replace("     1.500  9000.000", "********************")
      .replace("60.000     1.500", "60.000 1.5009000.000")
      .replace("9000.000  9000.000", "9000.000"),
    ["ok"],
    [],
  ],
  [
    "a fall after the burst",
    write({ rows: [...ROWS, ...ROWS.toReversed().slice(1)] }),
    ["ok"],
    [/^note 1: left out 180 levels/],
  ],
  [
    "one bad row",
    write().replace("950.000", "95O.000"),
    ["ok"],
    [/^warning 24: skipped a row: "95O.000" is not a number/],
  ],
  ["a bad first row", write().replace("1000.000", ""), ["unreadable"], [/^warning 14: .*7 values/]],
  [
    "no humidity near the ground",
    write({ rows: ROWS.map((row, index) => row.with(3, index < 3 ? 9000 : 60)) }),
    ["no-humidity"],
    [],
  ],
  ["a cut inside a row", write().slice(0, -45), ["truncated"], [/^error 194: the file is cut/]],
  ["a cut between rows", write({ rows: ROWS.slice(0, 150) }), ["truncated"], [/^error 1: the rows stop far below/]],
  ["a cut in the header", write().slice(0, 200), [], [/^error 1: found no table/]],
  ["no launch time", write({ launch: "9000" }), ["no-time"], [/^warning 9: the launch time "9000".*--time/]],
  ["no such date", write().replace("20200229", "20210229"), [], [/^error 8: the launch date/]],
  ["another version", write({ version: "07" }) + write(), ["ok"], [/^error 3: SHADOZ version "07"/]],
  ["another unit", write().replace("   C   ", "   K   "), [], [/^error 13: the unit under Temp is "K"/]],
])("reads a file with %s", async (_, text, statuses, causes) => {
  expect(await read(text)).toMatchObject({ statuses, problems: causes.map((cause) => expect.stringMatching(cause)) });
});

it("takes --time where the header has none", async () => {
  expect(await read(write({ launch: "" }), { timeMs: 0 })).toMatchObject({
    records: [{ timeMs: 0 }],
    statuses: ["ok"],
    problems: [],
  });
});

describe.skipIf(lacksFieldData)("real files", () => {
  it.each([
    [
      "ascen_20220105T12_SHADOZV06.dat.gz",
      { id: "Ascension Island", latDeg: -7.97, lonDeg: -14.4, heightM: 85 },
      "2022-01-05T12:20:20Z",
      1002.58,
      27.59,
    ],
    [
      "hilo_20160223_V05.1_R.dat.gz",
      { id: "Hilo", latDeg: 19.43, lonDeg: -155.04, heightM: 11 },
      "2016-02-23T23:18:37Z",
      1013.85,
      24.22,
    ],
  ])("%s is within 0.1 K and 0.5 per cent of the reference", async (name, site, launch, psHpa, celsius) => {
    const { records, problems } = await readAll(shadoz, fieldFile(`research-sondes/${name}`));
    const columns = records.map((each) => columnOf(each));
    expect(problems).toEqual([]);
    expect(columns).toMatchObject([
      { status: "ok", site, launchTimeMs: Date.parse(launch), psHpa, tsK: celsius + 273.15 },
    ]);
    const { tmK, iwvShare } = offsetsFromReference(name, columns[0]);
    expect(tmK).toBeLessThan(0.1);
    expect(iwvShare).toBeLessThan(0.005);
  });
});
