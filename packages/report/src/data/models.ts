import { type Fit, type FitForm, type Period, REGION, type Study, type TmModel, worldModelAmong } from "@wetdelay/core";

/** A station can be called `region`, but its fits' ids start with `site`. */
export const isRegional = ({ id }: Fit): boolean => id.startsWith(REGION);

export const fitById = ({ fits }: Study, id: string): Fit | undefined => fits.find((fit) => fit.id === id);

export const modelById = ({ models }: Study, id: string): TmModel | undefined =>
  models.find((model) => model.id === id);

/** A station's own fit or, with no station, the region's. */
export function fitOf(
  { fits }: Study,
  station?: string,
  form: FitForm = "linear",
  period: Period = "all",
): Fit | undefined {
  const isThere = (fit: Fit): boolean =>
    station === undefined ? isRegional(fit) : !isRegional(fit) && fit.station === station;
  return fits.find((fit) => isThere(fit) && fit.form === form && fit.period === period);
}

/** What sort of model this is, in a word or two. */
export function kindOf(study: Study, id: string): string {
  const fit = fitById(study, id);
  if (!fit) {
    const model = modelById(study, id);
    if (model && worldModelAmong([model])) return "worldwide";
    const family = model?.family;
    return family === "local" ? "given" : family === "regional" ? "published regional" : (family ?? "");
  }
  const form = fit.form === "best" ? "best form" : fit.period === "all" ? "line" : `${fit.period} line`;
  return `${isRegional(fit) ? "region" : "site"} ${form}`;
}
