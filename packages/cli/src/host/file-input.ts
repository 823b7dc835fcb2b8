import { closeSync, openSync, readSync } from "node:fs";
import { InputError } from "@wetdelay/core";
import { HEAD_BYTES } from "@wetdelay/io";
import type { Input } from "@wetdelay/pipeline";
import { isSystemError, systemErrorText } from "../errors.js";

/** All that a thread needs to read a file. */
export interface FilePlace extends Omit<Input, "open"> {
  readonly path: string;
}

/** A file on disk. */
export interface FileInput extends Input {
  readonly place: FilePlace;
}

/** Larger chunks are each mapped afresh by the allocator, and the page faults cost more than the extra reads. */
const CHUNK_BYTES = 1 << 16;

/** Reads are synchronous: over thousands of small files that is several times as fast. */
function* chunksOfFile({ path, size }: FilePlace): Generator<Uint8Array> {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    for (let offset = 0; offset < size; ) {
      // The first chunk is small, since many files are only recognised.
      const buffer = Buffer.allocUnsafeSlow(Math.min(offset === 0 ? HEAD_BYTES : CHUNK_BYTES, size - offset));
      const count = readSync(descriptor, buffer, 0, buffer.length, offset);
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
  return { name: place.name, size: place.size, isNamed: place.isNamed, place, open: () => chunksOfFile(place) };
}

/** Undefined for an input that was given as bytes. */
export const placeOf = (input: Input & Partial<FileInput>): FilePlace | undefined => input.place;
