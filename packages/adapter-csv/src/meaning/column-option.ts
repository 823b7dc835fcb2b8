import { InputError, type ReadOptions } from "@wetdelay/core";
import { type Field, NAMES } from "./fields.js";
import { type Meaning, meaningOf } from "./heading.js";

/** One entry of `--columns`. */
export interface NamedColumn extends Meaning {
  /** The file's heading. */
  readonly heading: string;
  /** The key is one of our column names, such as `ts_k`, so its unit may be only a part of that name. */
  readonly isOwnName: boolean;
}

/** What the user has said of the columns, and what the table is wanted for. */
export interface Naming {
  readonly named: readonly NamedColumn[];
  /** Headings that are not to be read. */
  readonly skipped: readonly string[];
  /** The table is read for its water vapour alone. */
  readonly isReference: boolean;
}

const SKIP_KEY = "skip";
const FIELD_OF_KEY = new Map(
  Object.entries(NAMES).flatMap(([field, { keys }]) => keys.split(" ").map((key) => [key, field as Field] as const)),
);

/** What a key of `--columns` means: one of our names, perhaps with a unit or a time zone. */
export function meaningOfKey(key: string): Meaning | undefined {
  const field = FIELD_OF_KEY.get(key.trim().toLowerCase());
  const meaning = meaningOf(key);
  return field && meaning?.field !== field ? { field, rank: 0 } : meaning;
}

function namedColumn([key, heading]: readonly [string, string]): NamedColumn {
  const meaning = meaningOfKey(key);
  if (meaning) return { ...meaning, heading, isOwnName: FIELD_OF_KEY.has(key.trim().toLowerCase()) };
  throw new InputError(
    `--columns has the unknown key "${key}". The keys are ${[...FIELD_OF_KEY.keys(), SKIP_KEY].join(", ")}. ` +
      "A key can state the unit, as in pressure_pa, temperature_c or ztd_m",
  );
}

/** Reads `--columns`, and refuses a key that means nothing. */
export function namingOf(columns: ReadOptions["columns"] = {}, isReference = false): Naming {
  const { [SKIP_KEY]: skip, ...rest } = columns;
  const skipped = skip === undefined ? [] : [skip, ...skip.split("+")];
  const all = Object.entries(rest).map(namedColumn);
  // Of `temperature=T` and then `temperature_f=T`, the later is meant, as with any repeated option.
  const isReplaced = ({ field, heading }: NamedColumn, index: number): boolean =>
    all.slice(index + 1).some((later) => later.field === field && later.heading === heading);
  return { named: all.filter((each, index) => !isReplaced(each, index)), skipped, isReference };
}
