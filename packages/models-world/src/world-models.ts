import type { Plugin, TmModel, TrainingSpan } from "@wetdelay/core";
import type { ClimateSource } from "./climate.js";
import { predictorOf, USES } from "./predictor.js";
import { unpackSpans } from "./spans.js";
import type { TrainedWorld } from "./trained.js";
import { WORLD_1 } from "./world-1.js";

const NAME = "@wetdelay/models-world";
/** The oldest first. The alias `world` names the last. */
const RELEASES: readonly TrainedWorld[] = [WORLD_1];

function modelOf(trained: TrainedWorld, source?: ClimateSource): TmModel {
  const suffix = source ? "-gpt3" : "";
  const id = trained.id + suffix;
  let spans: TrainingSpan[] | undefined;
  return {
    id,
    aliases: trained === RELEASES.at(-1) ? [`world${suffix}`] : [],
    family: "global",
    source: {
      text: `wetdelay's own worldwide model: a small neural network, trained on ${trained.data}.`,
      readIn: "the output of its training",
      note: "It is unpublished and has had no peer review. The south, the poles and December to May are thinly sounded.",
    },
    needs: ["tsK"],
    uses: USES,
    get fittedTo() {
      spans ??= unpackSpans(trained);
      return spans;
    },
    predict: predictorOf(id, trained.forms, source),
  };
}

/** `world-1`, also called `world`: Tm anywhere, from surface weather and the wet delay. */
export const worldModels: Plugin = { name: NAME, models: RELEASES.map((trained) => modelOf(trained)) };

/**
 * `world-1-gpt3`, also called `world-gpt3`, which draws on GPT3's climate as well.
 *
 * @example
 * const gpt3 = gpt3Plugin(readFileSync("gpt3_5.grd", "utf8"));
 * createRegistry().use(gpt3).use(worldGpt3Plugin(gpt3)).get("world-1-gpt3");
 */
export function worldGpt3Plugin(gpt3: ClimateSource): Plugin {
  return {
    name: NAME,
    models: RELEASES.filter(({ forms }) => forms.gpt3Humid).map((trained) => modelOf(trained, gpt3)),
  };
}
