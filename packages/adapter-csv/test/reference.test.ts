import { expect, it } from "vitest";
import { referenceTable } from "../src/index.js";
import { AT, fileOf, LATER, NOON, read } from "./read.js";
import { SAMPLES } from "./samples.js";

const reference = (lines, options = {}) => read(lines, options, referenceTable);

it.each([
  ["iwv", "25", {}],
  ["PWV (mm)", "25", {}],
  ["pw_cm", "2.5", {}],
  ["tcwv [kg m**-2]", "25", {}],
  ["Precipitable water (g/cm²)", "2.5", {}],
  ["Water", "2.5", { iwv_cm: "Water" }],
  ["Water", "25", { iwv: "Water" }],
])("reads %s", async (heading, cell, columns) => {
  const { records, said } = await reference([`station,time,${heading}`, `A,${AT},${cell}`, `A,${LATER},-9.9`], {
    columns,
  });
  expect(records).toMatchObject([
    {
      kind: "column",
      site: { id: "A" },
      timeMs: NOON,
      launchTimeMs: NOON,
      iwvKgm2: 25,
      tmK: NaN,
      psHpa: NaN,
      status: "ok",
    },
  ]);
  expect(said).toEqual([]);
});

it("reads AERONET, whose dates have the day first", async () => {
  const { records, said } = await reference(SAMPLES.aeronet);
  expect(records).toMatchObject([
    {
      site: { id: "A_Field", latDeg: 32.2, lonDeg: -110.9, heightM: 779 },
      timeMs: Date.UTC(2020, 2, 4, 12),
      iwvKgm2: 23.45,
    },
  ]);
  expect(said).toEqual([]);
});

it("leaves out the rows of our own table that are not ok", async () => {
  const header = "station,time,ztd_mm,iwv_kgm2,iwv_sigma_kgm2,status,height_correction_m";
  const { records, faults } = await reference([header, `A,${AT},2400,25,1,ok,0`, `A,${LATER},2600,55,1,delay-spike,0`]);
  expect([records.map(({ iwvKgm2 }) => iwvKgm2), faults]).toEqual([[25], []]);
});

it("takes a place or --station for a station", async () => {
  const pixels = await reference(["time,lat,lon,tcwv", `${AT},10,20,25`, `${AT},11,20,26`]);
  expect(pixels.records.map(({ site }) => site.latDeg)).toEqual([10, 11]);
  expect((await reference(["time,iwv", `${AT},25`], { station: "A" })).records[0].site.id).toBe("A");
});

it.each([
  [["station,time,pwv", `A,${AT},2.5`], /kg\/m² .* or cm/],
  [["station,date,iwv", "A,2020-03-14,25"], /no time of day/],
  [["station,time,water", `A,${AT},25`], /"water".*iwv=HEADING/],
])("refuses %j", async (lines, cause) => {
  const { records, said } = await reference(lines);
  expect([records, said]).toEqual([[], [expect.stringMatching(cause)]]);
});

it("recognises only tables of water vapour", () => {
  expect(["time,pwv\n", "time,ztd\n"].map((text) => referenceTable.recognises(fileOf(text).bytes, "a"))).toEqual([
    true,
    false,
  ]);
});

it("reads a table with no station and no place, and says whom it can serve", async () => {
  const { records, said } = await reference(["time,iwv", "2020-03-14T12:00:00Z,25"]);
  expect(records).toMatchObject([{ site: { id: "" }, iwvKgm2: 25 }]);
  expect(said).toEqual([expect.stringMatching(/^note.*one GNSS station.*--station/)]);
});
