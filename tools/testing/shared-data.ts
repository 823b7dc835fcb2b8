import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const folder = resolve(
  process.env.WETDELAY_TEST_DATA ?? fileURLToPath(new URL("../../../shared/data", import.meta.url)),
);

/** For `describe.skipIf`: real files are not part of the repository. */
export const lacksSharedData = !existsSync(folder);

/** The path of a real file. */
export const sharedPath = (path: string): string => join(folder, path);

const fieldFolder = resolve(folder, "..", "field-data");

/** For `describe.skipIf`: the files as people in the field keep them, beside the archives' own. */
export const lacksFieldData = !existsSync(fieldFolder);

/** The path of a file of field data. */
export const fieldPath = (path: string): string => join(fieldFolder, path);

/** A file of field data as a source for an adapter. */
export function fieldFile(path: string): { name: string; bytes: Uint8Array } {
  return { name: path, bytes: new Uint8Array(readFileSync(fieldPath(path))) };
}

/** A real file as a source for an adapter. */
export function sharedFile(path: string): { name: string; bytes: Uint8Array } {
  return { name: path, bytes: new Uint8Array(readFileSync(sharedPath(path))) };
}

/** The rows of `reference/NAME.csv`, which come from a separate integrator. */
export function referenceRows(name: string): Record<string, string | undefined>[] {
  const [header = [], ...rows] = readFileSync(sharedPath(`reference/${name}.csv`), "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return rows.map((cells) => Object.fromEntries(header.map((column, index) => [column, cells[index]])));
}

interface Compared {
  readonly row: Record<string, string | undefined>;
  readonly column: { readonly status: string; readonly tmK: number; readonly iwvKgm2: number } | undefined;
}

/** The share of a reference's soundings that are `ok`, the share of those within 0.1 K and 0.5%, and their stations. */
export function agreementOf(pairs: readonly Compared[]): { okShare: number; closeShare: number; stations: unknown[] } {
  const ok = pairs.flatMap(({ row, column }) => (column?.status === "ok" ? [{ row, column }] : []));
  const close = ok.filter(
    ({ row, column }) =>
      Math.abs(column.tmK - Number(row.tm_k)) <= 0.1 && Math.abs(column.iwvKgm2 / Number(row.iwv_kgm2) - 1) <= 0.005,
  );
  return {
    okShare: ok.length / pairs.length,
    closeShare: close.length / ok.length,
    stations: close.map(({ row }) => row.station),
  };
}
