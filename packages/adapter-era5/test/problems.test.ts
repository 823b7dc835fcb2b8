import { checkAdapter, checkAdapterOnDamage } from "@wetdelay/conformance";
import { columnOf } from "@wetdelay/core";
import { describe, expect, it } from "vitest";
import { encodeClassic, encodeHdf5 } from "../../netcdf/test/encode.js";
import { era5 } from "../src/index.js";
import { dataset, LEVELS, read, readSynthetic, START_MS, truth } from "./synthetic.js";

const site = { id: "X", latDeg: 10.1, lonDeg: 20.2, heightM: 400 };
const only = (pattern) => [expect.stringMatching(pattern)];

describe.each([
  ["classic", encodeClassic],
  ["NetCDF-4", encodeHdf5],
])("a %s file", (_, encode) => {
  it("conforms, also when damaged, and damage does not spoil the next file", async () => {
    const sample = { name: "download.nc", bytes: await encode(dataset({ isUnlimited: true })) };
    expect(await checkAdapter(era5, sample)).toEqual([]);
    expect(await checkAdapterOnDamage(era5, sample, { runs: 100 })).toEqual([]);
    expect((await read(sample.bytes)).field.weatherAt(site, START_MS).tmK).toBeCloseTo(truth(site).tmK, 1);
  });

  it("says that it is cut", async () => {
    const bytes = await encode(dataset());
    for (const length of [100, bytes.length >> 1, bytes.length - 4]) {
      expect((await read(bytes.subarray(0, length))).problems).toEqual(only(/^error: .*cut/));
    }
  });
});

it.each([true, false])("keeps the whole times of a cut file (unlimited time: %s)", async (isUnlimited) => {
  const { field, problems } = await read(encodeClassic(dataset({ hours: [0, 1, 2], isUnlimited })).slice(0, -1));
  expect(problems).toEqual(only(/^error: the file is cut, and only 2 of its times are whole/));
  expect([...field.timeMs]).toEqual([START_MS, START_MS + 3_600_000]);
});

it.each([
  [{ names: ["z", "t"] }, /no humidity/],
  [{ levels: LEVELS.filter((hpa) => hpa >= 500) }, /levels stop at 500 hPa, too low for Tm/],
  [{ levels: [1000, 700, 600, 500, 400, 300] }, /no level between 1000 and 700 hPa.* over 900 hPa gets no Tm/],
  [{ levels: [1000, 850, 300] }, /3 levels are too few/],
])("gives weather without Tm, and a warning, for %j", async (options, cause) => {
  const { field, problems } = await readSynthetic(options);
  expect(problems).toEqual(only(cause));
  expect(problems).toEqual(only(/^warning: .*from the CDS, request/));
  expect(field.weatherAt(site, START_MS)).toMatchObject({
    pressureHpa: expect.closeTo(truth(site).pressureHpa, 1),
    tmK: NaN,
  });
});

it("gives Tm, but no pressure and no IWV, without geopotential", async () => {
  const { field, problems } = await readSynthetic({ names: ["q", "t"] });
  expect(problems).toEqual(only(/^warning: the file has no geopotential/));
  expect(field.weatherAt(site, START_MS)).toMatchObject({ pressureHpa: NaN, tmK: expect.closeTo(truth(site).tmK, 0) });
  expect([...field.profiles(site)].map((each) => columnOf(each).status)).toEqual(["no-surface", "no-surface"]);
});

it("warns of monthly means", async () => {
  const { problems } = await readSynthetic({
    hours: [0, 720],
    change: (value, { name }) => (name === "t" ? 280 : value),
  });
  expect(problems).toEqual(only(/monthly means/));
});

it.each([
  [/no temperature \(t\);/, ({ variables }) => delete variables.t],
  [/no humidity \(q or r\) and no geopotential/, ({ variables }) => delete variables.q && delete variables.z],
  [/model levels/, ({ variables }) => delete variables.level.attributes.units],
  [/t is in "degC"/, ({ variables }) => Object.assign(variables.t.attributes, { units: "degC" })],
  [/calendar "360_day"/, ({ variables }) => Object.assign(variables.time.attributes, { calendar: "360_day" })],
  [/time has the same value twice/, ({ variables }) => variables.time.values.fill(1_055_544)],
  [/latitude has the impossible value 100/, ({ variables }) => variables.latitude.values.fill(100)],
  [
    /2 values along "number".*not ensemble members/,
    ({ dimensions, variables }) => {
      dimensions.number = 2;
      Object.assign(variables.t, {
        over: ["number", ...variables.t.over],
        values: [...variables.t.values, ...variables.t.values],
      });
    },
  ],
])("refuses a file with %s", async (cause, edit) => {
  const file = dataset();
  edit(file);
  const { field, problems } = await read(encodeClassic(file));
  expect(problems).toEqual(only(cause));
  expect(problems).toEqual(only(/^error/));
  expect(field?.weatherAt(site, START_MS)).toBeUndefined();
});

it("leaves other NetCDF to other adapters", () => {
  expect(era5.recognises(Buffer.from("CDF\x01 sonde ascent air_pressure"), "sonde.nc")).toBe(false);
});
