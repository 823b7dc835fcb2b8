import { type Problem, type Source, UsageError } from "@wetdelay/core";
import { readAllBytes } from "@wetdelay/io";
import type { Files, Input } from "../host.js";
import type { FileGiven, OneOrMore } from "../options/options.js";

const CHUNK_BYTES = 1 << 16;

export const listOf = <Value>(given: OneOrMore<Value> | undefined): Value[] =>
  given === undefined ? [] : ([given].flat() as Value[]);

export const nameOf = (given: string | { readonly name: string }): string =>
  typeof given === "string" ? given : given.name;

/** The host's files, for a path that needs them. */
export function filesFor(path: string, files: Files | undefined): Files {
  if (files) return files;
  throw new UsageError(
    `"${path}" is a path, and this pipeline has no files; give { name, bytes }, or a host with files`,
  );
}

function* slicesOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) yield bytes.subarray(start, start + CHUNK_BYTES);
}

async function* chunksOfBlob(blob: Blob): AsyncGenerator<Uint8Array> {
  // The first piece is small, since many files are only recognised.
  for (let start = 0, length = CHUNK_BYTES; start < blob.size; start += length, length = 64 * CHUNK_BYTES)
    yield* slicesOf(new Uint8Array(await blob.slice(start, start + length).arrayBuffer()));
}

/** One file, however it was given. */
export async function inputOf(given: FileGiven, files: Files | undefined): Promise<Input> {
  if (typeof given === "string") return filesFor(given, files).get(given);
  if (typeof given?.name !== "string") throw new UsageError("an input is a path, { name, bytes } or a File");
  if ("open" in given) return given;
  const { name } = given;
  const content = given instanceof Blob ? given : given.bytes;
  if (content instanceof Blob) return { name, size: content.size, isNamed: true, open: () => chunksOfBlob(content) };
  if (typeof content !== "object") throw new UsageError(`${name}: its bytes must be a Uint8Array, a Blob or a stream`);
  const bytes =
    content instanceof ArrayBuffer ? new Uint8Array(content) : await readAllBytes({ name, bytes: content }, Infinity);
  // A Node Buffer's `slice` does not copy, as readers expect it to.
  const plain = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  return { name, size: plain.length, isNamed: true, open: () => slicesOf(plain) };
}

/** Every file under the paths, then those given as bytes. */
export async function inputsOf(
  given: readonly FileGiven[],
  files: Files | undefined,
  outputs: readonly string[],
  report: (problem: Problem) => void,
): Promise<Input[]> {
  const paths = given.filter((each) => typeof each === "string");
  const inputs = paths[0] === undefined ? [] : await filesFor(paths[0], files).list(paths, outputs, report);
  for (const each of given) if (typeof each !== "string") inputs.push(await inputOf(each, files));
  return inputs;
}

/** Is told the size of each chunk that is read. */
export type OnBytes = (count: number) => void | Promise<void>;

/** With `isLent`, each chunk may be overwritten by the next. */
export function sourceOf(input: Input, onBytes?: OnBytes, isLent = false): Source {
  const open = (): ReturnType<Input["open"]> => (isLent && input.lend?.()) || input.open();
  async function* watched(): AsyncGenerator<Uint8Array> {
    for await (const chunk of open()) {
      await onBytes?.(chunk.length);
      yield chunk;
    }
  }
  return { name: input.name, bytes: onBytes ? watched() : open() };
}
