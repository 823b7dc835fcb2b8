import type { Fit, Provenance } from "@wetdelay/core";
import type { Files } from "../host.js";
import type { Toolkit } from "../toolkit.js";
import { writeText } from "./open-table.js";

/** Writes each fit as `FOLDER/ID.json`. An id holds only letters, digits and hyphens, so it stays in the folder. */
export async function saveFits(
  fits: readonly Fit[],
  { files, folder }: { readonly files: Files; readonly folder: string },
  saveModel: NonNullable<Toolkit["saveModel"]>,
  provenanceOf: (fit: Fit) => Promise<Provenance>,
): Promise<void> {
  for (const fit of fits)
    writeText(files, files.join(folder, `${fit.id}.json`), await saveModel(fit, await provenanceOf(fit)));
}
