/*
 * A level is eight fields of six bytes, and a loop over their bytes spends its time on mispredicted branches. So each
 * pair of bytes is looked up in a table, which gives its share of the field: its digits' worth in the low bits, and
 * above them the kinds of its bytes. The sum of three shares is the field's value and its shape. A last table gives
 * the sign of each shape that is an integer.
 */
const VALUE_BITS = 20;
const VALUE_MASK = (1 << VALUE_BITS) - 1;
/** Any other byte is of kind 0, so that the tables need filling only for the few pairs that can occur. */
const KIND = { blank: 1, minus: 2, digit: 3 };

const DIGITS = "0123456789";
const NUMERALS = ` -${DIGITS}`;
/** A blank, or the letter of the climatological check that the value before it passed. */
const FLAGS = " ABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** A character's share of a field, at a place counted from the right. A flag counts as a blank. */
function shareOf(character: string, place: number): number {
  const digit = DIGITS.indexOf(character);
  const kind = digit >= 0 ? KIND.digit : character === "-" ? KIND.minus : KIND.blank;
  return (kind << (VALUE_BITS + 2 * place)) + Math.max(digit, 0) * 10 ** place;
}

/** The tables, one after another. Each is for the pairs that end at a place, and start with one of the `firsts`. */
const SHARES = new Int32Array(5 << 16);

/** Fills a table, and gives its start in `SHARES`. */
function pairTable(table: number, firsts: string, place: number): number {
  for (const second of NUMERALS) {
    const share = shareOf(second, place);
    const row = (table << 16) + (second.charCodeAt(0) << 8);
    for (const first of firsts) SHARES[row + first.charCodeAt(0)] = shareOf(first, place + 1) + share;
  }
  return table << 16;
}

/** An integer is blanks, perhaps a minus, and then digits. */
function signsOfShapes(): Int8Array {
  const signs = new Int8Array(4 ** 6);
  const shapeOf = (kinds: string): number => Number.parseInt(kinds.padStart(6, String(KIND.blank)), 4);
  for (let count = 1; count <= 6; count++) {
    const digits = String(KIND.digit).repeat(count);
    signs[shapeOf(digits)] = 1;
    if (count < 6) signs[shapeOf(KIND.minus + digits)] = -1;
  }
  return signs;
}

const LAST_PAIR = pairTable(0, NUMERALS, 0);
const MIDDLE_PAIR = pairTable(1, NUMERALS, 2);
const FULL_WIDTH = pairTable(2, NUMERALS, 4);
const AFTER_BLANK = pairTable(3, " ", 4);
const AFTER_FLAG = pairTable(4, FLAGS, 4);
const SIGNS = signsOfShapes();

/** V8 reaches a short array sooner if it has a buffer of its own, which makes the loop below a fifth faster. */
function integers(...values: number[]): Int32Array {
  const array = new Int32Array(new ArrayBuffer(values.length * Int32Array.BYTES_PER_ELEMENT));
  array.set(values);
  return array;
}

/** The fields of a level, in their order. */
export const FIELD = {
  elapsed: 0,
  pressure: 1,
  height: 2,
  temperature: 3,
  rh: 4,
  depression: 5,
  direction: 6,
  speed: 7,
};
/** Where each starts in its line, and the table for its first pair. */
const STARTS = integers(2, 9, 15, 21, 27, 33, 39, 45);
const FIRST_PAIRS = integers(
  AFTER_BLANK,
  FULL_WIDTH,
  AFTER_FLAG,
  AFTER_FLAG,
  AFTER_FLAG,
  AFTER_BLANK,
  AFTER_BLANK,
  AFTER_BLANK,
);

/** The values of the level that was last read, in the file's units. */
export const levelFields = integers(...STARTS).fill(0);

/** Fills {@link levelFields} from the line at `start`, and says whether each field is a right-aligned integer. */
export function readLevelFields(view: DataView, start: number): boolean {
  for (let field = 0; field < STARTS.length; field++) {
    const at = (start + (STARTS[field] as number)) | 0;
    const lastFour = view.getInt32(at + 2, true);
    const first = SHARES[(FIRST_PAIRS[field] as number) | view.getUint16(at, true)] as number;
    const middle = SHARES[MIDDLE_PAIR | (lastFour & 0xffff)] as number;
    const sum = (first + middle + (SHARES[LAST_PAIR | (lastFour >>> 16)] as number)) | 0;
    const sign = SIGNS[sum >>> VALUE_BITS] as number;
    if (sign === 0) return false;
    levelFields[field] = Math.imul(sign, sum & VALUE_MASK);
  }
  return true;
}
