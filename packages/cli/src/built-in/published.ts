import type { Plugin } from "@wetdelay/core";
import { globalModels } from "@wetdelay/models-global";
import { malaysiaModels } from "@wetdelay/models-malaysia";
import { regionalModels } from "@wetdelay/models-regional";
import { tropicModels } from "@wetdelay/models-tropic";
import { worldModels } from "@wetdelay/models-world";

/** The plugins that come with the command. */
export const PUBLISHED_PLUGINS: readonly Plugin[] = [
  worldModels,
  globalModels,
  tropicModels,
  malaysiaModels,
  regionalModels,
];
