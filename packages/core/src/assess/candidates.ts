import type { Sonde } from "../column/sonde.js";
import type { ValidatedFit } from "../fit/fit.js";
import { covers } from "../models/coverage.js";
import type { TmModel } from "../models/tm-model.js";
import type { Site } from "../records/site.js";
import type { Period } from "../stations/period.js";
import { PERIODS } from "../stations/period.js";

/** Which models are compared at a station. */
export interface Candidates {
  /** Compared everywhere. */
  readonly models?: readonly TmModel[];
  /** Compared where they apply: a regional one only near its area. */
  readonly published?: readonly TmModel[];
  /** Compared at the stations that they were fitted to. */
  readonly fits?: readonly ValidatedFit[];
}

/** The given models, and the published ones that apply at a site. */
export function givenModelsAt({ models = [], published = [] }: Candidates, site: Site): TmModel[] {
  const applies = (model: TmModel): boolean => model.family !== "regional" || covers(model, site);
  return [...published.filter((model) => applies(model) && !models.includes(model)), ...models];
}

export function fitsAt({ fits = [] }: Candidates, sonde: Sonde): ValidatedFit[] {
  return fits.filter(({ heldOutErrorK }) => heldOutErrorK.has(sonde.site.id));
}

/** A model of the day or of the night is scored in that period alone. */
export function periodsOf({ coverage }: TmModel): readonly Period[] {
  return coverage?.period && coverage.period !== "all" ? [coverage.period] : PERIODS;
}
