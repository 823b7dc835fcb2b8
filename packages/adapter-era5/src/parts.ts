import { type Field, isWithin, type Problem, UsageError } from "@wetdelay/core";
import { assemble } from "./assemble.js";
import type { Part } from "./block.js";
import { GROUND_M } from "./surface/ground.js";

/**
 * The `topic` of a problem that says what a file lacks by itself. Other files may supply that, so a program that calls
 * {@link joinEra5Parts} drops these problems, and reports the ones that it returns.
 */
export const ERA5_INCOMPLETE = "era5-incomplete";

/** What a user can add to ERA5's files. */
export interface Era5JoinOptions {
  /** `--era5-height`: the height of ERA5's own ground above sea level, for single levels that come without `z`. */
  readonly groundHeightM?: number;
}

/** Each field that is read carries its file's variables, for joining. */
const PART = Symbol("ERA5 part");
const partOf = (field: Field): Part | undefined => (field as { readonly [PART]?: Part })[PART];

/** What a file gives and lacks by itself. One that gives nothing is still a field, which covers no place. */
export function recordsOf(part: Part): (Field | Problem)[] {
  const { fields, problems, unusable } = assemble([part]);
  const lack = problems.find(({ severity }) => severity === "error")?.cause;
  const empty = unusable.map(
    (rest): Field => ({
      kind: "field",
      id: "era5",
      origin: { file: part.file },
      ...rest,
      hasProfiles: false,
      lacks: () => lack,
      weatherAt: () => undefined,
      profiles: () => [],
    }),
  );
  return [
    ...problems.map((each) => ({ ...each, topic: ERA5_INCOMPLETE })),
    ...[...fields, ...empty].map((field) => ({ ...field, [PART]: part })),
  ];
}

/**
 * Joins ERA5 files among which variables, levels or periods were split, and gives single levels their ground. Files
 * are joined where they have the same grid. Fields from other sources are returned as they are.
 *
 * @returns The fields to use in place of those given, and what the files lack even together.
 *
 * @example
 * const joined = joinEra5Parts(fields, { groundHeightM: 35 });
 * const plugin = fieldPlugin(joined.filter((each) => each.kind === "field"));
 */
export function joinEra5Parts(fields: readonly Field[], { groundHeightM }: Era5JoinOptions = {}): (Field | Problem)[] {
  if (groundHeightM !== undefined && !isWithin(groundHeightM, GROUND_M))
    throw new UsageError(`--era5-height must be from ${GROUND_M[0]} to ${GROUND_M[1]} m`);
  const joined = assemble([...new Set(fields.flatMap((field) => partOf(field) ?? []))], groundHeightM);
  return [...fields.filter((field) => !partOf(field)), ...joined.fields, ...joined.problems];
}
