import { mkdirSync } from "node:fs";
import { addCount, counted, countsText, InputError, isInputError, problem, UsageError } from "@wetdelay/core";
import { number, type Table, text } from "@wetdelay/tables";
import { isSystemError, systemErrorText } from "../errors.js";
import { type Messages, tell } from "../output/messages.js";
import { openTable } from "../output/open-table.js";
import { addressesOf, mirrorOf, type RemoteFile } from "./addresses.js";
import type { ContentCheck } from "./check-content.js";
import { Fault } from "./faults.js";
import { Fetcher } from "./fetcher.js";
import { HttpClient } from "./http-client.js";
import type { DownloadOptions } from "./options.js";
import { type Outcome, type Target, targetOf } from "./transfer.js";

interface Row {
  readonly station: string;
  readonly file: string;
  readonly bytes?: number;
  readonly status: Outcome["status"] | "failed";
}

const DOWNLOAD_TABLE: Table<Row> = [
  text("station", (row) => row.station),
  text("file", (row) => row.file),
  number("bytes", 0, (row) => row.bytes),
  text("status", (row) => row.status),
];

export interface Wanted {
  /** Empty for the station list. */
  readonly station: string;
  readonly file: RemoteFile;
  readonly check: ContentCheck;
  /** What a 404 means for this file. */
  readonly ifAbsent: string;
  /** Given for a file that can be done without: what the user then lacks. Its failure is only a note. */
  readonly ifSkipped?: string;
}

/** The downloads of one command. One that fails does not stop the others. */
export interface Batch {
  /** Whether the file is now up to date. */
  download(wanted: Wanted): Promise<boolean>;
  /** Reports a station for which there is no file to ask for. */
  fail(station: string, cause: string): void;
}

function causeOf(error: unknown, { ifAbsent }: Wanted): string {
  if (error instanceof Fault) return error.kind === "absent" ? `${ifAbsent}: ${error.message}` : error.message;
  if (isSystemError(error)) return `cannot be written: ${systemErrorText(error)}`;
  if (isInputError(error)) return error.message;
  throw error;
}

function makeFolder(path: string): void {
  if (path === "") throw new UsageError("--out names no folder");
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    throw isSystemError(error) ? new InputError(`${path}: cannot be made a folder: ${systemErrorText(error)}`) : error;
  }
}

function shellWord(path: string): string {
  const word = path.replace(/^-/, "./-");
  if (/^[\w./:@+-]+$/.test(word)) return word;
  return process.platform === "win32" ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}

function tellClosing(rows: readonly Row[], folder: string): void {
  if (rows.length === 0) return;
  const counts = new Map<string, number>();
  for (const { status } of rows) addCount(counts, status);
  tell(`${counted(rows.length, "file")} for ${folder}: ${countsText(counts)}`);
  if (rows.some(({ station, status }) => station !== "" && status !== "failed"))
    tell(`Next: wetdelay study ${shellWord(folder)} --out results`);
}

/** Runs some downloads, then writes their table and the closing count. */
export async function runBatch(
  options: DownloadOptions,
  messages: Messages,
  work: (batch: Batch) => Promise<void>,
): Promise<void> {
  const mirror = options.baseUrl === undefined ? undefined : mirrorOf(options.baseUrl);
  const client = new HttpClient(Math.ceil(1000 * options.timeout));
  const fetcher = new Fetcher(client);
  const table = await openTable(DOWNLOAD_TABLE, options);
  makeFolder(options.out);
  const rows: Row[] = [];

  function fail(station: string, cause: string, file = ""): void {
    messages.problem(problem("error", { file: file || station }, cause));
    rows.push({ station, file, status: "failed" });
  }

  async function download(wanted: Wanted): Promise<boolean> {
    const { station, file, check, ifSkipped } = wanted;
    if (process.stderr.isTTY) tell(`fetching ${file.name}`);
    let target: Target | undefined;
    try {
      target = await targetOf(options.out, file.name, check);
      const outcome = await fetcher.fetch(addressesOf(file, mirror), target, options.retries);
      rows.push({ station, file: file.name, ...outcome });
      return true;
    } catch (error) {
      const cause = causeOf(error, wanted) + (target?.old ? "; the earlier copy is kept" : "");
      if (ifSkipped === undefined) fail(station, cause, file.name);
      else messages.problem(problem("note", { file: file.name }, target?.old ? cause : `${cause}; ${ifSkipped}`));
      return false;
    }
  }

  await work({ download, fail }).finally(() => client.close());
  // Written last: on a terminal, a row would take the progress bar's place.
  for (const row of rows) table.add(row);
  table.end();
  tellClosing(rows, options.out);
}
