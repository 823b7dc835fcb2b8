import { inputReader, type PackedItems, type ReaderSetup } from "@wetdelay/pipeline";
import { workerData } from "piscina";
import { BUILT_IN } from "../built-in/toolkit.js";
import { type FilePlace, fileInput } from "./file-input.js";

const read = inputReader(BUILT_IN, workerData as ReaderSetup);

/** Reads and integrates a batch of inputs. */
export default async function readBatch(places: readonly FilePlace[]): Promise<PackedItems[]> {
  const results: PackedItems[] = [];
  for (const place of places) results.push(await read(fileInput(place)));
  return results;
}
