import { InputError, type Source } from "@wetdelay/core";
import { concatBytes } from "./bytes.js";
import { asciiCompatibleChunks, decodeLines } from "./encoding.js";
import { LIMITS } from "./limits.js";
import { withoutFileMarks, withUnixLineEnds } from "./line-ends.js";

const LINE_FEED = 10;

class LongLineError extends InputError {
  constructor(line?: number) {
    super(`a line is over ${LIMITS.lineBytes} bytes long, which is the limit; is this a text file?`, line);
  }
}

/** Chunks are shorter than the limit, so only a line that spans them can be too long. */
async function* runsOfLines(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array, void> {
  let pending: Uint8Array[] = [];
  let pendingBytes = 0;
  for await (const chunk of chunks) {
    const firstEnd = chunk.indexOf(LINE_FEED);
    if (pendingBytes + (firstEnd < 0 ? chunk.length : firstEnd) > LIMITS.lineBytes) throw new LongLineError();
    const end = firstEnd < 0 ? 0 : chunk.lastIndexOf(LINE_FEED) + 1;
    if (end > 0) {
      const start = pendingBytes > 0 ? firstEnd + 1 : 0;
      if (start > 0) yield concatBytes([...pending, chunk.subarray(0, start)]);
      yield chunk.subarray(start, end);
      pending = [];
      pendingBytes = 0;
    }
    // A copy, since a source may use its buffer again for the next chunk.
    pending.push(new Uint8Array(chunk.subarray(end)));
    pendingBytes += chunk.length - end;
  }
  yield concatBytes(pending);
}

/**
 * A text file as runs of whole lines, for parsers that work on bytes. UTF-16 comes as UTF-8, every kind of line end
 * as LF, and byte-order marks and a closing Ctrl-Z are gone. Only the last run can lack its final LF. Where the source
 * throws, as a cut archive does, the whole lines come first and the part of a line is dropped.
 */
export async function* readLineBytes(source: Source): AsyncGenerator<Uint8Array> {
  for await (const run of runsOfLines(withUnixLineEnds(asciiCompatibleChunks(source)))) {
    const { buffer, byteOffset, length } = withoutFileMarks(run);
    // Never a Node Buffer: a parser's loops are quickest when they meet one kind of array.
    if (length > 0) yield new Uint8Array(buffer, byteOffset, length);
  }
}

/** A run of lines. They come in runs because awaiting each line costs more than parsing it. */
export interface LineBatch {
  /** The number of the first line, counted from 1. */
  readonly firstLine: number;
  /** The lines, without their ends. */
  readonly lines: readonly string[];
  /** True where this is the file's last line and has no line end, so that it may be cut. */
  readonly isUnterminated: boolean;
}

/** A text file's lines, whatever its encoding and line ends. A line over the limit throws an `InputError`. */
export async function* readLines(source: Source): AsyncGenerator<LineBatch> {
  let firstLine = 1;
  try {
    for await (const bytes of readLineBytes(source)) {
      const lines = decodeLines(bytes).split("\n");
      const isUnterminated = lines.at(-1) !== "";
      if (!isUnterminated) lines.pop();
      const batch = { firstLine, lines, isUnterminated };
      firstLine += lines.length;
      yield batch;
    }
  } catch (error) {
    throw error instanceof LongLineError ? new LongLineError(firstLine) : error;
  }
}
