import type { Source } from "@wetdelay/core";
import { ByteReader } from "./byte-reader.js";

const LINE_FEED = 10;
const UTF16_SAMPLE_BYTES = 256;
/** Bytes 0x80 to 0x9F of Windows-1252, which Node 20's TextDecoder reads as the control characters of Latin-1. */
const WINDOWS_1252_HIGH = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const LATIN1_RUN_BYTES = 8192;

const strictUtf8 = new TextDecoder("utf-8", { fatal: true });

/** The byte order of a file in UTF-16; undefined for any other. */
export function utf16Of(head: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  if (head[0] === 0xfe && head[1] === 0xff) return "utf-16be";
  // Without a byte-order mark, it shows by the zero beside each ASCII character, which most of them are.
  const pairs = Math.min(head.length, UTF16_SAMPLE_BYTES) >> 1;
  let [little, big] = [0, 0];
  for (let pair = 0; pair < pairs; pair++) {
    const [first, second] = [head[2 * pair] as number, head[2 * pair + 1] as number];
    if (first + second < 9) return undefined;
    if (second === 0) little++;
    if (first === 0) big++;
  }
  if (pairs < 2 || Math.max(little, big) <= 0.6 * pairs) return undefined;
  return little > big ? "utf-16le" : "utf-16be";
}

/** A text file's bytes in pieces of at most 256 KiB, with UTF-16 turned into UTF-8. */
export async function* asciiCompatibleChunks(source: Source): AsyncGenerator<Uint8Array, void> {
  const reader = new ByteReader(source.bytes);
  try {
    const utf16 = utf16Of(await reader.look(UTF16_SAMPLE_BYTES));
    if (!utf16) return yield* reader.rest();
    const [decoder, encoder] = [new TextDecoder(utf16), new TextEncoder()];
    for await (const piece of reader.rest()) yield encoder.encode(decoder.decode(piece, { stream: true }));
    yield encoder.encode(decoder.decode());
  } finally {
    await reader.close();
  }
}

/** The text of valid UTF-8; undefined for anything else. */
export function utf8Of(bytes: Uint8Array): string | undefined {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** The text of bytes in Windows-1252. */
export function windows1252Of(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += LATIN1_RUN_BYTES) {
    text += String.fromCharCode(...bytes.subarray(start, start + LATIN1_RUN_BYTES));
  }
  return text.replace(/[\x80-\x9f]/g, (high) => WINDOWS_1252_HIGH.charAt(high.charCodeAt(0) - 0x80));
}

/** Whole lines as text. Each line is UTF-8 or else Windows-1252 on its own, so chunking cannot change the choice. */
export function decodeLines(bytes: Uint8Array): string {
  let text = utf8Of(bytes);
  if (text !== undefined) return text;
  text = "";
  for (let start = 0; start < bytes.length; ) {
    const line = bytes.subarray(start, bytes.indexOf(LINE_FEED, start) + 1 || bytes.length);
    text += utf8Of(line) ?? windows1252Of(line);
    start += line.length;
  }
  return text;
}

/** A whole file or field as text: UTF-16, UTF-8 or, for each line that is not valid UTF-8, Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Of(bytes);
  return utf16 ? new TextDecoder(utf16).decode(bytes) : decodeLines(bytes);
}
