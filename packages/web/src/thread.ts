import { NothingToDo, type Progress } from "@wetdelay/pipeline";
import type { Jobs, Reply } from "./jobs.js";

/** A worker that does one job at a time. It is stopped by being ended, so no long step can delay that. */
export class Thread {
  private worker: Worker;
  private isBusy = false;

  constructor(private readonly scriptUrl: string) {
    this.worker = new Worker(scriptUrl);
  }

  /** Stops any earlier job. The promise of a stopped job never settles. */
  run<Job extends keyof Jobs>(
    job: Job,
    given: Jobs[Job]["given"],
    onProgress?: (progress: Progress) => void,
  ): Promise<Jobs[Job]["result"]> {
    this.stop();
    this.isBusy = true;
    return new Promise((resolve, reject) => {
      this.worker.onerror = ({ message }) => reject(new Error(message || "this browser could not start the work"));
      this.worker.onmessage = ({ data }: MessageEvent<Reply<Jobs[Job]["result"]>>) => {
        if (data.kind === "progress") return onProgress?.(data.progress);
        this.isBusy = false;
        if (data.kind === "done") resolve(data.result);
        else reject(data.isNothingToDo ? new NothingToDo(data.message) : new Error(data.message));
      };
      this.worker.postMessage({ job, given });
    });
  }

  stop(): void {
    if (!this.isBusy) return;
    this.worker.onmessage = null;
    this.worker.terminate();
    this.worker = new Worker(this.scriptUrl);
    this.isBusy = false;
  }
}
