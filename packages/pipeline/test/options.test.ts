import { expect, it } from "vitest";
import { readOptionsOf } from "../src/options/core-options.js";
import { namesFile } from "../src/options/for-files.js";
import { settingsOf } from "../src/options/settings.js";

it.each([
  ["met*.csv", "site/met_2020.csv", true],
  ["met*.csv", "site/helmet.csv", false],
  ["met.csv", "C:\\data\\MET.CSV", true],
  ["met.csv", "all.zip/met.csv.gz", true],
  ["./weather/", "weather/a.csv", true],
  ["book.xlsx", "book.xlsx/Sheet1", true],
  ["a(1).csv", "a(1).csv", true],
  ["a.csv", "axcsv", false],
])("%s naming %s is %s", (pattern, file, expected) => expect(namesFile(pattern, file)).toBe(expected));

it("gives a file the value that names it, and the others the value for all", () => {
  const settings = settingsOf({
    utcOffset: ["met*.csv=+05:30", -3],
    columns: [{ time: "When" }, "met*.csv=pressure=Baro, hPa"],
    station: "=1+1",
    header: ["time", "-", "ztd"],
  });
  const shared = { station: "=1+1", header: ["time", "-", "ztd"] };
  expect(readOptionsOf(settings, "met1.csv")).toEqual({
    ...shared,
    utcOffsetHours: 5.5,
    columns: { time: "When", pressure: "Baro, hPa" },
  });
  expect(readOptionsOf(settings, "delays.csv")).toEqual({ ...shared, utcOffsetHours: -3, columns: { time: "When" } });
});

it("takes dates as years, text and Dates, and limits as text or objects", () => {
  expect(settingsOf({ from: 2006, to: "2008-02" })).toEqual({ from: Date.UTC(2006, 0), to: Date.UTC(2008, 2) - 1 });
  expect(settingsOf({ from: new Date(86_400_000) }).from).toBe(86_400_000);
  expect(settingsOf({ qc: ["max-gap-hpa=off", { minLevels: 3 }] }).qc).toEqual({ maxGapHpa: Infinity, minLevels: 3 });
});

it.each([
  [{ utcoffset: 8 }, 'there is no option "utcoffset"'],
  [{ utcOffset: 80 }, /utcOffset cannot be "80"/],
  [{ time: "2020-01-01" }, /with its hour/],
  [{ encoding: "klingon" }, /code page/],
  [{ from: "2009", to: "2008" }, "--from is after --to"],
])("refuses %j", (options, message) => expect(() => settingsOf(options)).toThrow(message));
