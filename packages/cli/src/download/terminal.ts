import { addCount, counted, countsText } from "@wetdelay/core";
import type { DownloadedFile, DownloadOptions, DownloadProgress, DownloadResult } from "@wetdelay/download";
import { number, type Table, text } from "@wetdelay/tables";
import { type Messages, tell } from "../output/messages.js";
import { type OutputOptions, openTable } from "../output/open-table.js";
import { progress } from "../output/progress.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const DOWNLOAD_TABLE: Table<DownloadedFile> = [
  text("station", (row) => row.station),
  text("file", (row) => row.file),
  number("bytes", 0, (row) => row.bytes),
  text("status", (row) => row.status),
];

function shellWord(path: string): string {
  const word = path.replace(/^-/, "./-");
  if (/^[\w./:@+-]+$/.test(word)) return word;
  return process.platform === "win32" ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}

function tellClosing({ files, folder }: DownloadResult): void {
  if (files.length === 0) return;
  const counts = new Map<string, number>();
  for (const { status } of files) addCount(counts, status);
  tell(`${counted(files.length, "file")} for ${folder}: ${countsText(counts)}`);
  if (files.some(({ station, status }) => station !== "" && status !== "failed"))
    tell(`Next: wetdelay study ${shellWord(folder)} --out results`);
}

function progressShower(): (now: DownloadProgress) => void {
  let last = { label: "", done: 0 };
  return ({ label, done, total }) => {
    if (label !== last.label && process.stderr.isTTY) tell(`fetching ${label}`);
    if (done === 0) progress.start(label, total);
    else if (total > 0) progress.advance(done - last.done);
    last = { label, done };
  };
}

/** On Ctrl-C the work is aborted, which removes its partial file, and the process then ends by that signal. */
async function interruptibly<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  function stopListening(): void {
    for (const name of SIGNALS) process.off(name, end);
  }
  function end(name: NodeJS.Signals): void {
    controller.abort();
    stopListening();
    process.kill(process.pid, name);
  }
  for (const name of SIGNALS) process.on(name, end);
  return work(controller.signal).finally(stopListening);
}

/** Runs a download with its messages and progress on the terminal, then writes its table and the closing count. */
export async function showDownload(
  options: OutputOptions,
  messages: Messages,
  download: (listeners: DownloadOptions) => Promise<DownloadResult>,
): Promise<void> {
  const table = await openTable(DOWNLOAD_TABLE, options);
  const result = await interruptibly((signal) =>
    download({
      signal,
      onProgress: progressShower(),
      onNotice: ({ problem, severity, message }) =>
        problem ? messages.problem(problem) : tell(`${severity}: ${message}`),
    }),
  ).finally(() => progress.clear());
  // Written last: on a terminal, a row would take the progress bar's place.
  for (const row of result.files) table.add(row);
  table.end();
  tellClosing(result);
}
