import { openSync, readSync, writevSync } from "node:fs";
import { InputError } from "@wetdelay/core";
import type { Scratch } from "@wetdelay/pipeline";
import type { Temporaries } from "./temporaries.js";

function restorer(descriptor: number, position: number, bytes: number): () => Float64Array {
  return () => {
    const values = new Float64Array(bytes / Float64Array.BYTES_PER_ELEMENT);
    readSync(descriptor, values, 0, bytes, position);
    return values;
  };
}

/** One file in the temporary folder, made when it is first needed. */
export function scratchFile(temporaries: Temporaries): Scratch {
  let descriptor: number | undefined;
  let length = 0;
  return {
    store(columns) {
      descriptor ??= temporaries.opened(openSync(temporaries.scratchPath("series"), "w+"));
      const position = length;
      let bytes = 0;
      for (const column of columns) bytes += column.byteLength;
      length += bytes;
      if (writevSync(descriptor, columns, position) < bytes)
        throw new InputError("the disk is too full for a scratch file; free some space or set TMPDIR");
      return restorer(descriptor, position, bytes);
    },
  };
}
