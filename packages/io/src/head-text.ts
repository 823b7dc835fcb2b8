import { decodeText, utf16Of } from "./encoding.js";
import { HEAD_BYTES } from "./limits.js";

/** A full head can end inside a UTF-8 character, which would make its last line look like Windows-1252. */
export function withoutLastCharacter(head: Uint8Array): Uint8Array {
  if (head.length < HEAD_BYTES || utf16Of(head)) return head;
  const lead = head.subarray(-3).findLastIndex((byte) => byte < 0x80 || byte >= 0xc0);
  return lead >= 0 && (head[head.length - 3 + lead] as number) >= 0xc0 ? head.subarray(0, lead - 3) : head;
}

/** Every adapter asks for the text of the same head. */
const texts = new WeakMap<Uint8Array, string>();

/** A file's first bytes as text with `\n` line ends, in whichever encoding it has. For `recognises`. */
export function headText(head: Uint8Array): string {
  let text = texts.get(head);
  if (text === undefined) {
    text = decodeText(withoutLastCharacter(head))
      .replace(/\r{1,8}\n|\r/g, "\n")
      .replaceAll("\ufeff", "")
      .replace(/^\cZ+|(?<!\cZ)\cZ+$/gm, "");
    texts.set(head, text);
  }
  return text;
}
