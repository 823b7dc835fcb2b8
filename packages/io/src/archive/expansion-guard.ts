import type { ByteReader } from "../byte-reader.js";
import { LIMITS } from "../limits.js";
import { blankLineBytes } from "./blank.js";
import { ArchiveLimitError } from "./errors.js";

/** Passes a decompressor's output on, and throws once it is past the limits. */
export type ExpansionGuard = (output: AsyncIterable<Uint8Array>) => AsyncGenerator<Uint8Array, void>;

/** One guard for all layers and members of a file, so that a bomb gains nothing by being nested or split. */
export function expansionGuard(file: ByteReader): ExpansionGuard {
  let totalBytes = 0;
  return async function* guard(output) {
    let memberBytes = 0;
    let blankBytes = 0;
    for await (const chunk of output) {
      totalBytes += chunk.length;
      memberBytes += chunk.length;
      if (totalBytes > Math.max(LIMITS.freeExpansionBytes, LIMITS.expansionRatio * file.position)) {
        throw new ArchiveLimitError(
          `the file expands over ${LIMITS.expansionRatio} times, which is the limit and looks like a decompression ` +
            "bomb; if it is real data, unpack it first",
        );
      }
      // A line costs its reader time however short it is, so blank ones get less room than data.
      blankBytes += blankLineBytes(chunk);
      if (blankBytes > Math.max(LIMITS.blankBytes, memberBytes / 2)) {
        throw new ArchiveLimitError(
          `the file expands to over ${LIMITS.blankBytes / 2 ** 20} MiB of blank lines, which is the limit and looks ` +
            "like a decompression bomb; if it is real data, unpack it first",
        );
      }
      if (memberBytes > LIMITS.unpackedBytes) {
        throw new ArchiveLimitError(
          `the file expands to over ${LIMITS.unpackedBytes / 2 ** 30} GiB, which is the limit; unpack it first`,
        );
      }
      yield chunk;
    }
  };
}
