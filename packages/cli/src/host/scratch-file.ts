import { openSync } from "node:fs";
import type { Scratch, Shelf } from "@wetdelay/pipeline";
import { shelfIn } from "./shelf.js";
import type { Temporaries } from "./temporaries.js";

// Apart from `store`, so that the closure does not hold on to the columns.
const restorer = (shelf: Shelf, position: number, count: number) => (): Float64Array => shelf.get(position, count);

/** One file in the temporary folder, made when it is first needed. */
export function scratchFile(temporaries: Temporaries): Scratch {
  let shelf: Shelf | undefined;
  return {
    store(columns) {
      shelf ??= shelfIn(temporaries.opened(openSync(temporaries.scratchPath("series"), "w+")));
      const count = columns.reduce((sum, { length }) => sum + length, 0);
      return restorer(shelf, shelf.put(columns), count);
    },
  };
}
