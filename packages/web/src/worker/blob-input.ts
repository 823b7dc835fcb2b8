import { InputError } from "@wetdelay/core";
import { HEAD_BYTES } from "@wetdelay/io";
import type { Input } from "@wetdelay/pipeline";
import type { ChosenFile } from "../selection/chosen-files.js";

const CHUNK_BYTES = 1 << 16;
/** Each read is a message to another process, so one read serves many chunks. */
const READ_BYTES = 1 << 22;

async function bytesOf(blob: Blob): Promise<Uint8Array<ArrayBuffer>> {
  try {
    return new Uint8Array(await blob.arrayBuffer());
  } catch {
    throw new InputError("cannot be read: it may have changed or moved since it was chosen; add it again");
  }
}

export async function* chunksOfBlob(blob: Blob): AsyncGenerator<Uint8Array> {
  // The first read is small, since many files are only recognised.
  for (let start = 0, length = HEAD_BYTES; start < blob.size; start += length, length = READ_BYTES) {
    const bytes = await bytesOf(blob.slice(start, start + length));
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield bytes.subarray(at, at + CHUNK_BYTES);
  }
}

/** A file as the pipeline takes it. As for the command, one that came in a folder is not named. */
export const blobInput = ({ path, blob }: ChosenFile): Input => ({
  name: path,
  size: blob.size,
  isNamed: !path.includes("/"),
  open: () => chunksOfBlob(blob),
});
