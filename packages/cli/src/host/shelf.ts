import { readSync, writevSync } from "node:fs";
import { InputError } from "@wetdelay/core";
import type { Shelf } from "@wetdelay/pipeline";

/** A count of bytes that all threads see. */
export const sharedLength = (): BigInt64Array => new BigInt64Array(new SharedArrayBuffer(8));

/** Columns in an open file. Threads that share its `length` each reserve their own part of it. */
export function shelfIn(descriptor: number, length: BigInt64Array = new BigInt64Array(1)): Shelf {
  return {
    put(columns) {
      let bytes = 0;
      for (const column of columns) bytes += column.byteLength;
      const position = Number(Atomics.add(length, 0, BigInt(bytes)));
      if (writevSync(descriptor, columns, position) < bytes)
        throw new InputError("the disk is too full for a scratch file; free some space or set TMPDIR");
      return position;
    },
    get(position, count) {
      const values = new Float64Array(count);
      readSync(descriptor, values, 0, values.byteLength, position);
      return values;
    },
  };
}
