import type { Progress as CallProgress } from "@wetdelay/pipeline";
import type { SingleBar } from "cli-progress";

/** Work that ends sooner needs no bar. */
const DELAY_MS = 700;

/** A progress bar on standard error, where that is a terminal and the work is long. */
class Progress {
  private bar: SingleBar | undefined;
  private isLoading = false;
  private isEnabled = process.stderr.isTTY === true;
  private stage = { label: "", total: 0, done: 0, startMs: 0 };

  start(label: string, total: number): void {
    this.clear();
    this.stage = { label, total, done: 0, startMs: Date.now() };
  }

  /** Shows a call's progress, as `onProgress` gives it. */
  readonly follow = ({ stage, done, total }: CallProgress): void => {
    if (done === 0) this.start(stage, total);
    if (done === total) this.clear();
    else this.advance(done - this.stage.done);
  };

  advance(amount: number): void {
    const { stage, bar } = this;
    stage.done = Math.min(stage.total, stage.done + amount);
    if (!this.isEnabled || Date.now() - stage.startMs < DELAY_MS) return;
    if (!bar) this.load();
    else if (bar.isActive) bar.update(stage.done);
    else bar.start(stage.total, stage.done, { label: stage.label });
  }

  /** Takes the bar off the screen, so that a line can be written. The next `advance` brings it back. */
  clear(): void {
    if (this.bar?.isActive) this.bar.stop();
  }

  /** For when results are going to the same screen. */
  disable(): void {
    this.clear();
    this.isEnabled = false;
  }

  private load(): void {
    if (this.isLoading) return;
    this.isLoading = true;
    void import("cli-progress").then(({ SingleBar }) => {
      const format = "{label} [{bar}] {percentage}%, {eta_formatted} left";
      // With `linewrap` the bar leaves the terminal's settings alone, so Ctrl-C has nothing to restore.
      this.bar = new SingleBar({ format, barsize: 30, clearOnComplete: true, linewrap: true, etaBuffer: 200 });
    });
  }
}

export const progress = new Progress();
