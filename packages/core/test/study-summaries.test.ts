import { describe, expect, it } from "vitest";
import { DailyMeans } from "../src/study/daily-means.js";

const HOUR_MS = 3_600_000;
const START_MS = Date.UTC(2020, 0, 1);
const PARTS = { ztdKgm2: 0.6, pressureKgm2: 0.8, tmKgm2: 0, constantsKgm2: 0, totalKgm2: 1 };
const range = (count, step = 1, from = 0) => Array.from({ length: count }, (_, index) => from + index * step);

/** Sums up synthetic results at these hours after the start. */
function summaryOf(hours, resultAt = (_hour) => ({}), site = { id: "G", lonDeg: 0 }) {
  const means = new DailyMeans();
  const results = hours.map((hour) => {
    const usual = { site, status: "ok", iwvKgm2: 30, zwdMm: 183, tmK: 288, weatherSource: "measured" };
    const result = { ...usual, timeMs: START_MS + Math.round(hour * HOUR_MS), uncertainty: PARTS, ...resultAt(hour) };
    return result.status === "ok" ? result : { ...result, iwvKgm2: NaN, uncertainty: undefined };
  });
  expect([...means.watch(results)]).toHaveLength(hours.length);
  return means.summary();
}

/** The hours for which a status held. */
const hoursOf = ({ shares, stepMs }, status) =>
  (shares[status].reduce((total, share) => total + share, 0) * stepMs) / HOUR_MS;

describe("a station's series", () => {
  it("keeps each epoch of a short record", () => {
    const { series } = summaryOf([0.25, 0.75, 1.25], (hour) => ({ iwvKgm2: hour }));
    expect(series.stepMs).toBe(0);
    expect([...series.timeMs].map((timeMs) => (timeMs - START_MS) / HOUR_MS)).toEqual([0.25, 0.75, 1.25]);
    expect([...series.iwvKgm2]).toEqual([0.25, 0.75, 1.25]);
  });

  it("has hourly means of a year, and leaves a decade to the daily means", () => {
    const year = summaryOf(range(4 * 8784, 0.25), (hour) => ({ iwvKgm2: hour % 24 }));
    expect([year.series.stepMs, year.series.timeMs.length]).toEqual([HOUR_MS, 8784]);
    expect([year.series.iwvKgm2[5], year.series.timeMs[5]]).toEqual([5.375, START_MS + 5.375 * HOUR_MS]);
    expect(new Set(year.series.counts)).toEqual(new Set([4]));
    expect(new Set(year.iwvKgm2)).toEqual(new Set([11.875]));
    const decade = summaryOf(range(4 * 3650, 6));
    expect([decade.series, decade.dayMs.length]).toEqual([undefined, 3650]);
  });
});

describe("the daily cycle", () => {
  it("peaks at the local hour of a wave, with its amplitude", () => {
    // At 105°E local time is seven hours ahead, so the first and the last local day are not whole.
    const wave = (hour) => ({ iwvKgm2: 40 + 2 * Math.cos((2 * Math.PI * (hour + 7 - 15)) / 24) });
    const { dailyCycle } = summaryOf(range(240), wave, { id: "G", lonDeg: 105 });
    expect(dailyCycle).toMatchObject({ isLocal: true, days: 9, hours: { length: 24 } });
    expect(dailyCycle.hours[15]).toMatchObject({ hour: 15, departureKgm2: expect.closeTo(2, 9) });
    expect(dailyCycle.hours[3].departureKgm2).toBeCloseTo(-2, 9);
  });

  it("is flat where wet days lack their nights", () => {
    const hours = range(480).filter((hour) => hour < 240 || hour % 24 >= 8);
    const { dailyCycle } = summaryOf(hours, (hour) => ({ iwvKgm2: hour < 240 ? 10 : 50 }), { id: "G" });
    expect(dailyCycle).toMatchObject({ isLocal: false, days: 10 });
    expect(new Set(dailyCycle.hours.map(({ departureKgm2 }) => departureKgm2))).toEqual(new Set([0]));
  });

  it("has the standard error of the days' departures, and no day from six-hourly epochs", () => {
    // Noon departs by 7 on one day and by 21 on the other: their standard deviation over √2 is 7.
    const { dailyCycle } = summaryOf(range(16, 3), (hour) => ({ iwvKgm2: { 12: 8, 36: 24 }[hour] ?? 0 }));
    expect(dailyCycle.hours[4]).toEqual({ hour: 12, days: 2, departureKgm2: 14, standardErrorKgm2: 7 });
    expect(summaryOf(range(40, 6)).dailyCycle.days).toBe(0);
  });
});

describe("availability", () => {
  it("tells results, rejections and gaps apart", () => {
    const hours = range(96).filter((hour) => hour < 24 || hour >= 48);
    const { availability } = summaryOf(hours, (hour) => (hour >= 60 && hour < 66 ? { status: "no-pressure" } : {}));
    expect(availability).toMatchObject({ fromMs: START_MS, toMs: START_MS + 96 * HOUR_MS, intervalMs: HOUR_MS });
    expect([hoursOf(availability, "ok"), hoursOf(availability, "no-pressure")]).toEqual([66, 6]);
    const at = (hour) => Object.values(availability.shares).map((own) => own[(hour * HOUR_MS) / availability.stepMs]);
    expect([23, 24, 47, 48, 60, 66].map(at).join(" ")).toBe("1,0 0,0 0,0 1,0 0,1 1,0");
  });

  it("takes a change of sampling for no gap, and stays small for thirty years", () => {
    expect(hoursOf(summaryOf([...range(288, 1 / 12), ...range(24, 2, 24)]).availability, "ok")).toBeCloseTo(72, 3);
    const { availability } = summaryOf([...range(24), ...range(24, 1, 30 * 8766)]);
    expect(availability.shares.ok.length).toBeLessThanOrEqual(1000);
    expect(hoursOf(availability, "ok")).toBeCloseTo(48, 3);
  });

  it("is known for a station with no result, and for a single epoch", () => {
    const { availability, totals, dailyCycle } = summaryOf([0], () => ({ status: "no-position" }));
    expect([hoursOf(availability, "no-position"), totals, dailyCycle]).toEqual([1, undefined, undefined]);
  });
});

describe("the totals", () => {
  it("have a budget whose parts add up in squares, and the sigmas behind them", () => {
    const modelled = { ...PARTS, ztdKgm2: 2.4, pressureKgm2: 3.2, totalKgm2: 4 };
    const { totals } = summaryOf(range(4), (hour) =>
      hour === 2 ? { uncertainty: modelled, weatherSource: "gpt3", iwvKgm2: 34 } : { heightCorrectionM: -12 },
    );
    expect(totals).toMatchObject({ meanKgm2: 31, minKgm2: 30, maxKgm2: 34, maxHeightCorrectionM: 12 });
    expect(totals.weatherSources).toEqual({ measured: 3, gpt3: 1 });
    const { budget } = totals;
    expect(budget.totalKgm2).toBeCloseTo(Math.sqrt(19 / 4), 9);
    expect(Math.hypot(budget.ztdKgm2, budget.pressureKgm2)).toBeCloseTo(budget.totalKgm2, 9);
    // At 288 K a millimetre of delay is 0.1641 kg/m², and a hectopascal is 2.28 mm.
    expect(budget.ztdSigmaMm).toBeCloseTo(budget.ztdKgm2 / 0.1641, 2);
    expect(budget.pressureSigmaHpa).toBeCloseTo(budget.pressureKgm2 / 0.1641 / 2.28, 2);
  });
});
