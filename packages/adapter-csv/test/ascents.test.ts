import { describe, expect, it } from "vitest";
import { AT, NOON, near, read } from "./read.js";
import { SAMPLES } from "./samples.js";

const MINUTE_MS = 60_000;
const UNTIMED = ["pressure_hpa,temp_c,rh", "1000,20,70", "850,12,60", "500,-12,20"];

it("reads tenths of hPa, and a height that is given twice", async () => {
  const levels = [
    [110, 10_000],
    [1490, 8500],
    [5800, 5000],
  ].map(([z, p]) => `12999,${z},${AT},${z},280,${p},270`);
  const { records, faults } = await read(["WMOID,HEIGHT,TIME,HEIGHT,TEMPERATURE,PRESSURE,DEWPOINT", ...levels]);
  expect(records).toMatchObject([{ pressureHpa: [1000, 850, 500], heightM: [110, 1490, 5800] }]);
  expect(faults).toEqual([]);
});

it("tells a level's height from the station's elevation", async () => {
  const levels = ["1000,110", "850,1490", "500,5800"].map((level) => `${AT},${level},110,280,270`);
  expect((await read(["time,pressure,height,elevation,t_k,td_k", ...levels])).records).toMatchObject([
    { site: { heightM: 110 }, heightM: [110, 1490, 5800] },
  ]);
});

it("takes a date alone for 00:00 only where pandas wrote it", async () => {
  const { records } = await read(SAMPLES.siphon.map((line) => line.replace(" 12:00:00", "")));
  expect([records[0].timeMs, records[0].defect]).toEqual([Date.UTC(2020, 2, 14), undefined]);
  const dated = UNTIMED.map((line, n) => `${n === 0 ? "date" : "2020-03-14"},${line}`);
  expect((await read(dated)).records[0].defect).toBe("no-time");
  expect((await read(dated, { timeMs: NOON })).records[0].timeMs).toBe(NOON);
});

it.each([",direction,speed", ",a,b"])(
  "parts flights whose levels have their own time and place (%s)",
  async (winds) => {
    const flight = (launchMs) =>
      [1000, 925, 850, 700, 600, 500, 400, 300].map(
        (p, n) =>
          `${new Date(launchMs + 4 * n * MINUTE_MS).toISOString()},${10 + n / 100},50,${p},${110 + 1100 * n},${20 - 7 * n},${10 - 8 * n},0,0,A`,
      );
    const launches = [NOON - 60 * MINUTE_MS, NOON + 665 * MINUTE_MS];
    const { records, faults } = await read([
      `time,longitude,latitude,pressure,height,temperature,dewpoint${winds},station`,
      ...launches.flatMap(flight),
    ]);
    expect(
      records.map(({ timeMs, launchTimeMs, site, heightM }) => [timeMs, launchTimeMs, site.lonDeg, heightM.length]),
    ).toEqual([
      [NOON, launches[0], 10, 8],
      [NOON + 720 * MINUTE_MS, launches[1], 10, 8],
    ]);
    expect(faults).toEqual([]);
  },
);

it("does not lose a surface that starts with a spreadsheet's error", async () => {
  const { records } = await read([UNTIMED[0], "#DIV/0!,21,70", ...UNTIMED.slice(1)], { timeMs: NOON });
  expect(records[0].defect).toBe("unreadable");
});

it("does not take a barometer's leap for an ascent", async () => {
  const rows = [1000, 999, 998, 997, 996, 700, 995].map((p, n) => `2020-03-14T0${n}:00Z,${p},20,50`);
  expect((await read(["time,ps_hpa,temp_c,rh", ...rows])).records[0].kind).toBe("weather");
});

it("reads a Vaisala export with its launch above the header, up to the burst", async () => {
  const { records, faults } = await read(SAMPLES.vaisala);
  expect(records).toMatchObject([{ timeMs: NOON, launchTimeMs: NOON - 55 * MINUTE_MS, pressureHpa: [1000, 850, 450] }]);
  expect(faults).toEqual([]);
});

describe("an ascent with no time", () => {
  it.each([
    "a_20200314T120000.txt",
    "48999_2020031412.csv",
    "2020-3-14_12.csv",
    "20200314_12Z.txt",
    "2020-03-14T1200.csv",
  ])("takes it from %s, and says so", async (name) => {
    const { records, said } = await read(UNTIMED, { name });
    expect(records[0].timeMs).toBe(NOON);
    expect(said).toEqual([expect.stringMatching(/^note.*file's name.*--time/)]);
  });

  it.each([
    "a.csv",
    "20200314.csv",
    "2007121200.csv",
    "14032020_12.csv",
    "2020031412_2020031500.csv",
    "2020031412/a.csv",
  ])("does not guess it from %s", async (name) => {
    expect((await read(UNTIMED, { name })).said).toEqual([expect.stringMatching(/^error.*--time/)]);
  });

  it("prefers --time to the name, and the table's own time to both", async () => {
    const options = { name: "2019010100.csv", timeMs: NOON };
    const elapsed = [1000, 925, 850, 700, 600, 500, 400].map((p, n) => `${200 * n},${p},${20 - 7 * n},50`);
    expect((await read([`time,${UNTIMED[0]}`, ...elapsed], options)).records).toMatchObject([{ timeMs: NOON }]);
    expect((await read(SAMPLES.siphon, { ...options, timeMs: 0 })).records[0].timeMs).toBe(NOON);
  });

  it("is not made of weather that lacks its time", async () => {
    const { said } = await read([UNTIMED[0], "1000,20,70", "1001,21,60"], { timeMs: NOON });
    expect(said).toEqual([expect.stringMatching(/^error.*no time column/)]);
  });
});

// At 20 °C saturation is 23.39 hPa (steam tables). Half of that at 1000 hPa is 7.360 g/kg of dry air, and 7.306 of moist.
it.each([
  ["dew point depression", "5", "dewPointK", 288.15],
  ["MIXR (g/kg)", "7.360", "relativeHumidityPct", 50],
  ["mixing_ratio", "0.007360", "relativeHumidityPct", 50],
  ["specific_humidity", "7.306", "relativeHumidityPct", 50],
  ["q [kg/kg]", "0.007306", "relativeHumidityPct", 50],
])("reads humidity as %s", async (heading, cell, name, value) => {
  const { records } = await read([`p_hpa,temp_c,${heading}`, `1000,20,${cell}`, "500,-12,0"], { timeMs: NOON });
  expect(records[0][name][0]).toBeCloseTo(value, 1);
});

it("reads a depression in the unit of the temperature", async () => {
  const { records } = await read(["p_hpa,temp_f,dpd", "1000,68,9", "500,14,18"], { timeMs: NOON });
  expect(records[0].dewPointK).toEqual(near(288.15, 253.15));
});
