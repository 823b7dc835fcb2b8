// The framing of WMO FM 92 GRIB: sections 0 to 5 of edition 1, and only the length of edition 2.
import { unsigned } from "./bytes.js";

/** Where the sections of a GRIB 1 message start in the file. */
export interface Message {
  readonly product: number;
  /** Undefined where the grid is only named by a number. */
  readonly grid: number | undefined;
  /** Undefined where every point has a value. */
  readonly bitmap: number | undefined;
  readonly data: number;
  /** Where the closing `7777` starts. */
  readonly end: number;
}

/** What a scan of a file found. */
interface Scan {
  readonly messages: Message[];
  edition2: number;
  damaged: number;
  /** Whether the last message runs past the end of the file. */
  isCut: boolean;
}

const GRIB = 0x47524942;
const END = 0x37373737;
const LARGE_BIT = 0x800000;
const LARGE_UNIT_BYTES = 120;

/** Whether a message starts here. */
export const startsGrib = (bytes: Uint8Array, at = 0): boolean =>
  unsigned(bytes, at, 4) === GRIB && (bytes[at + 7] === 1 || bytes[at + 7] === 2);

function edition1At(bytes: Uint8Array, start: number): Message {
  const product = start + 8;
  const flags = bytes[product + 7] ?? 0;
  const after = (section: number): number => section + unsigned(bytes, section, 3);
  const grid = flags & 0x80 ? after(product) : undefined;
  const bitmap = flags & 0x40 ? after(grid ?? product) : undefined;
  const data = after(bitmap ?? grid ?? product);
  const length = unsigned(bytes, start + 4, 3);
  const dataLength = unsigned(bytes, data, 3);
  // Over 8 MB, ECMWF counts the length in units of 120 bytes, and keeps the excess where the data's length would be.
  const isLarge = length >= LARGE_BIT && dataLength < LARGE_UNIT_BYTES;
  const end = start + (isLarge ? (length - LARGE_BIT) * LARGE_UNIT_BYTES - dataLength : length - 4);
  return { product, grid, bitmap, data, end };
}

/** Finds a file's messages. ECMWF pads between them with zeros; anything else there is a damaged message. */
export function scan(bytes: Uint8Array): Scan {
  const found: Scan = { messages: [], edition2: 0, damaged: 0, isCut: false };
  let isLost = false;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] === 0) continue;
    const isStart = bytes[at] === 0x47 && startsGrib(bytes, at);
    const message = isStart && bytes[at + 7] === 1 ? edition1At(bytes, at) : undefined;
    const end = message?.end ?? (isStart ? at + unsigned(bytes, at + 8, 8) - 4 : at);
    if (end > (message?.data ?? at) && unsigned(bytes, end, 4) === END) {
      if (message) found.messages.push(message);
      else found.edition2++;
      found.isCut = isLost = false;
      at = end + 3;
    } else if (!isLost) {
      found.damaged++;
      found.isCut = end + 4 > bytes.length || bytes.length - at < 16;
      isLost = true;
    }
  }
  if (found.isCut) found.damaged--;
  return found;
}
