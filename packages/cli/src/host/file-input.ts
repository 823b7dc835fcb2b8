import { closeSync, openSync, readSync } from "node:fs";
import { InputError } from "@wetdelay/core";
import { HEAD_BYTES } from "@wetdelay/io";
import type { Input } from "@wetdelay/pipeline";
import { isSystemError, systemErrorText } from "../errors.js";

/** All that a thread needs to read a file. */
export interface FilePlace extends Pick<Input, "name" | "size" | "isNamed"> {
  readonly path: string;
  /** Where in the file its bytes start, if it is a slice. */
  readonly start?: number;
}

/** A file on disk. */
export interface FileInput extends Input {
  readonly place: FilePlace;
}

/** Larger chunks are each mapped afresh by the allocator, and the page faults cost more than the extra reads. */
const CHUNK_BYTES = 1 << 16;

/** A buffer that is used again costs no allocation, and at this size stays in the processor's cache. */
const LENT_BYTES = 1 << 18;

/** Reads are synchronous: over thousands of small files that is several times as fast. */
function* chunksOfFile({ path, size, start = 0 }: FilePlace, lent?: Uint8Array): Generator<Uint8Array> {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    for (let offset = 0; offset < size; ) {
      const left = size - offset;
      // The first chunk is small, since many files are only recognised.
      const buffer =
        (offset > 0 && lent) || Buffer.allocUnsafeSlow(Math.min(offset > 0 ? CHUNK_BYTES : HEAD_BYTES, left));
      const count = readSync(descriptor, buffer, 0, Math.min(buffer.length, left), start + offset);
      if (count === 0) throw new InputError("the file became shorter while it was read");
      offset += count;
      yield new Uint8Array(buffer.buffer, 0, count);
    }
  } catch (error) {
    throw isSystemError(error) ? new InputError(`cannot be read: ${systemErrorText(error)}`) : error;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export function fileInput(place: FilePlace): FileInput {
  const { name, size, isNamed, start: offset = 0 } = place;
  return {
    name,
    size,
    isNamed,
    place,
    open: () => chunksOfFile(place),
    lend: () => chunksOfFile(place, new Uint8Array(LENT_BYTES)),
    slice: (start, end) => fileInput({ ...place, start: offset + start, size: end - start }),
  };
}

/** Undefined for an input that was given as bytes. */
export const placeOf = (input: Input & Partial<FileInput>): FilePlace | undefined => input.place;

/** About how much text some inputs hold, for deciding whether threads pay. It compresses about fivefold. */
export const textBytesOf = (inputs: readonly Input[]): number =>
  inputs.reduce((sum, { name, size }) => sum + size * (/\.(zip|gz|z)$/i.test(name) ? 5 : 1), 0);
