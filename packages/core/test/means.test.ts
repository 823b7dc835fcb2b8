import { describe, expect, it } from "vitest";
import { averagingPeriod, iwvMeans } from "../src/index.js";
import { antenna, DAY, HOUR, range, START } from "./builders.js";

/** 4 mm of delay at Tm = 288 K, by 10⁸ / (461.525 · (373900/288 + 22.1)) kg/m³. */
const FLOOR_KGM2 = (4 * 1e5) / (461.525 * (373_900 / 288 + 22.1));
const uncertainty = { ztdKgm2: FLOOR_KGM2, pressureKgm2: 0.2, tmKgm2: 0.5, constantsKgm2: 0.3 };

function meansOf(minutes: number[], every: string, make = (_: number) => ({}), options = {}) {
  const timeMs = Float64Array.from(minutes, (minute) => START + minute * 60_000);
  const usual = { iwvKgm2: 30, tmK: 288, uncertainty, model: "m", weatherSource: "measured", status: "ok", note: "" };
  const rows = minutes.map((minute, epoch) => ({ ...usual, site: antenna, timeMs: timeMs[epoch], ...make(minute) }));
  return [...iwvMeans({ site: antenna, timeMs }, rows, averagingPeriod(every), options)];
}

describe("periods", () => {
  it.each(["7h", "2d", "5mo", "2y", "0h", "1m", "h", "", "1.5h"])("has none called '%s'", (text) =>
    expect(averagingPeriod(text)).toBeUndefined(),
  );

  it("follows the calendar, and gives an epoch on a boundary to the later period", () => {
    const means = meansOf(range(24 * 60 + 1, 60), "1mo");
    expect(means.map(({ timeMs, endMs, n }) => [(timeMs - START) / DAY, (endMs - START) / DAY, n])).toEqual([
      [0, 31, 744],
      [31, 60, 696],
      [60, 91, 1],
    ]);
  });
});

it("gives the mean and the sample spread of the accepted epochs alone", () => {
  const rejected = { status: "delay-spike", iwvKgm2: 99, uncertainty: undefined };
  const [mean] = meansOf(range(6, 10), "1h", (minute) => (minute === 50 ? rejected : { iwvKgm2: minute / 10 }));
  expect(mean).toMatchObject({ iwvKgm2: 2, spreadKgm2: Math.sqrt(2.5), n: 5, nRejected: 1, coveragePct: 500 / 6 });
});

describe("the uncertainty", () => {
  const systematic = FLOOR_KGM2 ** 2 + 0.2 ** 2 + 0.5 ** 2 + 0.3 ** 2;

  it("does not shrink where all of it is systematic", () =>
    expect(meansOf(range(8928, 5), "1mo")[0].sigmaKgm2).toBeCloseTo(Math.sqrt(systematic), 9));

  it.each([
    ["1h", 1],
    ["1d", 24],
  ])("shrinks a formal error's excess over the floor by the hours of %s", (every, hours) => {
    const noisy = () => ({ uncertainty: { ...uncertainty, ztdKgm2: Math.hypot(FLOOR_KGM2, 2) } });
    expect(meansOf(range(288, 5), every, noisy)[0].sigmaKgm2).toBeCloseTo(Math.sqrt(systematic + 4 / hours), 9);
  });
});

describe("coverage", () => {
  const minutes = [...range(12, 5), 60, 65, 70, ...range(24, 5).map((minute) => 180 + minute)];
  const lacksPressure = (minute: number) => (minute >= 240 ? { status: "no-pressure" } : {});

  it("gives every period a status", () =>
    expect(meansOf(minutes, "1h", lacksPressure).map((mean) => [mean.status, mean.coveragePct, mean.iwvKgm2])).toEqual([
      ["ok", 100, 30],
      ["low-coverage", 25, NaN],
      ["no-delay", 0, NaN],
      ["ok", 100, 30],
      ["no-pressure", 0, NaN],
    ]));

  it("has a limit that can be changed", () =>
    expect(meansOf(minutes, "1h", undefined, { minCoveragePct: 25 })[1]).toMatchObject({ status: "ok", iwvKgm2: 30 }));

  it("follows a change of sampling", () => {
    const changing = [...range(24 * 10, 60), ...range(288 * 10, 5).map((minute) => 14_400 + minute)];
    expect(meansOf(changing, "1d").map(({ coveragePct }) => coveragePct)).toEqual(Array(20).fill(100));
  });

  it("is unknown for a record of one epoch", () =>
    expect(meansOf([0], "1d")).toMatchObject([{ status: "low-coverage", coveragePct: NaN, n: 1 }]));

  it("warns once where the periods are shorter than the sampling", () => {
    const notices = [];
    const means = meansOf([0, 120, 240], "1h", undefined, { onNotice: (notice) => notices.push(notice.message) });
    expect(means.map(({ timeMs, n }) => [(timeMs - START) / HOUR, n])).toEqual(range(5).map((h) => [h, 1 - (h % 2)]));
    expect(notices).toEqual([expect.stringContaining("120 minutes apart")]);
  });
});

it("names every source of weather in a period", () =>
  expect(meansOf([0, 30], "1h", (minute) => (minute ? { weatherSource: "gpt3" } : {}))[0].weatherSource).toBe(
    "gpt3; measured",
  ));
