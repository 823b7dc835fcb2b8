import { join } from "node:path";
import { csv } from "@wetdelay/adapter-csv";
import { sinexTro } from "@wetdelay/adapter-sinex-tro";
import { DELAY_FLAGS, seededRandom } from "@wetdelay/core";
import { beforeAll, describe, expect, it } from "vitest";
import { recordsIn, retrieved, shareOf } from "./gnss-records.js";
import { SAMPLE } from "./run.js";

const sample = [];
beforeAll(async () => {
  for (const number of [1, 2, 3]) {
    const [delays] = await recordsIn(sinexTro, join(SAMPLE, `synthetic-${number}-delays.tro.gz`));
    const [weather] = await recordsIn(csv, join(SAMPLE, `synthetic-${number}-weather.csv.gz`));
    sample.push({ delays: { ...delays, flag: delays.timeMs.map(() => 0) }, weather });
  }
});

const between = (random, low: number, high: number) => low + (high - low) * random();
const eitherWay = (low: number, high: number) => (value: number, random) =>
  value + (random() < 0.5 ? -1 : 1) * between(random, low, high);

/** Each fault: its series and column, how many rows it lasts, what it makes of a value, and the least share caught. */
const FAULTS = {
  "a spike of 50 to 150 mm": ["delays", "ztdMm", 1, eitherWay(50, 150), 0.99],
  // The limit for hourly delays lies between 30 and 50 mm, so about half of these are under it.
  "a spike of 30 to 50 mm": ["delays", "ztdMm", 1, eitherWay(30, 50), 0.5],
  "a spike of 60 to 150 mm over two epochs": ["delays", "ztdMm", 2, eitherWay(60, 150), 0.9],
  "a formal error 6 to 30 times the usual": ["delays", "ztdSigmaMm", 1, (mm, random) => mm * between(random, 6, 30), 1],
  "a producer's flag": ["delays", "flag", 1, () => DELAY_FLAGS.poor, 1],
  "a pressure spike of 15 to 50 hPa": ["weather", "pressureHpa", 1, eitherWay(15, 50), 0.95],
  "a temperature spike of 40 to 60 K": ["weather", "temperatureK", 1, eitherWay(40, 60), 0.95],
  "a barometer stuck for a day": ["weather", "pressureHpa", 9, (hpa) => hpa, 1],
};

describe("faults planted in the synthetic sample", () => {
  it("are not found in the sample as it is", () => {
    for (const { delays, weather } of sample) {
      const { rows, warnings } = retrieved([delays, weather]);
      expect([rows.filter(({ status }) => status !== "ok" && status !== "no-pressure"), warnings]).toEqual([[], []]);
    }
  });

  it.each(Object.entries(FAULTS))("%s", (name, [kind, column, length, spoil, leastCaught]) => {
    const random = seededRandom(7);
    const [planted, clean] = [[], []];
    for (const records of sample) {
      const { timeMs, [column]: given } = records[kind];
      const values = given.slice();
      const spoiledMs = new Set();
      const touchedMs = new Set();
      for (let row = 20; row < values.length - 20; row += 40 + Math.floor(80 * random())) {
        values.fill(spoil(values[row], random), row, row + length);
        for (const time of timeMs.subarray(row, row + length)) spoiledMs.add(time);
        // Weather is interpolated, so a bad reading also spoils the hours on either side.
        for (let time = timeMs[row - 1] + 3.6e6; time < timeMs[row + length]; time += 3.6e6) touchedMs.add(time);
      }
      const { rows } = retrieved(Object.values({ ...records, [kind]: { ...records[kind], [column]: values } }));
      planted.push(...rows.filter((row) => spoiledMs.has(row.timeMs)));
      clean.push(...rows.filter((row) => !touchedMs.has(row.timeMs) && row.status !== "no-pressure"));
    }
    const [caught, lost] = [planted, clean].map((rows) => shareOf(rows, ({ status }) => status !== "ok"));
    console.info(
      `${name}: ${(100 * caught).toFixed(1)}% of ${planted.length} caught, ${(100 * lost).toFixed(2)}% of the rest lost`,
    );
    expect(caught).toBeGreaterThanOrEqual(leastCaught);
    expect(lost).toBeLessThanOrEqual(0.001);
  });

  it.each([10, -15, 30])("a barometer that is off by %d hPa all year", (offsetHpa) => {
    for (const { delays, weather } of sample) {
      const { rows } = retrieved([
        delays,
        { ...weather, pressureHpa: weather.pressureHpa.map((hpa) => hpa + offsetHpa) },
      ]);
      expect(shareOf(rows, ({ status }) => status === "ok")).toBe(0);
    }
  });
});
