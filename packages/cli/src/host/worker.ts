import { inputReader, type ReaderSetup } from "@wetdelay/pipeline";
import { workerData } from "piscina";
import { BUILT_IN_FORMATS } from "../built-in/formats.js";
import { type FilePlace, fileInput } from "./file-input.js";
import { ItemPacker, type PackedItems } from "./packed-items.js";

const itemsOf = inputReader({ adapters: BUILT_IN_FORMATS }, workerData as ReaderSetup);

/** Reads and integrates a batch of inputs. */
export default async function readBatch(places: readonly FilePlace[]): Promise<PackedItems[]> {
  const results: PackedItems[] = [];
  for (const place of places) {
    const packer = new ItemPacker();
    for await (const items of itemsOf(fileInput(place))) items.forEach(packer.add);
    results.push(packer.packed());
  }
  return results;
}
