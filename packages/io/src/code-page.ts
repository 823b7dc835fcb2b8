import { type Problem, problem, UsageError } from "@wetdelay/core";
import { chunksOf, hasSignature, type PeekedSource } from "./bytes.js";
import { utf8Of, utf16Of, windows1252Of } from "./encoding.js";
import { withoutLastCharacter } from "./head-text.js";
import { HEAD_BYTES } from "./limits.js";

const LINE_ENDS = new Set([10, 13]);
const ESCAPE = 27;
const QUOTED_CHARACTERS = 24;

/** What text in another code page looks like when it is read as Windows-1252. */
const FOREIGN_SIGNS = [
  // Bytes that Windows-1252 does not have.
  /[\x81\x8d\x8f\x90\x9d]/,
  // A word of another script has no ASCII letters, and a Western one hardly ever three accents in a row.
  /([^\0-\xa0–—…“”‘’°±])(?!\1\1)[^\0-\xa0–—…“”‘’°±]{2}/,
  /([^\0-\xa0])(?!\1\1\1)[^\0-\xa0]{3}/,
  // The letters of Central European, DOS and Macintosh code pages fall on signs.
  /[a-z][³¹£¥¿¾¼½¶¡¦¬¢¤‚„†‡ˆ‰‹›ƒŸ][a-z]/i,
];

function nameOf(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** Whether `--encoding` can take a label: one of the WHATWG Encoding Standard, such as `windows-1251`, `gbk` or `sjis`. */
export function isKnownEncoding(label: string): boolean {
  return nameOf(label) !== undefined;
}

/** Whether a file has no code page to choose: it is binary, or shows itself to be UTF-8 or UTF-16. */
function isSettled(head: Uint8Array): boolean {
  if (hasSignature(head, "\xef\xbb\xbf") || utf16Of(head) || head.subarray(0, 1024).includes(0)) return true;
  let [controls, highs] = [0, 0];
  for (const byte of head) {
    if (byte >= 0x80) highs++;
    else if (byte < 9 || (byte > 13 && byte < 32 && byte !== ESCAPE)) controls++;
  }
  return controls > 2 + head.length / 50 || (highs > 0 && utf8Of(withoutLastCharacter(head)) !== undefined);
}

/** Decodes piece by piece; without a piece, it gives what is left. */
function decoderOf(name: string): (piece?: Uint8Array) => string {
  if (name === "windows-1252") return (piece = new Uint8Array()) => windows1252Of(piece);
  const decoder = new TextDecoder(name);
  return (piece) => decoder.decode(piece, { stream: piece !== undefined });
}

async function* asUtf8(source: PeekedSource, name: string): AsyncGenerator<Uint8Array, void> {
  const [decode, encoder] = [decoderOf(name), new TextEncoder()];
  for await (const chunk of chunksOf(source)) {
    // A file given as one array could be longer than a string may be.
    for (let at = 0; at < chunk.length; at += 1 << 20) yield encoder.encode(decode(chunk.subarray(at, at + (1 << 20))));
  }
  yield encoder.encode(decode());
}

/**
 * A text file in a code page, as UTF-8. A binary file passes untouched, and so does one that has a byte-order mark or
 * is plainly UTF-8 or UTF-16, so that one encoding can be given for a folder of mixed files.
 *
 * @throws UsageError where the encoding is not known.
 */
export function recoded(source: PeekedSource, encoding: string): PeekedSource {
  const name = nameOf(encoding);
  if (name === undefined) {
    throw new UsageError(`--encoding ${encoding} is not known; give a name such as windows-1251, iso-8859-2 or gbk`);
  }
  if (name.startsWith("utf-") || isSettled(source.head)) return source;
  const head = new TextEncoder().encode(decoderOf(name)(source.head)).subarray(0, HEAD_BYTES);
  return { name: source.name, head, bytes: asUtf8(source, name) };
}

/** A note for a text file whose first 16 KiB are not UTF-8, and do not look like the Windows-1252 that they are read as. */
export function encodingProblem({ name, head }: PeekedSource): Problem | undefined {
  if (utf8Of(head) !== undefined || isSettled(head)) return undefined;
  const whole = withoutLastCharacter(head);
  for (let start = 0, end = 0, line = 1; end <= whole.length; end++) {
    if (end < whole.length && !LINE_ENDS.has(whole[end] as number)) continue;
    const bytes = whole.subarray(start, end);
    const text = utf8Of(bytes) === undefined ? windows1252Of(bytes) : "";
    const at = FOREIGN_SIGNS.map((sign) => text.search(sign)).find((index) => index >= 0);
    if (at !== undefined) {
      const quoted = text.slice(Math.max(0, at - 4), at + QUOTED_CHARACTERS).replace(/\p{Cc}/gu, "?");
      const cause = `the text is not UTF-8 and is read as Windows-1252, which it does not look like ("${quoted}"); give its code page with --encoding, such as windows-1251, windows-1250, gbk or shift_jis`;
      return { ...problem("note", { file: name, line }, cause), topic: "encoding" };
    }
    if (whole[end] === 10 || whole[end + 1] !== 10) line++;
    start = end + 1;
  }
  return undefined;
}
