import { mean } from "simple-statistics";
import type { Sonde } from "../column/sonde.js";
import { type FitForm, REGION, type ValidatedFit } from "../fit/fit.js";
import type { Range } from "../records/range.js";
import { iwvSharePerKelvin } from "../retrieve/uncertainty.js";
import type { Period } from "../stations/period.js";
import { bootstrapRmseGain } from "../statistics/block-bootstrap.js";

/**
 * `site`: is a site's own line better than the regional one? `daynight`: are separate lines for day and night
 * better than one? `terms`: is the best form better than the line?
 */
export type Question = "site" | "daynight" | "terms";

/** The answer to one question at one station, from errors on held-out blocks of time. */
export interface Answer {
  /** What was asked. */
  readonly question: Question;
  /** The station's identifier. */
  readonly station: string;
  /** How many soundings were compared. */
  readonly n: number;
  /** How much lower the RMSE of Tm is; negative where it is higher. */
  readonly gainK: number;
  /** Its 95% block-bootstrap interval. */
  readonly intervalK: Range;
  /** The gain in per cent of IWV. */
  readonly gainIwvPct: number;
  /** Its interval. */
  readonly intervalIwvPct: Range;
  /** `unclear` where the interval holds zero. */
  readonly verdict: "better" | "worse" | "unclear";
}

/** Each question as a sentence. */
export const QUESTIONS: Readonly<Record<Question, string>> = {
  site: "Is a site model better than the regional one?",
  daynight: "Is day and night worth it?",
  terms: "Are more terms better than the line?",
};

/** A gain under half the last digit that is printed. */
const NEGLIGIBLE_K = 0.005;

/** Sets a challenger's errors at a station's soundings against a baseline's. Undefined for under five blocks of time. */
export function contestAt(
  sonde: Sonde,
  baselineErrorsK: ArrayLike<number>,
  challengerErrorsK: ArrayLike<number>,
): Omit<Answer, "question"> | undefined {
  const result = bootstrapRmseGain(sonde.timeMs, baselineErrorsK, challengerErrorsK);
  if (!result) return undefined;
  const pctPerK = 100 * iwvSharePerKelvin(mean(Array.from(sonde.tmK)));
  const [lowK, highK] = result.interval;
  return {
    station: sonde.site.id,
    n: result.n,
    gainK: result.gain,
    intervalK: result.interval,
    gainIwvPct: result.gain * pctPerK,
    intervalIwvPct: [lowK * pctPerK, highK * pctPerK],
    verdict: lowK > NEGLIGIBLE_K ? "better" : highK < -NEGLIGIBLE_K ? "worse" : "unclear",
  };
}

function answersAt(sonde: Sonde, fits: readonly ValidatedFit[]): Answer[] {
  const station = sonde.site.id;
  const errorsOf = (isRegional: boolean, period: Period, form: FitForm): Float32Array | undefined =>
    fits
      .find(
        (fit) =>
          fit.id.startsWith(REGION) === isRegional &&
          fit.period === period &&
          fit.form === form &&
          fit.heldOutErrorK.has(station),
      )
      ?.heldOutErrorK.get(station);
  const line = errorsOf(false, "all", "linear");
  const [day, night] = [errorsOf(false, "day", "linear"), errorsOf(false, "night", "linear")];
  const dayAndNight = night && day?.map((error, index) => (Number.isNaN(error) ? (night[index] as number) : error));
  const contests: [Question, Float32Array | undefined, Float32Array | undefined][] = [
    ["site", errorsOf(true, "all", "linear"), line],
    ["daynight", line, dayAndNight],
    ["terms", line, errorsOf(false, "all", "best")],
  ];
  return contests.flatMap(([question, baseline, challenger]) => {
    const contest = baseline && challenger && contestAt(sonde, baseline, challenger);
    return contest ? { question, ...contest } : [];
  });
}

/** Answers the paper's questions at each station, as far as these fits allow. */
export function answerQuestions(sondes: readonly Sonde[], fits: readonly ValidatedFit[]): Answer[] {
  return sondes.flatMap((sonde) => answersAt(sonde, fits));
}

/**
 * An answer in words.
 *
 * @example
 * answerText(answer); // "yes: RMSE falls by 0.31 K (95% interval 0.19 to 0.44), or 0.11% of IWV (0.07 to 0.15)"
 */
export function answerText(answer: Answer | Omit<Answer, "question">): string {
  const { verdict, gainK, intervalK, gainIwvPct, intervalIwvPct } = answer;
  const fixed = (value: number): string => value.toFixed(2).replace(/^-(0\.00)$/, "$1");
  const word = { better: "yes", worse: "no, it is worse", unclear: "no clear gain" }[verdict];
  const sign = fixed(gainK).startsWith("-") ? -1 : 1;
  const span = (interval: Range): string =>
    interval
      .map((value) => sign * value)
      .sort((a, b) => a - b)
      .map(fixed)
      .join(" to ");
  const kelvin = `${fixed(sign * gainK)} K (95% interval ${span(intervalK)})`;
  return `${word}: RMSE ${sign < 0 ? "rises" : "falls"} by ${kelvin}, or ${fixed(sign * gainIwvPct)}% of IWV (${span(intervalIwvPct)})`;
}
