/** The decimal mark. */
export type DecimalMark = "." | ",";

const MISSING_WORD =
  /^(?:|n\.?\/?a\.?|#n\/a|#nv|<na>|-?nan|nat|null|none|nil|missing|nd|m|mm|\\n|[-–—]+|\/+|\*+|\.|\?)$/i;
const MISSING_NUMBER = /^-?(?:9{2,}(?:\.9+)?|9\.9+|8888|7777|6999|7999|32767|32768)$/;
/** 1,013 or 1.013: a thousand or so, or a little over one. */
const TWO_WAYS = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const DECIMAL = /^[-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d{1,2})?$/i;
const GROUPED = /^([-+]?[1-9]\d{0,2}([.,'’\s])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d+))?$/;
const POINT = 46;
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

/** Whether a trimmed cell is a way of writing "no value". */
export const isMissingWord = (text: string): boolean => MISSING_WORD.test(text);

/** Whether a number looks like a code for "no value". Some, such as 999.9 hPa, can also be real. */
export const isMissingNumber = (value: number): boolean => MISSING_NUMBER.test(String(value));

/** Whether a cell's value depends on which mark is the decimal one. */
export const readsTwoWays = (text: string): boolean => TWO_WAYS.test(text.replace("−", "-"));

/** The decimal mark that a cell proves, if any. */
export function markShownBy(text: string): DecimalMark | undefined {
  if (text.at(-4) !== "." && !Number.isNaN(plainNumber(text, POINT))) return text.includes(".") ? "." : undefined;
  if (readsTwoWays(text)) return undefined;
  const signed = text.replace("−", "-");
  return (DECIMAL.test(signed) ? /[.,]/.exec(signed)?.[0] : GROUPED.exec(signed)?.[3]) as DecimalMark | undefined;
}

/**
 * The fast path: digits with at most a minus and the given mark; NaN for anything else.
 * Up to 15 digits and their power of ten are exact doubles, so the quotient is correctly rounded.
 */
export function plainNumber(text: string, markCode: number): number {
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  let digits = 0;
  let markAt = -1;
  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 48 && code <= 57) digits = digits * 10 + (code - 48);
    else if (code === markCode && markAt < 0) markAt = index;
    else return NaN;
  }
  const count = text.length - start - (markAt < 0 ? 0 : 1);
  if (count < 1 || count > 15) return NaN;
  const size = markAt < 0 ? digits : digits / (POWERS_OF_TEN[text.length - 1 - markAt] as number);
  return start === 1 ? -size : size;
}

/** A trimmed cell as a number, or NaN. `mark` matters only to a cell that reads two ways. */
export function parseNumber(cell: string, mark: DecimalMark | undefined): number {
  if (cell.length > 40) return NaN;
  // Every cell of a table's first rows comes here, and most are plain. Three decimals may be a group of digits.
  const plain = mark === "." || cell.at(-4) !== "." ? plainNumber(cell, POINT) : NaN;
  if (!Number.isNaN(plain)) return plain;
  const text = cell
    .normalize("NFKC")
    .replace(/^'/, "")
    .replace(/^[−–]/, "-")
    .replace(/^(\d.*)-$/, "-$1");
  if (TWO_WAYS.test(text)) {
    return mark === undefined ? NaN : Number(text.replace(/[.,]/, text.includes(mark) ? "." : ""));
  }
  if (DECIMAL.test(text)) return Number(text.replace(",", "."));
  const grouped = GROUPED.exec(text);
  return grouped ? Number(`${grouped[1]?.replace(/[^-\d]/g, "")}.${grouped[4] ?? 0}`) : NaN;
}

const ANGLE =
  /^([NSEW]?)\s*([-+−]?)(\d{1,3}(?:[.,]\d+)?)(?:[°º:d\s]\s*(?:(\d\d?(?:[.,]\d+)?)(?:['′’:\s]\s*(?:(\d\d?(?:[.,]\d+)?)(?:["″”]|'')?)?)?)?)?\s*([NSEW]?)$/i;

/** An angle written as `110.96 W` or `32°13'48"N`, or NaN. `hemispheres` is `NS` or `EW`. */
export function parseAngleDeg(text: string, hemispheres: string): number {
  const match = text.length > 40 ? null : ANGLE.exec(text);
  if (!match) return NaN;
  const [degrees = 0, minutes = 0, seconds = 0] = match.slice(3, 6).map((part = "0") => Number(part.replace(",", ".")));
  const letter = `${match[1]}${match[6]}`.toUpperCase();
  const isMinus = match[2] === "-" || match[2] === "−";
  const isNegativeSide = letter === hemispheres[1];
  if (letter.length > 1 || !hemispheres.includes(letter) || minutes >= 60 || seconds >= 60) return NaN;
  if (isMinus && letter === hemispheres[0]) return NaN;
  return (isMinus || isNegativeSide ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600);
}
