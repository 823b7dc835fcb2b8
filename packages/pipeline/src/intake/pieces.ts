/*
 * Lets threads share one large IGRA file. Each piece starts at a sounding's header, and runs on through the first
 * header of the next piece. So its last sounding ends just as it does in the whole file, and the reader's report that
 * the piece is cut at that header gives the piece's count of lines.
 */
import { type Adapter, isInputError, type Problem } from "@wetdelay/core";
import { HEAD_BYTES, readAllBytes } from "@wetdelay/io";
import type { Input, Readers } from "../host.js";
import { type OnBytes, sourceOf } from "./inputs.js";
import type { Item } from "./read-input.js";

/** The topic of the IGRA reader's error for a file that ends inside a sounding. */
const CUT_SOUNDING = "igra-cut-sounding";
/** Holds the rest of a long sounding, and then the head of the next piece. */
const SEARCH_BYTES = 4 * HEAD_BYTES;
const PLAIN_ASCII = /^[ -~\r\n]*$/;

const isCut = (item: Item): item is Problem => item.kind === "problem" && item.topic === CUT_SOUNDING;

/** Empty where the file cannot be read: its reader will say why. */
async function textAt(input: Input, start: number): Promise<string> {
  const slice = input.slice?.(start, Math.min(input.size, start + SEARCH_BYTES));
  try {
    return slice ? new TextDecoder("latin1").decode(await readAllBytes(sourceOf(slice))) : "";
  } catch (error) {
    if (!isInputError(error)) throw error;
    return "";
  }
}

/**
 * The length of the header that a text starts with, if a piece can start there; or else 0. A piece is recognised
 * like any file, so its head must leave no doubt of its format or its encoding.
 */
async function headerLength(text: string, igra: Adapter): Promise<number> {
  if (text.length < HEAD_BYTES || !PLAIN_ASCII.test(text.slice(0, HEAD_BYTES))) return 0;
  const bytes = new TextEncoder().encode(/^#.*\r?\n/.exec(text)?.[0]);
  if (!igra.recognises(bytes, "")) return 0;
  for await (const item of igra.read({ name: "", bytes })) if (isCut(item)) return bytes.length;
  return 0;
}

/** Pieces of about so many bytes. A file that is packed, or that does not start as plain IGRA text, stays whole. */
export async function piecesOf(input: Input, igra: Adapter, pieceBytes: number): Promise<Input[]> {
  if (!input.slice || (await headerLength(await textAt(input, 0), igra)) === 0) return [input];
  const pieces: Input[] = [];
  let start = 0;
  for (let near = pieceBytes; near < input.size; near = Math.max(near, start) + pieceBytes) {
    const text = await textAt(input, near);
    const offset = text.indexOf("\n#") + 1;
    const length = offset > 0 ? await headerLength(text.slice(offset), igra) : 0;
    if (length === 0) continue;
    pieces.push(input.slice(start, near + offset + length));
    start = near + offset;
  }
  return [...pieces, input.slice(start, input.size)];
}

/** Gives the items of a file's pieces, taken in order, the lines and the messages that the whole file has. */
class PieceJoiner {
  private linesBefore = 0;
  private isGivenUp = false;
  /** The reader gives each note once for a file. */
  private readonly notes = new Set<string>();

  join(items: readonly Item[], isLast: boolean): Item[] {
    if (this.isGivenUp) return [];
    const endLine = (isLast ? undefined : items.find(isCut)?.line) ?? Infinity;
    const joined: Item[] = [];
    for (const item of items) {
      const place = item.kind === "problem" ? item : item.kind === "column" ? item.origin : undefined;
      if ((place?.line ?? 0) >= endLine || this.isRepeatedNote(item)) continue;
      if (place?.line !== undefined) Object.assign(place, { line: place.line + this.linesBefore });
      joined.push(item);
    }
    // Where a limit stops the reader before the end of a piece, it would not have read on in the whole file either.
    this.isGivenUp = endLine === Infinity;
    this.linesBefore += endLine - 1;
    return joined;
  }

  private isRepeatedNote(item: Item): boolean {
    if (item.kind !== "problem" || item.severity !== "note") return false;
    const isRepeated = this.notes.has(item.cause);
    this.notes.add(item.cause);
    return isRepeated;
  }
}

/** The items of one input, whose pieces threads are reading. */
export async function* itemsOfPieces(
  pieces: readonly Input[],
  readers: Readers,
  onBytes: OnBytes,
): AsyncGenerator<Iterable<Item>> {
  const joiner = pieces.length > 1 ? new PieceJoiner() : undefined;
  for (const piece of pieces) {
    const items: Item[] = [];
    for await (const batch of readers.itemsOf(piece)) {
      if (joiner) for (const item of batch) items.push(item);
      else yield batch;
    }
    if (joiner) yield joiner.join(items, piece === pieces.at(-1));
    await onBytes(piece.size);
  }
}
