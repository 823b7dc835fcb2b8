// The final model, trained on everything, as the text of a source file.
import { groupBy } from "@wetdelay/core";
import type { FormName, TrainedWorld } from "../../packages/models-world/src/trained.js";
import { FORMS } from "./forms.js";
import { packSpans } from "./pack-spans.js";
import { rmseK, stationCount } from "./scores.js";
import type { Case, Trainer } from "./trainer.js";

/** With fewer soundings a station's own ratio is mostly chance, and that of all stations is taken. */
const MIN_FOR_OWN_RATIO = 20;

/** How much larger the errors at a station are with its block held out: the larger ratio, with GPT3 or without. */
function heldOutRatios(trainer: Trainer): (station: string) => number {
  const names: FormName[] = trainer.climate ? ["humid", "gpt3Humid"] : ["humid"];
  const models = names.map((name) => ({
    heldOut: trainer.heldOut([name]),
    whole: trainer.predictor([name], undefined),
  }));
  const ratioOver = (soundings: readonly Case[]): number =>
    Math.max(
      ...models.map(
        ({ heldOut, whole }) =>
          rmseK(soundings, (each) => heldOut(each).tmK) / rmseK(soundings, (each) => whole(each).tmK),
      ),
    );
  const usual = ratioOver(trainer.soundings);
  const byStation = groupBy(trainer.soundings, ({ station }) => station);
  return (station) => {
    const own = byStation.get(station) ?? [];
    return own.length < MIN_FOR_OWN_RATIO ? usual : ratioOver(own);
  };
}

export function trainedWorld(id: string, trainer: Trainer): TrainedWorld {
  const { soundings, cases, climate } = trainer;
  const names = (Object.keys(FORMS) as FormName[]).filter((name) => climate || !FORMS[name].partner);
  const grouped = (count: number): string => count.toLocaleString("en-GB");
  return {
    id,
    data: `${grouped(soundings.length)} soundings of ${grouped(stationCount(soundings))} stations and ${grouped(cases.length - soundings.length)} columns of weather models`,
    forms: Object.fromEntries(
      names.map((name) => [name, { tm: trainer.tm(name, undefined), sigma: trainer.sigma(name, undefined) }]),
    ),
    ...packSpans(soundings, heldOutRatios(trainer)),
  };
}

/** The name that a release's file exports, such as `WORLD_1`. */
export const constantOf = (id: string): string => id.toUpperCase().replaceAll("-", "_");

/** The data stand on one line, which keeps the built package small. */
export function sourceOf(trained: TrainedWorld): string {
  return `// Written by \`pnpm train-world\`. A released id's coefficients never change.
import type { TrainedWorld } from "./trained.js";

// biome-ignore format: generated
export const ${constantOf(trained.id)}: TrainedWorld = ${JSON.stringify(trained)};
`;
}
