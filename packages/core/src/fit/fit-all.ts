import type { Sonde } from "../column/sonde.js";
import { seasonOf } from "../models/coverage.js";
import type { NoticeOptions } from "../records/notice.js";
import { isInputError } from "../records/problem.js";
import type { Period } from "../stations/period.js";
import { PERIODS } from "../stations/period.js";
import type { ValidatedFit } from "./fit.js";
import { type FitOptions, fitScreened } from "./fit-tm.js";
import { Screening } from "./training-set.js";

/** `site`: each station. `region`: all stations together. `daynight`: each of those again for day and for night. */
export type Grouping = "site" | "region" | "daynight";

/** Which models to fit. */
export interface FitAllOptions extends Omit<FitOptions, "period">, NoticeOptions {
  /** All three by default, but no `daynight` for the form `best`, which has that as a term. */
  readonly by?: readonly Grouping[];
}

function* caveatsOf({ line, fittedTo }: ValidatedFit, name: string): Generator<string> {
  if (seasonOf(fittedTo)) yield `the fits for ${name} rest on part of a year, and hold for that season alone`;
  if (line.slope < 2 * line.slopeError)
    yield `at ${name}, Tm does not clearly rise with Ts, so the slope means little outside these soundings`;
}

/** {@link fitAll}, one fit at a time, for a caller that shows progress. */
export function* eachFit(sondes: readonly Sonde[], options: FitAllOptions = {}): Generator<ValidatedFit> {
  const { by = options.form === "best" ? ["site", "region"] : ["site", "region", "daynight"], onNotice } = options;
  const used = sondes.filter(({ tmK }) => tmK.length > 0);
  const hasRegion = by.includes("region") && used.length > 1;
  const groups = [
    ...(by.includes("site") || !hasRegion ? used.map((sonde) => [sonde]) : []),
    ...(hasRegion ? [used] : []),
  ];
  const ids = new Set<string>();
  const screening = new Screening(options.outlierSigmas);

  function tryFit(group: readonly Sonde[], period: Period): ValidatedFit[] {
    const name = `${group.length === 1 ? group[0]?.site.id : "the region"}${period === "all" ? "" : ` by ${period}`}`;
    try {
      const fit = fitScreened(group, { ...options, period }, screening);
      // Names that differ only in punctuation would share an id, and so a file.
      let id = fit.id;
      for (let repeat = 2; ids.has(id); repeat++) id = `${fit.id}-${repeat}`;
      ids.add(id);
      if (period === "all") for (const message of caveatsOf(fit, name)) onNotice?.({ severity: "warning", message });
      return [{ ...fit, id }];
    } catch (error) {
      if (!isInputError(error)) throw error;
      onNotice?.({ severity: "warning", message: `no fit for ${name}: ${error.message}` });
      return [];
    }
  }

  for (const group of groups) {
    const whole = tryFit(group, "all");
    yield* whole;
    if (whole.length === 0 || !by.includes("daynight")) continue;
    if (group.some(({ site, timeMs }) => site.lonDeg !== undefined && !Number.isNaN(timeMs[0]))) {
      for (const period of PERIODS.slice(1)) yield* tryFit(group, period);
    } else
      onNotice?.({
        severity: "note",
        message: "day and night fits need times and a longitude; --stations gives positions",
      });
  }
}

/**
 * Fits each site, the region, and day and night. A group that cannot be fitted gives a warning and no fit.
 * One station is its own region, and is fitted once.
 */
export function fitAll(sondes: readonly Sonde[], options: FitAllOptions = {}): ValidatedFit[] {
  return [...eachFit(sondes, options)];
}
