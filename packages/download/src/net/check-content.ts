import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { HEAD_BYTES, headText } from "@wetdelay/io";
import { Fault } from "./faults.js";

/**
 * Throws a `Fault` unless the file at a path is what was asked for, and whole. `isOpenEnded`: the reply had neither a
 * length nor chunks, so a break looked like its end.
 */
export type ContentCheck = (path: string, bytes: number, isOpenEnded: boolean) => Promise<void>;

/** A zip ends with a record of 22 bytes, and a comment of up to 65,535. */
const END_RECORD_BYTES = 22;
const LONGEST_TAIL_BYTES = END_RECORD_BYTES + 0xffff;

export const headOf = (path: string): Promise<Uint8Array> => buffer(createReadStream(path, { end: HEAD_BYTES - 1 }));

export function wrongContent(head: Uint8Array, expected: string): Fault {
  if (head.length === 0) return new Fault("passing", "the server sent an empty file");
  const sent = /^\s*</.test(headText(head)) ? "a web page (HTML), perhaps an error or a login," : "something else";
  return new Fault("lasting", `the server sent ${sent} in place of ${expected}`);
}

/** An open-ended text must end with a whole line, or with the brace that closes JSON. */
export const checkLastLine: ContentCheck = async (path, bytes, isOpenEnded) => {
  if (isOpenEnded && !/[\n}]/.test(String(await buffer(createReadStream(path, { start: Math.max(0, bytes - 1) })))))
    throw new Fault("passing", "the file that the server sent is cut short");
};

/** The end is checked too: a body without Content-Length can be cut with no other sign. */
export const checkZip: ContentCheck = async (path, bytes) => {
  const head = await headOf(path);
  if (Buffer.from(head).toString("latin1", 0, 2) !== "PK") throw wrongContent(head, "a zip");
  const tail = await buffer(createReadStream(path, { start: Math.max(0, bytes - LONGEST_TAIL_BYTES) }));
  const endAt = tail.lastIndexOf("PK\x05\x06", -END_RECORD_BYTES, "latin1");
  if (endAt < 0) throw new Fault("passing", "the zip that the server sent is cut short");
};
