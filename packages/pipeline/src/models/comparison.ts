import { type Candidates, type NoticeOptions, type Sonde, studyFits, type ValidatedFit } from "@wetdelay/core";
import type { Call } from "../call.js";
import type { Pace } from "../progress/pace.js";
import type { Catalogue } from "./catalogue.js";

/** Makes fits one by one, so that the work shows and can be stopped. There are about `passes` over each sounding. */
export async function collectFits(
  fits: Iterable<ValidatedFit>,
  sondes: readonly Sonde[],
  passes: number,
  pace: Pace,
): Promise<ValidatedFit[]> {
  const made: ValidatedFit[] = [];
  pace.start("Fitting", passes * sondes.reduce((sum, { tmK }) => sum + tmK.length, 0));
  for (const fit of fits) {
    made.push(fit);
    pace.advance(fit.n);
    await pace.breathe();
  }
  pace.finish();
  return made;
}

/** The fits of a study to the call's own soundings. Without `onNotice`, a group too small to fit is passed over. */
export function ownFits(
  sondes: readonly Sonde[],
  { settings, pace }: Pick<Call, "settings" | "pace">,
  { onNotice }: NoticeOptions = {},
): Promise<ValidatedFit[]> {
  return collectFits(studyFits(sondes, { outlierSigmas: settings.outlierSigmas, onNotice }), sondes, 6, pace);
}

/** The models of `--model` or, without it, the published ones and the fits to these soundings. */
export function comparedModels(
  catalogue: Catalogue,
  hasFieldProfiles: boolean,
  fits: readonly ValidatedFit[],
): Candidates {
  const { chosen } = catalogue;
  return chosen.length > 0 ? { models: chosen } : { ...catalogue.usual(hasFieldProfiles), fits };
}
