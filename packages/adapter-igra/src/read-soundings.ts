import { InputError, isInputError, type Problem, type Sounding, type Source } from "@wetdelay/core";
import { readLineBytes } from "@wetdelay/io";
import type { Layout } from "./layout.js";
import { levelCopier } from "./level-buffer.js";
import { SoundingParser } from "./sounding-parser.js";

/** The start of a header in either layout: id, date, hour, release time and count of levels. */
export const HEADER_START = /^#[A-Za-z\d]{11} \d{4}(?: [ \d]\d){3} [ \d]{3}\d[ \d]{4}\d/.source;

/** What `digest` makes of each sounding of one plain file, and the problems, in batches. */
export async function* digestSoundings<Digested>(
  source: Source,
  layout: Layout,
  digest: (sounding: Sounding) => Digested,
): AsyncGenerator<(Digested | Problem)[]> {
  const parser = new SoundingParser(source.name, layout, digest);
  try {
    for await (const bytes of readLineBytes(source)) {
      parser.read(bytes);
      yield parser.take();
    }
    parser.end("end");
    yield parser.take();
  } catch (error) {
    if (!isInputError(error)) throw error;
    parser.end("failure");
    yield parser.take();
    throw parser.line > 0 ? new InputError(error.message, error.line ?? parser.line + 1) : error;
  }
}

/** The soundings of one plain file, each with levels of its own. */
export async function* readSoundings(source: Source, layout: Layout): AsyncGenerator<Sounding | Problem> {
  const copyOf = levelCopier();
  const kept = (sounding: Sounding): Sounding => Object.assign(sounding, copyOf(sounding));
  for await (const batch of digestSoundings(source, layout, kept)) for (const item of batch) yield item;
}
