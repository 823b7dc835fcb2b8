import type { Dialect } from "../dialects/dialect.js";
import { DIALECTS } from "../dialects/list.js";
import { meaningOfKey } from "./column-option.js";
import { type Meaning, meaningOf, squash } from "./heading.js";

/** A dialect's own columns come before those of the usual names, and after those of `--columns`. */
export const DIALECT_RANK = -5;

const SIGNATURES = DIALECTS.map((dialect) => ({
  dialect,
  lists: dialect.knownBy.map((list) => list.map(squash)),
}));
const KEYS = new Map(
  DIALECTS.map((dialect) => [
    dialect,
    new Map(Object.entries(dialect.columns ?? {}).map(([heading, key]) => [squash(heading), key])),
  ]),
);

/** The source that a header comes from, if it is a known one. `above` is the text above the header. */
export function dialectOf(headings: readonly string[], above: string): Dialect | undefined {
  const present = new Set(headings.map(squash));
  return SIGNATURES.find(
    ({ dialect, lists }) =>
      lists.some((list) => list.every((heading) => present.has(heading))) && above.includes(dialect.needsAbove ?? ""),
  )?.dialect;
}

const inWords = (heading: string): string => heading.toLowerCase().replace(/\W+/g, "_");

/** Whether a dialect knows a heading as one that is not needed. Only word breaks tell `wet_delay` from `wetDelay`. */
export const isPassedOver = (dialect: Dialect | undefined, heading: string): boolean =>
  dialect?.passedOver?.test(squash(heading)) === true &&
  !Object.keys(dialect.columns ?? {}).some((own) => inWords(own) === inWords(heading));

/** What a heading means in a table of a dialect, or in any table. */
export function meaningIn(dialect: Dialect | undefined, heading: string): Meaning | undefined {
  if (isPassedOver(dialect, heading)) return undefined;
  const key = dialect && KEYS.get(dialect)?.get(squash(heading));
  const meaning = key === undefined ? undefined : meaningOfKey(key);
  return meaning ? { ...meaning, rank: DIALECT_RANK } : meaningOf(heading);
}
