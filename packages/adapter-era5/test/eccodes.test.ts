import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { fieldPath, lacksFieldData } from "../../../tools/testing/shared-data.js";
import { gribPartOf } from "../src/grib/part.js";
import { matching, read } from "./synthetic.js";

const lacksEccodes = spawnSync("grib_get_data", ["-V"]).error !== undefined;
const REAL = fieldPath("era5/ERA5_N30_N40_E120_E140_20101017_14.grb");
const run = (tool, ...args) => execFileSync(tool, args, { encoding: "utf8", maxBuffer: 2 ** 27 });

/** How many values ecCodes finds, and the largest relative difference of ours at the same variable, level and place. */
function comparison(path) {
  const { part, problems } = gribPartOf(readFileSync(path), path);
  expect(problems).toEqual([]);
  const keys = run("grib_get", "-p", "shortName,level,validityDate,validityTime", path).trim().split("\n");
  const tables = run("grib_get_data", "-m", "NaN", "-F", "%.17g", path)
    .split(/^Latitude.*\n/m)
    .slice(1);
  let count = 0;
  let worst = 0;
  for (const [index, table] of tables.entries()) {
    const [shortName, level, date, clock] = keys[index].split(/\s+/);
    const { grid, levelsHpa, timesMs, at } = part.blocks.find(
      ({ name }) => name === ({ "2t": "t2m" }[shortName] ?? shortName),
    );
    const time = timesMs.indexOf(Date.UTC(date.slice(0, 4), date.slice(4, 6) - 1, date.slice(6), clock / 100));
    const [lats, lons] = [grid.latDeg, grid.lonDeg].map((axis) => new Map(axis.map((degrees, at) => [degrees, at])));
    for (const row of table.trim().split("\n")) {
      const [lat, lon, theirs] = row.trim().split(/\s+/).map(Number);
      const ours = at(time, levelsHpa.indexOf(Number(level)), lats.get(lat), lons.get(lon));
      worst = Math.max(worst, Object.is(ours, theirs) ? 0 : Math.abs(ours / theirs - 1));
      count++;
    }
  }
  return { count, worst };
}

describe.skipIf(lacksFieldData || lacksEccodes)("GRIB against ecCodes", () => {
  const folder = lacksFieldData || lacksEccodes ? "" : mkdtempSync(join(tmpdir(), "wetdelay-grib-"));
  afterAll(() => rmSync(folder, { recursive: true }));

  /** The real file's temperature at 850 hPa, after some rules of grib_filter. */
  function variant(rules) {
    const [script, path] = [join(folder, "rules"), join(folder, "variant.grib")];
    writeFileSync(script, `if (count == 92) { ${rules} write "${path}"; }`);
    run("grib_filter", script, REAL);
    return path;
  }

  it("has every value of the real file", () => {
    expect(comparison(REAL)).toEqual({ count: 111 * 81 * 41, worst: 0 });
  });

  it("gives the real file's weather at a grid point", async () => {
    const { field, problems } = await read(readFileSync(REAL));
    const [z, t] = run("grib_get", "-l", "35,130,1", "-F", "%.6f", "-w", "level=850", REAL)
      .trim()
      .split(/\s+/)
      .map(Number);
    // Gravity at 35° is 0.095% under the standard, and falls by 0.024% to half this height.
    const weather = field.weatherAt(
      { latDeg: 35, lonDeg: 130, heightM: (z / 9.80665) * 1.00119 },
      Date.UTC(2010, 9, 17, 14),
    );
    expect(problems).toEqual([]);
    expect(weather).toMatchObject({ pressureHpa: expect.closeTo(850, 1), temperatureK: expect.closeTo(t, 2) });
  });

  const gappy = Array.from({ length: 81 * 41 }, (_, index) => (index % 7 < 3 ? 9999 : 250 + index / 100));
  it.each([
    ["11 bits", "set setBitsPerValue = 11;"],
    ["30 bits", "set setBitsPerValue = 30;"],
    ["a decimal scale", "set changeDecimalPrecision = 2;"],
    ["negative values", "set offsetValuesBy = -400;"],
    ["a constant", `set values = {${gappy.map(() => 280.5)}};`],
    ["a bitmap", `set bitmapPresent = 1; set values = {${gappy}};`],
    ["rows from the south", "set swapScanningY = 1;"],
    ["columns from the east", "set swapScanningX = 1;"],
    ["columns first", "set jPointsAreConsecutive = 1;"],
    [
      "a forecast step at the surface",
      "set indicatorOfTypeOfLevel = 1; set level = 0; set indicatorOfParameter = 167; set P1 = 11;",
    ],
    ["the year 2000", "set dataDate = 20000229;"],
  ])("has every value with %s", (_, rules) => {
    const { count, worst } = comparison(variant(rules));
    expect(count).toBe(81 * 41);
    expect(worst).toBeLessThan(1e-14);
  });

  it.each([
    ["set edition = 2;", /GRIB 2 is not read/],
    ['set packingType = "grid_second_order";', /simple packing/],
    ["set perturbationNumber = 3;", /ensemble member 3/],
  ])("refuses the result of %s", async (rules, cause) => {
    expect((await read(readFileSync(variant(rules)))).problems).toEqual(matching(cause));
  });
});
