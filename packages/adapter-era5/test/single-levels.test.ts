import { checkAdapter, checkAdapterOnDamage } from "@wetdelay/conformance";
import { fieldPlugin, HOUR_MS } from "@wetdelay/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { encodeClassic, encodeHdf5 } from "../../netcdf/test/encode.js";
import { era5, joinEra5Parts } from "../src/index.js";
import { dataset, matching, read, readJoined, START_MS, surfaceDataset, truth } from "./synthetic.js";

const place = { latDeg: 10.1, lonDeg: 20.2, heightM: 400 };
const hilly = (lat, lon) => 300 + 800 * (lat - 10) + 400 * (((lon + 360) % 360) - 20);
const withoutZ = (options) => surfaceDataset({ names: ["sp", "t2m", "d2m"], ...options });
const near = (where, hour = 0) => ({
  pressureHpa: expect.closeTo(truth(where, hour).pressureHpa, 1),
  temperatureK: expect.closeTo(truth(where, hour).temperatureK, 1),
});

it("carries the weather to the station's height, from any layout", async () => {
  const share = fc.double({ min: 0, max: 1, noNaN: true });
  const layout = fc.record({ isOld: fc.boolean(), hasVersions: fc.boolean(), isUnlimited: fc.boolean() });
  await fc.assert(
    fc.asyncProperty(
      layout,
      fc.boolean(),
      fc.tuple(share, share, share, share),
      async (options, isHdf5, [north, east, up, hour]) => {
        const file = surfaceDataset({ ...options, groundM: hilly });
        const { field, problems } = await read(isHdf5 ? await encodeHdf5(file) : encodeClassic(file));
        const where = { latDeg: 10 + north / 4, lonDeg: 20 + east / 4, heightM: 900 * up };
        expect(problems).toEqual([]);
        expect(field.weatherAt(where, START_MS + hour * HOUR_MS)).toMatchObject({ ...near(where, hour), tmK: NaN });
      },
    ),
    { seed: 1, numRuns: 30 },
  );
});

it("conforms, also when damaged", async () => {
  const sample = { name: "download.nc", bytes: encodeClassic(surfaceDataset()) };
  expect(await checkAdapter(era5, sample)).toEqual([]);
  expect(await checkAdapterOnDamage(era5, sample)).toEqual([]);
});

it("has a sigma that grows with the reduction, up to a limit", async () => {
  const { field } = await read(encodeClassic(surfaceDataset()));
  const at = (heightM) => field.weatherAt({ ...place, heightM }, START_MS);
  expect(at(300).pressureSigmaHpa).toBeCloseTo(0.7, 2);
  expect(at(300).vapourPressureHpa).toBeCloseTo(truth({ ...place, heightM: 300 }).vapourPressureHpa, 1);
  // 873 hPa · 9.81 · 1000 m · 8 K / (287 · 290²) is 2.8 hPa.
  expect(at(1300).pressureSigmaHpa).toBeCloseTo(Math.hypot(0.7, 2.83), 1);
  expect(at(0).pressureSigmaHpa).toBeGreaterThan(at(200).pressureSigmaHpa);
  expect(at(1900)).toBeUndefined();
  expect(field.lacks({ ...place, heightM: 1900 })).toMatch(/over 1500 m from ERA5's ground/);
});

it("gives weather, but no model and no profiles", async () => {
  const { fields } = await readJoined([surfaceDataset()]);
  expect([...fields[0].profiles({ id: "X", ...place })]).toEqual([]);
  const { models, weather } = fieldPlugin(fields);
  expect(models).toEqual([]);
  expect(weather[0].weatherAt(place, START_MS)).toMatchObject(near(place));
});

it("beside pressure levels, leaves Tm to them, and gives what it is surer of", async () => {
  const warm = surfaceDataset({ isOld: false });
  warm.variables.t2m.values = warm.variables.t2m.values.map((kelvin) => kelvin + 3);
  const { fields, problems } = await readJoined([warm, dataset()]);
  const { models, weather } = fieldPlugin(fields);
  const [low, high] = [300, 1500].map((heightM) => ({ ...place, heightM }));
  expect(problems).toEqual([]);
  expect(models[0].predict({ ...low, timeMs: START_MS }).tmK).toBeCloseTo(truth(low).tmK, 1);
  expect(weather[0].weatherAt(low, START_MS).temperatureK).toBeCloseTo(truth(low).temperatureK + 3, 1);
  expect(weather[0].weatherAt(high, START_MS)).toMatchObject({
    ...near(high),
    tmK: expect.closeTo(truth(high).tmK, 1),
  });
});

it("takes its ground from a file of another time, a larger area and another order", async () => {
  const ground = surfaceDataset({
    names: ["z"],
    groundM: hilly,
    hours: [-9000],
    lats: [9.75, 10, 10.25],
    lons: [-339.75, -340, -340.25],
  });
  expect((await read(encodeClassic(ground))).problems).toEqual(matching(/^error: .*only the height of the ground/));
  const { fields, problems } = await readJoined([withoutZ({ groundM: hilly }), ground]);
  expect(problems).toEqual([]);
  expect(fields[0].weatherAt(place, START_MS)).toMatchObject(near(place));
});

it("takes no ground from another grid, or from a pressure level", async () => {
  const coarse = surfaceDataset({ names: ["z"], lats: [10, 10.5], lons: [20, 20.5] });
  const moving = surfaceDataset({ names: ["z"], change: (_, { hour }) => 1000 + 50 * hour });
  const { fields, problems } = await readJoined([withoutZ(), coarse, moving]);
  expect(fields).toEqual([]);
  expect(problems).toEqual(
    matching(
      /^error: .*one pressure level, and does not say which/,
      /^error: .*no geopotential.*--era5-height/,
      /only the height/,
    ),
  );
});

it("takes a stated height, and says where one cannot hold", async () => {
  const level = await readJoined([withoutZ()], { groundHeightM: 300 });
  expect(level.problems).toEqual([]);
  expect(level.fields[0].weatherAt(place, START_MS)).toMatchObject(near(place));

  // The corners are at 300, 400, 500 and 600 m: 112 m about their mean, which is 12 hPa.
  const uneven = await readJoined([withoutZ({ groundM: hilly })], { groundHeightM: 450 });
  expect(uneven.problems).toEqual(matching(/^warning: .*varies by 1[01]\d m/));
  expect(uneven.fields[0].weatherAt(place, START_MS).pressureSigmaHpa).toBeGreaterThan(10);

  const wrong = await readJoined([withoutZ()], { groundHeightM: 1700 });
  expect(wrong.fields[0].lacks(place)).toMatch(/do not suit the height of the ground given by --era5-height/);
  expect((await readJoined([surfaceDataset()], { groundHeightM: 5 })).problems).toEqual(
    matching(/^note: --era5-height is not used/),
  );
  expect(() => joinEra5Parts([], { groundHeightM: 30_000 })).toThrow(/--era5-height must be/);
});

it("uses the land alone on a coast, as ERA5-Land has no sea", async () => {
  const file = surfaceDataset({ isOld: false });
  for (const name of ["sp", "t2m", "d2m"])
    file.variables[name].values = file.variables[name].values.map((value, index) => (index % 2 ? value : NaN));
  expect((await read(encodeClassic(file))).field.weatherAt(place, START_MS)).toMatchObject(near(place));
});

it.each([
  [
    ["sp", "z"],
    /^warning: .*no 2 m temperature \(t2m\), so it gives only pressure/,
    { temperatureK: NaN, pressureHpa: expect.closeTo(truth(place).pressureHpa, 0) },
  ],
  [
    ["t2m", "z"],
    /^warning: .*no surface pressure \(sp\), so it gives only temperature/,
    { ...near(place), pressureHpa: NaN },
  ],
  [["sp", "t2m", "z"], /^note: .*no 2 m dew point/, { ...near(place), vapourPressureHpa: NaN }],
])("with %j says what it lacks", async (names, cause, weather) => {
  const { field, problems } = await read(encodeClassic(surfaceDataset({ names })));
  expect(problems).toEqual(matching(cause));
  expect(field.weatherAt(place, START_MS)).toMatchObject(weather);
});
