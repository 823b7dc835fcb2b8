import { InputError, type Source } from "@wetdelay/core";
import { LIMITS } from "./limits.js";

/** A source whose first bytes have been looked at. Its `bytes` still start at the beginning. */
export interface PeekedSource extends Source {
  /** The first 16 KiB, or all of a shorter file. */
  readonly head: Uint8Array;
  /** Set by `unpack`: whether it came out of an archive or was compressed. */
  readonly wasPacked?: boolean;
}

/** A source's bytes as chunks, however they were given. */
export async function* chunksOf({ bytes }: Source): AsyncGenerator<Uint8Array, void> {
  if (bytes instanceof Uint8Array) yield bytes;
  else yield* bytes;
}

/** Joins chunks into one array. */
export function concatBytes(chunks: readonly Uint8Array[]): Uint8Array {
  if (chunks.length === 1 && chunks[0]) return chunks[0];
  const joined = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}

/** A whole file in memory, for formats that cannot be streamed. */
export async function readAllBytes(source: Source, maxBytes: number = LIMITS.wholeFileBytes): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunksOf(source)) {
    length += chunk.length;
    if (length > maxBytes) throw new InputError(`the file is over ${maxBytes} bytes, the limit for this format`);
    chunks.push(chunk);
  }
  return concatBytes(chunks);
}

/** Whether the bytes at an offset are those of a signature, which has one character for each byte. */
export function hasSignature(bytes: Uint8Array, signature: string, offset = 0): boolean {
  for (let index = 0; index < signature.length; index++) {
    if (bytes[offset + index] !== signature.charCodeAt(index)) return false;
  }
  return true;
}

/** An unsigned little-endian integer. Bytes past the end count as zero. */
export function littleEndian(bytes: Uint8Array, offset: number, width: number): number {
  let value = 0;
  for (let index = offset + width - 1; index >= offset; index--) value = value * 256 + (bytes[index] ?? 0);
  return value;
}
