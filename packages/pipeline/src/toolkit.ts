import type { Adapter, Fit, Geoid, Plugin, Position, Problem, Provenance, Source, Study } from "@wetdelay/core";

/** What a command can use of a file. Station lists and gridded files serve both. */
export type Content = "soundings" | "delays";

/** An adapter that is loaded when a file first gets as far as it. */
export interface Format {
  /** Set where it holds only one of the two, so that other commands can pass its files over. */
  readonly content?: Content;
  /** Gives the adapter. */
  load(): Promise<Adapter>;
}

/** A study's report, as `@wetdelay/report` makes it. */
export interface RenderedReport {
  /** The whole page. */
  readonly html: string;
  /** Its figures, by file name without an ending. */
  readonly figures: readonly Readonly<Record<"name" | "svg", string>>[];
}

/** A reader of workbooks, as `@wetdelay/adapter-xlsx` has it. */
export interface Workbook {
  /** Whether a file is one, from its first bytes. */
  recognises(head: Uint8Array, fileName: string): boolean;
  /** Its sheets as CSV text, each of which is then recognised like any file. */
  members(source: Source): AsyncIterable<Source | Problem>;
}

/** The readers and models that a pipeline works with. Those that load something are called only when it is needed. */
export interface Toolkit {
  /** In the order of trying: exact signatures first, and tables, which are the least exact, last. */
  readonly adapters: readonly (Adapter | Format)[];
  /** Gives the reader of workbooks. */
  workbook?(): Workbook | Promise<Workbook>;
  /** Gives the reader of the tables of `assess --reference`. */
  referenceTable?(): Adapter | Promise<Adapter>;
  /** The published models. `iwv` needs `bevis-1992` among them, unless another is asked for. */
  readonly plugins?: readonly Plugin[] | (() => Promise<readonly Plugin[]>);
  /** Relates ellipsoidal heights to heights above sea level. Without it the two are never compared. */
  geoid?(): Promise<Geoid>;
  /** Where the sonde with a WMO number is, for one that is to be paired with GNSS and whose files do not say. */
  sondePlace?(wmoNumber: string): Position | undefined | Promise<Position | undefined>;
  /** Makes the models of a GPT3 grid from its text. */
  readGpt3?(text: string): Plugin | Promise<Plugin>;
  /** Reads a saved model. */
  loadModel?(text: string): Readonly<Record<"fit", Fit>> | Promise<Readonly<Record<"fit", Fit>>>;
  /** Writes a fit as the text of a saved model. Without it, no models are saved. */
  saveModel?(fit: Fit, provenance: Provenance): string | Promise<string>;
  /** Without it, a study's folder has no report. */
  renderReport?(study: Study): Promise<RenderedReport>;
  /** The version that results record. */
  readonly version?: string;
}

/** Makes a {@link Format} that loads its adapter once. */
export function lazyFormat(content: Content | undefined, load: () => Promise<Adapter>): Format {
  let loaded: Promise<Adapter> | undefined;
  return { content, load: () => (loaded ??= load()) };
}

export const asFormat = (given: Adapter | Format): Format =>
  "read" in given ? lazyFormat(undefined, async () => given) : given;
