/** A value of an option, and the pattern of the files that it is for. Without one, it is for all. */
export interface Scoped<Value> {
  /** A file's name or path, in which `*` and `?` stand for any characters and for one. */
  readonly files?: string;
  /** The value. */
  readonly value: Value;
}

export const isScoped = (value: unknown): value is Scoped<unknown> =>
  typeof value === "object" && value !== null && "value" in value;

/**
 * Splits `met*.csv=8`. Where a value can itself hold an equals sign, what precedes it names files only if it has a
 * dot, a slash or a wildcard.
 */
export function scoped<Value>(text: string, parse: (text: string) => Value, valueHoldsEquals: boolean): Scoped<Value> {
  const [, files, value] = (valueHoldsEquals ? /^([^=,]*[.*?/\\][^=,]*)=(.*)$/s : /^(.+)=(.*)$/s).exec(text) ?? [];
  return files === undefined || value === undefined ? { value: parse(text) } : { files, value: parse(value) };
}

const slashed = (path: string): string => path.replaceAll("\\", "/").replace(/^(\.\/)+|\/+$/g, "");

/** Whether a pattern names a file: by its name, the end of its path, or a folder or archive that holds it. */
export function namesFile(pattern: string, file: string): boolean {
  const source = slashed(pattern)
    .replace(/[.+^${}()|[\]]/g, "\\$&")
    .replace(/\*+/g, "[^/]*")
    .replaceAll("?", "[^/]");
  return new RegExp(`(^|/)${source}(\\.gz|\\.z)?(/|$)`, "i").test(slashed(file));
}

/** The values that apply to a file: those for all files, then those that name it, so that the last one wins. */
export function valuesFor<Value>(given: readonly Scoped<Value>[] | undefined, file: string): Value[] {
  return [
    ...(given?.filter(({ files }) => files === undefined) ?? []),
    ...(given?.filter(({ files }) => files !== undefined && namesFile(files, file)) ?? []),
  ].map(({ value }) => value);
}
