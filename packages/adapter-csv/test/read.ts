import { readAll } from "@wetdelay/conformance";
import { expect } from "vitest";
import { csv } from "../src/index.js";

export const fileOf = (text: string, name = "table.csv") => ({ name, bytes: new TextEncoder().encode(text) });

/** Reads a source, with typed arrays as plain ones, problems as `severity line: cause`, and each table's columns. */
export async function readSource(source, options = {}, adapter = csv) {
  const tables = [];
  const { records, problems } = await readAll(adapter, source, {
    ...options,
    onColumns: (columns) => tables.push(columns),
  });
  const plain = records.map((record) =>
    Object.fromEntries(
      Object.entries(record).map(([key, part]) => [key, part instanceof Float64Array ? [...part] : part]),
    ),
  );
  const said = problems.map(({ severity, line, cause }) => `${severity} ${line}: ${cause}`);
  return { records: plain, said, faults: said.filter((text) => !text.startsWith("note")), problems, tables };
}

/** Reads lines as a file. The options can hold its `name`. */
export const read = (lines: string | string[], { name, ...options } = {}, adapter = csv) =>
  readSource(fileOf(Array.isArray(lines) ? `${lines.join("\n")}\n` : lines, name), options, adapter);

/** Numbers to compare with those that a conversion has given. */
export const near = (...values: number[]) =>
  values.map((value) => (Number.isNaN(value) ? NaN : expect.closeTo(value, 2)));

export const NOON = Date.UTC(2020, 2, 14, 12);
export const AT = "2020-03-14T12:00:00Z";
export const LATER = "2020-03-14T13:00:00Z";
