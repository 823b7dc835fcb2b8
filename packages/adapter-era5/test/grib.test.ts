import { checkAdapter, checkAdapterOnDamage } from "@wetdelay/conformance";
import { HOUR_MS } from "@wetdelay/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { era5 } from "../src/index.js";
import { gribMessages } from "./encode-grib.js";
import { dataset, matching, read, readJoined, START_MS, surfaceDataset, truth } from "./synthetic.js";

const site = { id: "X", latDeg: 10.1, lonDeg: 20.2, heightM: 400 };
const levels = (options) => gribMessages(dataset({ isOld: false, ...options }));

it("recovers the atmosphere from messages in any order, with any padding, across any meridian", async () => {
  const order = fc.shuffledSubarray([...levels().keys()], { minLength: levels().length });
  await fc.assert(
    fc.asyncProperty(
      order,
      fc.nat(119),
      fc.boolean(),
      fc.constantFrom(-180, -0.25, 20, 179.75, 359.75),
      async (indices, padding, isNorthward, west) => {
        const lons = [west, west === 359.75 ? 0 : west + 0.25];
        const messages = levels({ lons, lats: isNorthward ? [-10.25, -10] : [-10, -10.25] });
        const { field, problems } = await read(
          Buffer.concat(indices.flatMap((index) => [messages[index], Buffer.alloc(padding)])),
        );
        const place = { latDeg: -10.1, lonDeg: west + 0.1, heightM: 400 };
        const { pressureHpa, tmK } = truth(place, 1);
        expect(problems).toEqual([]);
        expect(field.weatherAt(place, START_MS + HOUR_MS)).toMatchObject({
          pressureHpa: expect.closeTo(pressureHpa, 1),
          tmK: expect.closeTo(tmK, 1),
        });
      },
    ),
    { seed: 1, numRuns: 20 },
  );
});

it("reads single levels, and joins GRIB with NetCDF", async () => {
  const grib = (names) => Buffer.concat(gribMessages(surfaceDataset({ isOld: false, names })));
  for (const files of [
    [grib(["z", "sp", "t2m", "d2m"])],
    [grib(["sp", "t2m", "d2m"]), surfaceDataset({ names: ["z"] })],
  ]) {
    const { fields, problems } = await readJoined(files);
    expect(problems).toEqual([]);
    expect(fields[0].weatherAt(site, START_MS).pressureHpa).toBeCloseTo(truth(site).pressureHpa, 1);
  }
});

it("conforms, also when damaged", async () => {
  const sample = { name: "data.grib", bytes: Buffer.concat(levels({ hours: [0] })) };
  expect(await checkAdapter(era5, sample)).toEqual([]);
  expect(await checkAdapterOnDamage(era5, sample)).toEqual([]);
});

it("keeps the whole messages of a cut or damaged file, and says so", async () => {
  const messages = levels();
  const cut = await read(Buffer.concat(messages).subarray(0, -10));
  expect(cut.problems).toEqual(matching(/^error: the file is cut after 131 whole messages/));
  expect(cut.field.weatherAt(site, START_MS).tmK).toBeCloseTo(truth(site).tmK, 1);
  const damaged = await read(Buffer.concat(messages.with(65, messages[65].subarray(0, 70))));
  expect(damaged.problems).toEqual(matching(/^error: skipped 1 damaged message/));
  expect((await read(messages[0].subarray(0, 13))).problems).toEqual(matching(/^error: the GRIB file is cut/));
});

it.each([
  [/model levels/, 8 + 9, 109],
  [/means over time/, 8 + 20, 123],
  [/not on a regular grid/, 36 + 5, 4],
  [/simple packing.*grib_set/, 68 + 3, 0x48],
])("refuses a file with %s", async (cause, at, value) => {
  const [message] = levels();
  message[at] = value;
  expect(await read(message)).toEqual({ field: undefined, problems: matching(cause) });
});

it("names GRIB 2, with what to do", async () => {
  const edition2 = Buffer.from("GRIB\0\0\0\x02\0\0\0\0\0\0\0\x1b\0\0\0\x07\x01\0\x627777", "latin1");
  expect(era5.recognises(edition2, "data.grib")).toBe(true);
  expect((await read(edition2)).problems).toEqual(matching(/^error: GRIB 2 is not read.*grib_to_netcdf/));
  expect((await read(Buffer.concat([edition2, ...levels()]))).problems).toEqual(
    matching(/^note: passed over 1 message in GRIB 2/),
  );
});
