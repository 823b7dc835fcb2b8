import fc from "fast-check";
import { expect, it } from "vitest";
import { causes, gnssMessage, read } from "./synthetic.js";

const at = (minute) => Date.UTC(2021, 2, 4, 5, minute);

it("gives a series for each station and analysis centre, and weather where there is some", async () => {
  const { records, problems } = await read(
    gnssMessage(
      [
        { ztd: 2.1861, zwd: 0.1189, p: 912.3, t: 281.4, rh: 67 },
        { name: "ABCD-UVW1", ztd: 2.19 },
        { minute: 15, ztd: 2.1872 },
        { name: "Hill top", ztd: 2.2 },
      ],
      { compress: true },
    ),
  );
  expect(problems).toEqual([]);
  expect(records.map(({ kind, site }) => [kind, site.id, site.name])).toEqual([
    ["delays", "ABCD", "ABCD-XYZ_"],
    ["weather", "ABCD", "ABCD-XYZ_"],
    ["delays", "ABCD", "ABCD-UVW1"],
    ["delays", "Hill top", undefined],
  ]);
  expect(records[0]).toMatchObject({
    site: { latDeg: 46.87709, lonDeg: -7.46527, heightM: 907 },
    timeMs: Float64Array.of(at(0), at(15)),
    ztdMm: Float64Array.of(2186.1, 2187.2),
    ztdSigmaMm: Float64Array.of(1.2, 1.2),
    zwdMm: Float64Array.of(118.9, NaN),
  });
  expect(records[1]).toMatchObject({
    fromDelayFile: true,
    timeMs: Float64Array.of(at(0)),
    pressureHpa: Float64Array.of(912.3),
    temperatureK: Float64Array.of(281.4),
    relativeHumidityPct: Float64Array.of(67),
  });
  expect(records[2].zwdMm).toBeUndefined();
});

it("never takes a slant delay for the zenith's, and marks one that is flagged as poor", async () => {
  const epochs = [{}, { ztd: 2.8, elevation: 45 }, { ztd: 2.3, flags: 512 + 64 }, { ztd: 2.4, flags: 64 }];
  const reading = await read(gnssMessage(epochs));
  expect(reading.records.map(({ ztdMm, flag, centre }) => [[...ztdMm], [...flag], centre])).toEqual([
    [[2300, 2400], [1, NaN], "XYZ_"],
  ]);
  expect(causes(reading)).toEqual([
    "warning: skipped a report in message 1 (byte 0) and 1 more like it: a GNSS report has no zenith delay",
  ]);
});

it("round-trips any delays, compressed or not", async () => {
  const tenthsOfMm = fc.array(fc.integer({ min: 10_000, max: 30_000 }), { minLength: 1, maxLength: 12 });
  const property = fc.asyncProperty(tenthsOfMm, fc.boolean(), async (delays, compress) => {
    const epochs = delays.map((tenths, minute) => ({ minute, ztd: tenths / 10_000 }));
    const [series] = (await read(gnssMessage(epochs, { compress }))).records;
    expect([...series.ztdMm]).toEqual(delays.map((tenths) => tenths / 10));
    expect([...series.timeMs]).toEqual(delays.map((_, minute) => at(minute)));
  });
  await fc.assert(property, { seed: 3, numRuns: 30 });
});
