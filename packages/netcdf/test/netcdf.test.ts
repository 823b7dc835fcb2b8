import { readAll } from "@wetdelay/conformance";
import { InputError } from "@wetdelay/core";
import { describe, expect, it } from "vitest";
import { loadUnpacked, momentMs, netcdfAdapter, openNetcdf, timeScaleOf } from "../src/index.js";
import { encodeClassic, encodeHdf5 } from "./encode.js";

const dataset = (attributes = { title: "synthetic, in °C" }) => ({
  dimensions: { row: 2, letter: 3 },
  attributes,
  variables: {
    packed: {
      over: ["row"],
      type: "short",
      values: [10, -2],
      attributes: { scale_factor: 0.5, add_offset: 100, missing_value: [-1, -2] },
    },
    plain: { over: ["row"], type: "float", values: [-999.9, 1.5], attributes: { _FillValue: -999.9 } },
    label: { over: ["row", "letter"], type: "char", values: [...Buffer.from("AB\0CDE")] },
  },
});

describe.each([
  ["classic", encodeClassic],
  ["NetCDF-4", encodeHdf5],
])("a %s file", (_, encode) => {
  it("gives its attributes, numbers and texts", async () => {
    const file = await openNetcdf(await encode(dataset()));
    const { packed, plain, label } = Object.fromEntries(file.variables.map((each) => [each.name, each]));
    expect(file.attributes.title).toBe("synthetic, in °C");
    expect(label).toMatchObject({ dimensions: ["row", "letter"], shape: [2, 3] });
    expect([0, 1].map(loadUnpacked(packed))).toEqual([105, NaN]);
    expect([0, 1].map(loadUnpacked(plain))).toEqual([NaN, 1.5]);
    expect([label.loadTexts(), plain.loadTexts()]).toEqual([["AB", "CDE"], undefined]);
    file.close();
  });

  const reader = (format) => ({
    format,
    needs: `${format} needs its title`,
    accepts: (file) => file.attributes.title === format,
    read() {
      throw new InputError(`read as ${format}`);
    },
  });

  it.each([
    [{ title: "second" }, "second", /^read as second$/],
    [
      { title: "third" },
      "",
      /^not read: .*variables (packed, plain, label|label, packed, plain); first needs its title, and second/,
    ],
    [{ title: "first", source: "wetdelay 1.0" }, "", /a result of wetdelay/],
  ])("with %j goes to its reader, or is described", async (attributes, format, cause) => {
    const formats = [];
    const source = { name: "file.nc", bytes: await encode(dataset(attributes)) };
    const { problems } = await readAll(netcdfAdapter([reader("first"), reader("second")]), source, {
      onFormat: (each) => formats.push(each),
    });
    expect(formats).toEqual([format]);
    expect(problems).toMatchObject([{ file: "file.nc", cause: expect.stringMatching(cause) }]);
  });
});

it.each([
  ["CDF\x05", /nccopy/],
  ["CDF\x01\0", /cut or damaged/],
  ["text", /not a NetCDF file/],
])("refuses %j", (start, cause) => expect(openNetcdf(Buffer.from(start))).rejects.toThrow(cause));

it.each([
  ["2020-1-2", "2020-01-02T00:00Z"],
  ["2020-01-02 03:04:05 0:00", "2020-01-02T03:04:05Z"],
  ["2020-01-02T03:04:05.093Z", "2020-01-02T03:04:05.093Z"],
  ["2020-01-02 03:04:05 UTC", "2020-01-02T03:04:05Z"],
  ["1992-10-8 15:15:42.5 -6:00", "1992-10-08T21:15:42.5Z"],
  ["2020-01-02T03:04:05+0530", "2020-01-01T21:34:05Z"],
  ["2020-02-30", "no such day"],
  ["2020-01-02 03:04 CET", "no known zone"],
])("reads the moment %s", (text, iso) => expect(momentMs(text)).toBe(Date.parse(iso)));

it("scales times, and refuses a unit of no fixed length", () => {
  expect(timeScaleOf({ attributes: { units: "microseconds since 1970-01-01 00:00:01" } })(5000)).toBe(1005);
  expect(() => timeScaleOf({ attributes: { units: "months since 1970-01-01" } })).toThrow(/times are in "months/);
});
