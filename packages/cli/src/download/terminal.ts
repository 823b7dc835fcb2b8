import type { DownloadOptions, DownloadProgress } from "@wetdelay/download";
import { type Messages, tell } from "../output/messages.js";
import { progress } from "../output/progress.js";
import { SIGNALS } from "../temporary-files.js";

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

/** Runs a download with its messages and its progress on the terminal. */
export function onTerminal<Result>(
  messages: Messages,
  download: (listeners: DownloadOptions) => Promise<Result>,
): Promise<Result> {
  return interruptibly((signal) =>
    download({
      signal,
      onProgress: progressShower(),
      onNotice: ({ problem, severity, message }) =>
        problem ? messages.problem(problem) : tell(`${severity}: ${message}`),
    }),
  ).finally(() => progress.clear());
}
