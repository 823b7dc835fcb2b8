const BLOCK_BYTES = 4096;
const [TAB, LINE_FEED, CARRIAGE_RETURN, SPACE] = [9, 10, 13, 32];

/** Zeros count as blank for the sake of UTF-16, but not on their own, as in a binary file. */
function isBlankLines(bytes: Uint8Array, start: number, end: number): boolean {
  let hasLineEnd = false;
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    if (byte === LINE_FEED || byte === CARRIAGE_RETURN) hasLineEnd = true;
    else if (byte !== SPACE && byte !== TAB && byte !== 0) return false;
    else if (!hasLineEnd && at - start > 256) return false;
  }
  return hasLineEnd;
}

/** How many bytes lie in blocks of 4 KiB that hold only blank lines. A block of data is left at its first bytes. */
export function blankLineBytes(bytes: Uint8Array): number {
  let count = 0;
  for (let start = 0; start < bytes.length; start += BLOCK_BYTES) {
    const end = Math.min(start + BLOCK_BYTES, bytes.length);
    if (isBlankLines(bytes, start, end)) count += end - start;
  }
  return count;
}
