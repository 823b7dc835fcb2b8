import type { TmModel } from "./tm-model.js";

/** The aliases that `@wetdelay/models-world` gives its newest models, the better one first. */
const WORLD_ALIASES = ["world-gpt3", "world"];

/** The worldwide model among these: the one that draws on GPT3 where there is one, else the one called `world`. */
export function worldModelAmong(models: readonly TmModel[]): TmModel | undefined {
  return WORLD_ALIASES.flatMap((alias) => models.filter(({ aliases }) => aliases?.includes(alias)))[0];
}
