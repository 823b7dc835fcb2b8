import { addCount, counted, countsText, EPOCH_STATUSES } from "@wetdelay/core";
import { NothingToDo } from "../errors.js";
import { tell } from "./messages.js";

/** The closing count of a command. */
export class StatusCounts {
  ok = 0;
  readonly rejected = new Map<string, number>();

  constructor(private readonly noun: "sounding" | "epoch") {}

  add(status: string, count = 1): void {
    if (status === "ok") this.ok += count;
    else addCount(this.rejected, status, count);
  }

  get total(): number {
    return [...this.rejected.values()].reduce((sum, count) => sum + count, this.ok);
  }

  /** "2,134 soundings: 2,103 ok, 22 humidity-ends-low, …" */
  text(): string {
    return `${counted(this.total, this.noun)}: ${[countsText([["ok", this.ok]]), countsText(this.rejected)].filter(Boolean).join(", ")}`;
  }

  /** What to do about each status that cost over a twentieth of the epochs. */
  advice(): string[] {
    const common = this.noun === "epoch" ? [...this.rejected].filter(([, count]) => count > this.total / 20) : [];
    return common.map(([status]) => `  ${status}: ${EPOCH_STATUSES[status]}`);
  }

  report(): void {
    if (this.total > 0) for (const line of [this.text(), ...this.advice()]) tell(line);
  }

  /** Ends the command with exit status 1 where nothing was usable. */
  requireSome(): void {
    if (this.ok > 0) return;
    const what = this.noun === "sounding" ? "soundings" : "GNSS delays";
    throw new NothingToDo(
      this.total > 0 ? `no ${this.noun} has a result` : `the inputs hold no ${what}, or none within the dates given`,
    );
  }
}
