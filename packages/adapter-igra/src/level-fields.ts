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

/** The sum of the shares of the six bytes at an offset. */
function sharesAt(view: DataView, at: number, firstPair: number): number {
  const lastFour = view.getInt32(at + 2, true);
  const first = SHARES[firstPair | view.getUint16(at, true)] as number;
  return (
    (first +
      (SHARES[MIDDLE_PAIR | (lastFour & 0xffff)] as number) +
      (SHARES[LAST_PAIR | (lastFour >>> 16)] as number)) |
    0
  );
}

/** 1 or −1, which have their lowest bit in common; 0 for a field that is no integer. */
const signOf = (sum: number): number => SIGNS[sum >>> VALUE_BITS] as number;

/** The values of the level that was last read, in the file's units. */
export const levelFields = { pressure: 0, height: 0, temperature: 0, humidity: 0, depression: 0 };

// Written out with no branch, these two are half as fast again as a loop. As one, V8 would not inline all their calls.

/** Fills {@link levelFields} from the line at `start`, and says whether each is a right-aligned integer. */
export function readLevelFields(view: DataView, start: number): boolean {
  const pressure = sharesAt(view, start + 9, FULL_WIDTH);
  const height = sharesAt(view, start + 15, AFTER_FLAG);
  const temperature = sharesAt(view, start + 21, AFTER_FLAG);
  const humidity = sharesAt(view, start + 27, AFTER_FLAG);
  const depression = sharesAt(view, start + 33, AFTER_BLANK);
  levelFields.pressure = Math.imul(signOf(pressure), pressure & VALUE_MASK);
  levelFields.height = Math.imul(signOf(height), height & VALUE_MASK);
  levelFields.temperature = Math.imul(signOf(temperature), temperature & VALUE_MASK);
  levelFields.humidity = Math.imul(signOf(humidity), humidity & VALUE_MASK);
  levelFields.depression = Math.imul(signOf(depression), depression & VALUE_MASK);
  return (signOf(pressure) & signOf(height) & signOf(temperature) & signOf(humidity) & signOf(depression)) !== 0;
}

/** Whether the fields that are not kept are integers too. */
export function hasTimeAndWind(view: DataView, start: number): boolean {
  const elapsed = sharesAt(view, start + 2, AFTER_BLANK);
  const direction = sharesAt(view, start + 39, AFTER_BLANK);
  const speed = sharesAt(view, start + 45, AFTER_BLANK);
  return (signOf(elapsed) & signOf(direction) & signOf(speed)) !== 0;
}
