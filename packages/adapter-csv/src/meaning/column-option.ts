import { InputError, type ReadOptions } from "@wetdelay/core";
import { type Field, NAMES } from "./fields.js";
import { meaningOf } from "./heading.js";
import type { Unit } from "./quantities.js";

/** One entry of `--columns`. */
export interface NamedColumn {
  readonly field: Field;
  /** The file's heading. */
  readonly heading: string;
  readonly unit?: Unit;
  /** The key is one of our column names, such as `ts_k`, so its unit may be only a part of that name. */
  readonly isOwnName: boolean;
}

const FIELD_OF_KEY = new Map(
  Object.entries(NAMES).flatMap(([field, { keys }]) => keys.split(" ").map((key) => [key, field as Field] as const)),
);

/** Reads `--columns`, and refuses a key that means nothing. */
export function namedColumns(columns: ReadOptions["columns"] = {}): NamedColumn[] {
  return Object.entries(columns).map(([key, heading]) => {
    const ownField = FIELD_OF_KEY.get(key.trim().toLowerCase());
    const meaning = meaningOf(key);
    const field = ownField ?? meaning?.field;
    if (field) return { field, heading, unit: meaning?.unit, isOwnName: ownField !== undefined };
    throw new InputError(
      `--columns has the unknown key "${key}". The keys are ${[...FIELD_OF_KEY.keys()].join(", ")}. ` +
        "A key can state the unit, as in pressure_pa, temperature_c or ztd_m",
    );
  });
}
