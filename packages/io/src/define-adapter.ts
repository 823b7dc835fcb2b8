import {
  type Adapter,
  type DataRecord,
  isInputError,
  type Problem,
  problem,
  type ReadOptions,
  type Sounding,
  type Source,
} from "@wetdelay/core";
import type { PeekedSource } from "./bytes.js";
import { unpack } from "./unpack.js";

/**
 * A quicker way to read one plain file of soundings, for a caller who keeps none of them. It gives what `digest` makes
 * of each, and the problems, in batches. A sounding's levels are overwritten once `digest` returns, and a chunk of the
 * source may be overwritten once the next is asked for.
 */
export type Digester = <Digested>(
  source: Source,
  digest: (sounding: Sounding) => Digested,
) => AsyncIterable<(Digested | Problem)[]>;

/** The parts of an adapter that belong to its format. */
export interface AdapterSpec<Yielded extends DataRecord> extends Omit<Adapter<Yielded>, "read"> {
  /** Reads one plain file. It may throw an `InputError` to give the file up. */
  parse(source: PeekedSource, options: ReadOptions): AsyncIterable<Yielded | Problem>;
  /** Reads the same soundings as `parse` does, and may throw as it does. */
  readonly digest?: Digester;
}

/** They go by `read`, so that an adapter that copies another and replaces its `read` is read with that. */
const digesters = new WeakMap<Adapter["read"], Digester>();

/** The {@link Digester} of an adapter that was defined with one. Bad input is a problem in a batch, and never thrown. */
export const digesterOf = (adapter: Adapter): Digester | undefined => digesters.get(adapter.read);

function problemOf(error: unknown, file: string): Problem {
  if (!isInputError(error)) throw error;
  return problem("error", { file, line: error.line }, error.message);
}

const withoutThrowing = (digester: Digester): Digester =>
  async function* batches(source, digest) {
    try {
      yield* digester(source, digest);
    } catch (error) {
      yield [problemOf(error, source.name)];
    }
  };

/** Makes an adapter that also reads its format from archives, and yields a thrown `InputError` as a problem. */
export function defineAdapter<Yielded extends DataRecord>({
  parse,
  digest,
  ...rest
}: AdapterSpec<Yielded>): Adapter<Yielded> {
  async function* read(source: Source, options: ReadOptions = {}): AsyncGenerator<Yielded | Problem> {
    for await (const member of unpack(source)) {
      if ("kind" in member) {
        yield member;
        continue;
      }
      try {
        yield* parse(member, options);
      } catch (error) {
        yield problemOf(error, member.name);
      }
    }
  }
  if (digest) digesters.set(read, withoutThrowing(digest));
  return { ...rest, read };
}
