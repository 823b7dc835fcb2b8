import { isInputError, UsageError } from "@wetdelay/core";
import { NothingToDo, type Progress, type Toolkit } from "@wetdelay/pipeline";
import type { Reply, Request } from "../jobs.js";
import { inspect, study } from "./commands.js";
import { zipOf } from "./zip.js";

const PROGRESS_INTERVAL_MS = 100;

const reply = (message: Reply<unknown>): void => self.postMessage(message);

function resultOf(toolkit: Toolkit, request: Request): Promise<unknown> {
  if (request.job === "zip") return zipOf(request.given);
  let lastMs = 0;
  function onProgress(progress: Progress): void {
    if (progress.done > 0 && progress.done < progress.total && Date.now() - lastMs < PROGRESS_INTERVAL_MS) return;
    lastMs = Date.now();
    reply({ kind: "progress", progress });
  }
  return (request.job === "inspect" ? inspect : study)(toolkit, request.given, onProgress);
}

/** The whole of the worker's script: it does the page's work with these readers and models. */
export function serveJobs(toolkit: Toolkit): void {
  self.addEventListener("message", async ({ data }: MessageEvent<Request>) => {
    try {
      reply({ kind: "done", result: await resultOf(toolkit, data) });
    } catch (error) {
      const isExpected = error instanceof UsageError || isInputError(error);
      const message = isExpected ? error.message : `the page met a fault: ${String(error)}`;
      reply({ kind: "failed", message, isNothingToDo: error instanceof NothingToDo });
    }
  });
}
