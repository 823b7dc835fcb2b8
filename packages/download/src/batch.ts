import { mkdirSync } from "node:fs";
import { describeProblem, InputError, isInputError, type Problem, problem, UsageError } from "@wetdelay/core";
import { addressesOf, mirrorOf, type RemoteFile } from "./addresses.js";
import type { ContentCheck } from "./net/check-content.js";
import { Fault } from "./net/faults.js";
import { Fetcher } from "./net/fetcher.js";
import { systemWordsOf } from "./net/files.js";
import { HttpClient } from "./net/http-client.js";
import { type Outcome, type Target, targetOf } from "./net/transfer.js";
import { DOWNLOAD_DEFAULTS, type DownloadOptions } from "./options.js";
import type { ChosenStation, DownloadedFile, DownloadResult } from "./result.js";

export interface Wanted {
  /** Empty for a list or a grid. */
  readonly station: string;
  readonly file: RemoteFile;
  readonly check: ContentCheck;
  /** What a 404 means for this file. */
  readonly ifAbsent: string;
  /** Given for a file that can be done without: what the user then lacks. Its failure is only a note. */
  readonly ifSkipped?: string;
}

/** A file that did not arrive. `absent`: the archive says that it has none. */
export interface Miss {
  readonly status: "absent" | "failed";
  readonly cause: string;
  /** Whether a copy from an earlier run is there. */
  readonly hasOld: boolean;
}

export const isMiss = (got: object): got is Miss => "cause" in got;

function causeOf(error: unknown, { ifAbsent }: Wanted): string {
  if (error instanceof Fault) return error.kind === "absent" ? `${ifAbsent}: ${error.message}` : error.message;
  if (isInputError(error)) return error.message;
  const words = systemWordsOf(error);
  if (words === undefined) throw error;
  return `cannot be written: ${words}`;
}

function makeFolder(path: string): void {
  if (path === "") throw new UsageError("--out names no folder");
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    const words = systemWordsOf(error);
    throw words ? new InputError(`${path}: cannot be made a folder: ${words}`) : error;
  }
}

/** The downloads of one command. One that fails does not stop the others. */
export class Batch {
  readonly folder: string;
  readonly files: DownloadedFile[] = [];
  readonly problems: Problem[] = [];
  readonly choices: ChosenStation[] = [];
  private readonly options: DownloadOptions;
  private readonly mirror: URL | undefined;
  private readonly fetcher: Fetcher;

  constructor(options: DownloadOptions, mirror: URL | undefined, fetcher: Fetcher) {
    this.folder = options.out ?? DOWNLOAD_DEFAULTS.out;
    this.options = options;
    this.mirror = mirror;
    this.fetcher = fetcher;
  }

  report(found: Problem): void {
    this.problems.push(found);
    const severity = found.severity === "note" ? "note" : "warning";
    this.options.onNotice?.({ severity, message: describeProblem(found), problem: found });
  }

  /** Reports a file that did not arrive, or a station for which there is no file to ask for. */
  fail(station: string, cause: string, file = ""): void {
    this.report(problem("error", { file: file || station }, cause));
    this.files.push({ station, file, status: "failed" });
  }

  /** Tells the user something that is no problem. */
  say(message: string): void {
    this.options.onNotice?.({ severity: "note", message });
  }

  /** Brings a file into a folder, and leaves the telling to the caller. */
  async fetch(wanted: Wanted, folder = this.folder): Promise<Outcome | Miss> {
    const { file, check } = wanted;
    const { signal, onProgress, retries = DOWNLOAD_DEFAULTS.retries } = this.options;
    onProgress?.({ label: file.name, done: 0, total: 0 });
    let target: Target | undefined;
    try {
      mkdirSync(folder, { recursive: true });
      target = await targetOf(folder, file.name, check);
      return await this.fetcher.fetch(addressesOf(file, this.mirror), target, { retries, spacingMs: file.spacingMs });
    } catch (error) {
      signal?.throwIfAborted();
      const status = error instanceof Fault && error.kind === "absent" ? "absent" : "failed";
      const hasOld = target?.old !== undefined;
      return { status, hasOld, cause: causeOf(error, wanted) + (hasOld ? "; the earlier copy is kept" : "") };
    }
  }

  /** Fetches a file and gives it its row. Whether it is now up to date. */
  async download(wanted: Wanted): Promise<boolean> {
    const { station, file, ifSkipped } = wanted;
    const got = await this.fetch(wanted);
    if (!isMiss(got)) this.files.push({ station, file: file.name, ...got });
    else if (ifSkipped === undefined) this.fail(station, got.cause, file.name);
    else this.report(problem("note", { file: file.name }, got.hasOld ? got.cause : `${got.cause}; ${ifSkipped}`));
    return !isMiss(got);
  }
}

/** Opens the folder and the connections, does the work, and closes the connections. */
export async function runBatch(
  options: DownloadOptions,
  work: (batch: Batch) => Promise<void>,
): Promise<DownloadResult> {
  const { baseUrl, signal, retries = DOWNLOAD_DEFAULTS.retries, timeout = DOWNLOAD_DEFAULTS.timeout } = options;
  if (!(Number.isInteger(retries) && retries >= 0)) throw new UsageError("--retries needs a whole number from 0");
  if (!(timeout > 0 && timeout <= 3600)) throw new UsageError("--timeout needs seconds above 0, up to 3600");
  signal?.throwIfAborted();
  const mirror = baseUrl === undefined ? undefined : mirrorOf(baseUrl);
  const client = new HttpClient(Math.ceil(1000 * timeout), signal);
  const batch = new Batch(options, mirror, new Fetcher(client, options));
  try {
    makeFolder(batch.folder);
    await work(batch);
  } finally {
    await client.close();
  }
  return { folder: batch.folder, files: batch.files, problems: batch.problems, choices: batch.choices };
}
