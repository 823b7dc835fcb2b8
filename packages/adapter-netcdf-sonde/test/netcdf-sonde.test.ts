import { checkAdapter, checkAdapterOnDamage } from "@wetdelay/conformance";
import { columnOf, DAY_MS, MINUTE_MS } from "@wetdelay/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { encodeClassic, encodeHdf5 } from "../../netcdf/test/encode.js";
import { netcdfSonde } from "../src/index.js";
import { ascent, dataset, LAYOUTS, read, START_MS, variable } from "./synthetic.js";

const only = (pattern) => [expect.stringMatching(pattern)];
const near = (values, digits = 6) => values.map((value) => expect.closeTo(value, digits));
const edited = (edit, records = ascent()) => {
  const file = dataset(records);
  edit(file.variables, file);
  return file;
};
const convert = (own, units, change) =>
  Object.assign(own, { values: own.values.map(change), attributes: { ...own.attributes, units } });

it("finds every sounding in any layout, in either kind of file", async () => {
  const counts = fc.array(fc.integer({ min: 8, max: 14 }), { minLength: 1, maxLength: 16 });
  await fc.assert(
    fc.asyncProperty(
      counts,
      fc.constantFrom(...Object.keys(LAYOUTS)),
      fc.boolean(),
      fc.boolean(),
      async (lengths, layout, isHdf5, isTopDown) => {
        const ascents = lengths.map((count, day) => ascent(day, count));
        const file = LAYOUTS[layout](isTopDown ? ascents.map((each) => each.toReversed()) : ascents);
        const { soundings, problems } = await read(isHdf5 ? await encodeHdf5(file) : file);
        expect(problems).toEqual([]);
        expect(soundings).toHaveLength(ascents.length);
        for (const [day, sounding] of soundings.entries()) {
          expect([...sounding.temperatureK.filter(Number.isFinite)]).toEqual(ascents[day].map(({ ta }) => ta));
          expect(columnOf(sounding)).toMatchObject({
            status: "ok",
            psHpa: 1000 - day,
            site: { latDeg: 10 + day, lonDeg: -160 },
            timeMs: START_MS + (day + 1) * DAY_MS,
            launchTimeMs: START_MS + (day + 1) * DAY_MS - 45 * MINUTE_MS,
          });
        }
      },
    ),
    { seed: 1, numRuns: 60 },
  );
});

it.each([
  ["classic", encodeClassic, "contiguous"],
  ["classic", encodeClassic, "rows"],
  ["NetCDF-4", encodeHdf5, "indexed"],
])("conforms, also when damaged (%s, %#)", async (_, encode, layout) => {
  const sample = { name: "sonde.nc", bytes: await encode(LAYOUTS[layout]([ascent(0), ascent(1)])) };
  expect(await checkAdapter(netcdfSonde, sample)).toEqual([]);
  expect(await checkAdapterOnDamage(netcdfSonde, sample, { runs: 100 })).toEqual([]);
});

it("gives no result from a cut file", async () => {
  const { soundings, problems } = await read(encodeClassic({ ...dataset(ascent()), unlimited: "obs" }).slice(0, -60));
  expect(problems).toEqual(only(/^error: the file is cut/));
  expect(soundings.map((each) => columnOf(each).status)).toEqual(["truncated"]);
});

describe("units", () => {
  it("are converted", async () => {
    const { soundings, problems } = await read(
      edited(({ p, ta, rh, alt }) => {
        convert(p, "Pa", (hpa) => 100 * hpa);
        convert(ta, "degree_Celsius", (kelvin) => kelvin - 273.15);
        convert(rh, "1", (percent) => percent / 100);
        convert(alt, "km", (metres) => metres / 1000);
      }),
    );
    const { pressureHpa, temperatureK, relativeHumidityPct, heightM } = soundings[0];
    expect([pressureHpa[0], temperatureK[0], relativeHumidityPct[0], heightM[0]]).toEqual(near([1000, 295, 50, 100]));
    expect(problems).toEqual([]);
  });

  it.each([
    ["1", 50, /^note: .*values are per cent/],
    ["%", 0.5, /^note: .*values are fractions/],
  ])("of humidity labelled %j give way to values of %d", async (units, value, cause) => {
    const { soundings, problems } = await read(edited(({ rh }) => convert(rh, units, () => value)));
    expect(soundings[0].relativeHumidityPct[0]).toBeCloseTo(50);
    expect(problems).toEqual(only(cause));
  });

  // At 1000 hPa, 8 g/kg is 12.80 hPa of vapour as a specific humidity, and 12.70 as a mixing ratio. Saturation at 16.85 °C is 19.20.
  it.each([
    ["specific_humidity", "g kg-1", 8, 12.8],
    ["humidity_mixing_ratio", "kg/kg", 0.008, 12.7],
    ["dew_point_depression", "degC", 5, 19.2],
    ["dew_point_temperature", "degC", 16.85, 19.2],
  ])("of %s are read", async (standard_name, units, value, esHpa) => {
    const { soundings } = await read(
      edited((all) => Object.assign(all, { rh: variable(["obs"], Array(20).fill(value), { standard_name, units }) })),
    );
    expect(columnOf(soundings[0]).esHpa).toBeCloseTo(esHpa, 1);
  });
});

describe("flags", () => {
  const flags = Array(20).fill(0).with(3, 4).with(4, 8);
  it.each([
    ["qc_ta", { bit_3_assessment: "Bad", bit_4_assessment: "Indeterminate" }, {}],
    ["qc_ta", {}, { qc_bit_3_assessment: "Bad", qc_bit_4_assessment: "Indeterminate" }],
    ["qc_ta", {}, { qc_method: "Standard Mentor QC" }],
    ["status", { flag_values: [0, 4, 8], flag_meanings: "good bad_data not_bad" }, {}],
    ["status", { flag_masks: [4, 8], flag_meanings: "range_test_failed suspect" }, {}],
  ])("in %s with %j %j leave out the bad value alone", async (name, own, globals) => {
    const { soundings, problems } = await read(
      edited((all, file) => {
        all[name] = variable(["obs"], flags, own, "int");
        all.ta.attributes.ancillary_variables = "status";
        Object.assign(file.attributes, globals);
      }),
    );
    expect([...soundings[0].temperatureK].map(Number.isNaN)).toEqual(flags.map((flag) => flag === 4));
    expect(problems).toEqual(only(/^note: left out .*: 1 in ta$/));
  });

  it("take the dew point with a humidity that is out of range", async () => {
    const { soundings } = await read(
      edited((all) => {
        all.dp = variable(["obs"], Array(20).fill(200), { units: "K" });
        all.rh.attributes.valid_max = 100;
        all.rh.values[5] = 140;
      }),
    );
    expect([...soundings[0].dewPointK.subarray(4, 7)]).toEqual([200, NaN, 200]);
  });
});

describe("a flight", () => {
  const fall = (records) => records.toReversed().map((record, index) => ({ ...record, time: 85_000 + index }));
  const lowered = ascent().map((record) => ({ ...record, alt: record.alt - 95 }));
  const without = (name, count) =>
    ascent().map((record, index) => (index < count ? { ...record, [name]: undefined } : record));

  it.each([
    ["with its fall", [...ascent(), ...fall(ascent()).slice(1)], "ok", only(/^note: left out 19 levels of the fall/)],
    ["that falls into the sea", fall(lowered), "ok", []],
    ["that is lost while falling", fall(ascent().slice(2)), "no-surface", only(/^warning: .*descent/)],
    ["whose temperature starts late", without("ta", 2), "no-surface", only(/starts well above/)],
    ["whose pressure starts late", without("p", 2), "no-surface", only(/starts well above/)],
    ["whose humidity starts late", without("rh", 2), "no-humidity", []],
    ["whose first humidity alone is missing", [{ ...ascent()[0], p: 1000.5, rh: undefined }, ...ascent()], "ok", []],
  ])("%s", async (_, records, status, causes) => {
    const { soundings, problems } = await read(dataset(records));
    expect(soundings.map((each) => columnOf(each).status)).toEqual([status]);
    expect(problems).toEqual(causes);
  });
});

it("names the station as ARM, GRUAN, a variable or the user does", async () => {
  const siteWith = async (attributes, options) =>
    (await read({ ...dataset(ascent()), attributes }, options)).soundings[0].site;
  expect(await siteWith({ site_id: "abc", facility_id: "M1: Somewhere" })).toMatchObject({
    id: "abcM1",
    name: "Somewhere",
    heightM: 100,
  });
  const gruan = { "g.Site.Key": "ABC", "g.MeasurementSystem.WmoCode": "nil", "g.MeasurementSystem.Altitude": "98 m" };
  expect(await siteWith(gruan)).toMatchObject({ id: "ABC", heightM: 98 });
  expect((await siteWith({}, { station: "MINE" })).id).toBe("MINE");

  const file = LAYOUTS.contiguous([ascent(0), ascent(1), ascent(2)]);
  Object.assign(file.dimensions, { site: 2, letter: 2 });
  file.variables.link = variable(["profile"], [1, 0, 1], { instance_dimension: "site" }, "int");
  file.variables.label = variable(["site", "letter"], [...Buffer.from("AABB")], { cf_role: "timeseries_id" }, "char");
  expect((await read(file)).soundings.map(({ site }) => site.id)).toEqual(["BB", "AA", "BB"]);
});

it("takes ARM's old times, and --time where there are none", async () => {
  const old = edited((all) => {
    all.base_time = variable([], [START_MS / 1000], { units: "seconds since 1970-1-1 0:00:00 0:00" });
    all.time_offset = variable(["obs"], all.time.values, { units: "seconds" });
    delete all.time;
  });
  expect((await read(old)).soundings[0].launchTimeMs).toBe(START_MS + 83_700_000);
  expect(
    (
      await read(
        edited((all) => delete all.time),
        { timeMs: START_MS },
      )
    ).soundings[0].timeMs,
  ).toBe(START_MS);
});

it.each([
  [/^error: .*no launch time.*--time/, (all) => delete all.time],
  [/^error: p is in "psi"/, ({ p }) => Object.assign(p.attributes, { units: "psi" })],
  [/^error: the file has no humidity/, (all) => delete all.rh],
  [/^warning: not read: .*variables ta, rh.*air_pressure/, (all) => delete all.p],
  [/^warning: not read/, ({ ta }) => Object.assign(ta.attributes, { GRIB_paramId: 130 })],
  [
    /^warning: not read/,
    ({ p }, file) => p.values.fill(1000) && Object.assign(file, { attributes: { title: "a mast" } }),
  ],
])("refuses a file with %s (%#)", async (cause, edit) => {
  expect(await read(edited(edit))).toEqual({ soundings: [], problems: only(cause) });
});
