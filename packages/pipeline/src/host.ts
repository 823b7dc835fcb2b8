import type { Plugin, Problem } from "@wetdelay/core";
import type { ByteSink, Scratch } from "@wetdelay/tables";
import type { Item, ReaderSetup } from "./intake/read-input.js";

/** A file that can be read more than once. */
export interface Input {
  /** What messages call it. */
  readonly name: string;
  /** Its size in bytes. */
  readonly size: number;
  /** Whether the user named it, as opposed to a folder that holds it. */
  readonly isNamed: boolean;
  /** Its content from the start, in chunks. */
  open(): Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
  /** The same, for a reader that keeps no chunk: each may be overwritten by the next. */
  lend?(): Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
  /** Its bytes from `start` up to `end`, as an input of the same name. With it, threads can share one large file. */
  slice?(start: number, end: number): Input;
}

/** A file that is being written. */
export interface OutputFile extends ByteSink {
  /** Whether a person reads it as it is written. */
  readonly isTerminal: boolean;
  /** Makes the file appear under its name. One that is never committed never appears. */
  commit(): void;
}

/** What gives paths a meaning: a disk, or a folder in memory. */
export interface Files {
  /** The files under some paths, each once, without the `outputs`. What cannot be listed goes to `report`. */
  list(paths: readonly string[], outputs: readonly string[], report: (problem: Problem) => void): Promise<Input[]>;
  /** One file. It throws an `InputError` that says why, if it cannot be read. */
  get(path: string): Input;
  /** Whether there is a file at this path. */
  has(path: string): boolean;
  /** The names in a folder, which need not exist. */
  namesIn(folder: string): string[];
  /** Joins the parts of a path. */
  join(...parts: string[]): string;
  /** Starts a file, or for `-` the standard output. */
  create(path: string): OutputFile;
  /** Throws a `UsageError` if writing a result, known by the `words` at its start, would destroy one of the `inputs`. */
  guard?(path: string, words: readonly string[], inputs: readonly string[]): void;
}

export type { Scratch };

/** Threads that read ahead through some inputs. */
export interface Readers {
  /** The items of one of the inputs. They must be asked for in order. */
  itemsOf(input: Input): AsyncIterable<Iterable<Item>>;
  /** Ends the threads. */
  close(): Promise<void>;
}

/** Scratch space that all the threads of a call share. */
export interface Shelf {
  /** Stores columns end to end, and gives their position. */
  put(columns: readonly Float64Array[]): number;
  /** So many numbers from a position. */
  get(position: number, count: number): Float64Array;
}

/** Part of a task's result. It survives a structured clone. */
export interface ThreadPiece {
  /** Bytes for the output. Each has a buffer of its own, which may be moved and not copied. */
  readonly chunks?: readonly Uint8Array<ArrayBuffer>[];
}

/** Threads that share out the work of `iwv`, each running `threadWork`. */
export interface Threads {
  /** Where delays and weather wait between the stages. */
  readonly shelf: Shelf;
  /** What a thread's `inputAt` needs to open an input; undefined where it cannot. */
  placeOf(input: Input): unknown;
  /** Tells every thread the stage, shares out the tasks, and gives their pieces in order. One run ends before the next. */
  run<Piece extends ThreadPiece>(stage: unknown, tasks: readonly unknown[]): AsyncGenerator<Piece>;
  /** Ends the threads, if they still run. The shelf stays until the call ends. */
  close(): Promise<void>;
}

/** What a host lends to one of its {@link Threads}. */
export interface ThreadSurroundings {
  /** The same as the call's. */
  readonly shelf: Shelf;
  /** The input that `placeOf` described. */
  inputAt(place: unknown): Input;
}

/** What the surroundings lend to one call. Every part is optional: without any, bytes go in and rows come out. */
export interface Host {
  /** Without it, inputs are bytes, and nothing is written. */
  readonly files?: Files;
  /** Without it, every delay and all weather stay in memory. */
  readonly scratch?: Scratch;
  /** Starts threads, each running `inputReader`; or gives undefined where one thread does as well. */
  startReaders?(inputs: readonly Input[], setup: ReaderSetup): Promise<Readers | undefined>;
  /** Starts so many threads for `iwv`, or as many as suit the inputs; or gives undefined where one does as well. */
  startThreads?(inputs: readonly Input[], jobs: number | undefined): Promise<Threads | undefined>;
  /** Loads a plugin that is named by its package or file. */
  loadPlugins?(specifier: string): Promise<Plugin[]>;
  /** An input's SHA-256 in hexadecimal. By default it comes from Web Crypto, which needs the whole file in memory. */
  sha256?(input: Input): Promise<string>;
  /** Lets other work have a turn. By default, a timer does. */
  pause?(): Promise<void>;
  /** Removes what the call left behind, however it ended. */
  close?(): void;
}
