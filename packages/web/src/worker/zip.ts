import { Zip, ZipDeflate } from "fflate";
import type { ChosenFile } from "../selection/chosen-files.js";
import { chunksOfBlob } from "./blob-input.js";

/** Packs files piece by piece, so that none is whole in memory. */
export async function zipOf(files: readonly ChosenFile[]): Promise<Blob> {
  const parts: Blob[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    parts.push(new Blob([bytes as BlobPart]));
  });
  for (const { path, blob } of files) {
    const member = new ZipDeflate(path, { level: 3 });
    zip.add(member);
    for await (const chunk of chunksOfBlob(blob)) member.push(chunk);
    member.push(new Uint8Array(), true);
  }
  zip.end();
  return new Blob(parts, { type: "application/zip" });
}
