import { readFileSync } from "node:fs";
import { fieldPath } from "./shared-data.js";

/** How far a column is from the reference integrator's, for a file of research-sondes/. */
export function offsetsFromReference(
  file: string,
  { tmK, iwvKgm2 }: { readonly tmK: number; readonly iwvKgm2: number },
): { tmK: number; iwvShare: number } {
  const rows = readFileSync(fieldPath("research-sondes.csv"), "utf8").split(/\r?\n/);
  const [, referenceK, referenceKgm2] = rows.find((row) => row.startsWith(`${file},`))?.split(",") ?? [];
  return { tmK: Math.abs(tmK - Number(referenceK)), iwvShare: Math.abs(iwvKgm2 / Number(referenceKgm2) - 1) };
}
