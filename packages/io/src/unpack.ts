import { isInputError, type Problem, problem, type Source } from "@wetdelay/core";
import type { Container } from "./archive/container.js";
import { ArchiveLimitError, CorruptError } from "./archive/errors.js";
import { type ExpansionGuard, expansionGuard } from "./archive/expansion-guard.js";
import { gunzip, isGzip } from "./archive/gzip.js";
import { isCompress, uncompress } from "./archive/lzw.js";
import { officeKindOf } from "./archive/office.js";
import { isTar, tarEntries } from "./archive/tar.js";
import { isZip, zipEntries } from "./archive/zip.js";
import { ByteReader } from "./byte-reader.js";
import type { PeekedSource } from "./bytes.js";
import { HEAD_BYTES, LIMITS } from "./limits.js";

/** A checksum comes after its data. Holding this much back means that a smaller corrupt file gives no bytes at all. */
const HELD_BACK_BYTES = 8 * 2 ** 20;

/** What the layers of one file share. */
interface Unpacking {
  readonly guard: ExpansionGuard;
  /** The errors that the caller has had. One cut fails every layer around it with the same error. */
  readonly reported: Set<unknown>;
}

async function* heldBack(reader: ByteReader): AsyncGenerator<Uint8Array, void> {
  const held: Uint8Array[] = [];
  while (reader.position < HELD_BACK_BYTES) {
    const piece = await reader.takeSome();
    if (piece.length === 0) break;
    held.push(piece);
  }
  if (reader.failure instanceof CorruptError) throw reader.failure;
  for (let piece = held.shift(); piece; piece = held.shift()) yield piece;
  yield* reader.rest();
}

const oneFile = (decode: (reader: ByteReader) => AsyncIterable<Uint8Array>): Container =>
  async function* entries(reader, name, guard) {
    yield { name, bytes: guard(decode(reader)) };
  };

function containerOf(head: Uint8Array, fileName: string): Container | undefined {
  if (isGzip(head)) return oneFile(gunzip);
  if (isCompress(head)) return oneFile(uncompress);
  if (isZip(head)) return officeKindOf(head, fileName) ? undefined : zipEntries;
  // tar has no checksum of its members, so it waits for that of the layer around it.
  return isTar(head) ? (reader, name) => tarEntries(new ByteReader(heldBack(reader)), name) : undefined;
}

async function* notingErrors(bytes: AsyncIterable<Uint8Array>, reported: Set<unknown>): AsyncGenerator<Uint8Array> {
  try {
    yield* bytes;
  } catch (error) {
    reported.add(error);
    throw error;
  }
}

async function* unpackLayer(
  name: string,
  reader: ByteReader,
  depth: number,
  unpacking: Unpacking,
): AsyncGenerator<PeekedSource | Problem> {
  const { guard, reported } = unpacking;
  try {
    const head = await reader.look(HEAD_BYTES);
    const container = containerOf(head, name);
    if (head.length === 0 || (!container && reader.failure instanceof CorruptError)) reader.throwFailure();
    if (!container) {
      const wasPacked = depth > 0;
      yield { name, head, wasPacked, bytes: notingErrors(wasPacked ? heldBack(reader) : reader.rest(), reported) };
      return reader.throwFailure();
    }
    if (depth >= LIMITS.archiveDepth) {
      throw new ArchiveLimitError(`archives are nested over ${LIMITS.archiveDepth} deep, which is the limit`);
    }
    let isEmpty = true;
    for await (const entry of container(reader, name, guard)) {
      isEmpty = false;
      if ("kind" in entry) yield entry;
      else yield* unpackLayer(entry.name, new ByteReader(entry.bytes), depth + 1, unpacking);
    }
    if (isEmpty) yield problem("error", { file: name }, "the archive holds no files");
  } catch (error) {
    if (!reported.has(error)) {
      if (!isInputError(error)) throw error;
      reported.add(error);
      yield problem("error", { file: name }, error.message);
    }
    if (error instanceof ArchiveLimitError && depth > 0) throw error;
  } finally {
    await reader.close();
  }
}

const isPeeked = (source: Source): source is PeekedSource => "head" in source && source.head instanceof Uint8Array;

/**
 * The plain files in a source: itself, or what it holds where its content is gzip, zip, tar or Unix .Z, in any
 * nesting. A member is named `archive.zip/member`; a gzip or .Z keeps its file's name.
 *
 * Read a file's `bytes` before asking for the next file, or look only at its `head`, which is cheap. A cut or corrupt
 * archive is reported once: `bytes` throws an `InputError` after its last good chunk or, where nobody was reading,
 * a problem is yielded. The source is closed when the loop ends.
 *
 * @example
 * for await (const file of unpack({ name, bytes })) {
 *   console.log("kind" in file ? file.cause : file.name);
 * }
 */
export async function* unpack(source: Source): AsyncGenerator<PeekedSource | Problem> {
  if (isPeeked(source) && !containerOf(source.head, source.name)) {
    yield source;
    return;
  }
  const reader = new ByteReader(source.bytes);
  yield* unpackLayer(source.name, reader, 0, { guard: expansionGuard(reader), reported: new Set() });
}
