import type { Field } from "./fields.js";
import { type Meaning, squash } from "./heading.js";

/** The parts of a time in their usual order. A data frame adds `.1` to the second of two equal headings. */
const PARTS: readonly (readonly [Field, RegExp])[] = [
  ["year", /^(?:y|yy|yyyy|yr|year)$/],
  ["month", /^(?:m|mm|mo|mon|month)$/],
  ["day", /^(?:d|dd|dy|day)$/],
  ["hour", /^(?:h|hh|hr|hour)$/],
  ["minute", /^(?:mm?1?|mi|mn|min|minute)$/],
  ["second", /^(?:s|ss|sec|second)$/],
];

/** The parts of a time that only their order names, as in `YYYY MM DD HH MM SS` or `Y M D H`, by their index. */
export function dateLetters(headings: readonly string[]): Map<number, Meaning> {
  const names = headings.map(squash);
  const start = names.findIndex((_, at) => PARTS.slice(0, 3).every(([, part], n) => part.test(names[at + n] ?? "")));
  const [, month = "", day = ""] = start < 0 ? [] : names.slice(start);
  const meanings = new Map<number, Meaning>();
  for (const [offset, [field, part]] of start < 0 ? [] : PARTS.entries()) {
    const name = names[start + offset] ?? "";
    // After spelt-out words, H can be a humidity, mm the rain, and S a speed.
    const isOther = (/^[hs]$/.test(name) && day.length > 1) || (/^mm?1?$/.test(name) && !/^mm?$/.test(month));
    if (!part.test(name) || isOther) break;
    if (/^(?:.|mm?1?)$/.test(name)) meanings.set(start + offset, { field, rank: 0 });
  }
  return meanings;
}
