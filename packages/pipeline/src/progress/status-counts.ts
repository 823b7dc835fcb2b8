import { addCount, counted, countsText, EPOCH_STATUSES } from "@wetdelay/core";

/** How many soundings, epochs or files had each status. */
export class StatusCounts {
  /** How many were `ok`. */
  ok = 0;
  /** The others, by status. */
  readonly rejected = new Map<string, number>();

  /** Takes the word for what is counted. */
  constructor(
    /** What is counted. */
    readonly noun: "sounding" | "epoch" | "file",
  ) {}

  /** Counts some more. */
  add(status: string, count = 1): void {
    if (status === "ok") this.ok += count;
    else addCount(this.rejected, status, count);
  }

  /** How many there were in all. */
  get total(): number {
    return [...this.rejected.values()].reduce((sum, count) => sum + count, this.ok);
  }

  /** "2,134 soundings: 2,103 ok, 22 humidity-ends-low, …" */
  text(): string {
    const ok = this.ok > 0 || this.noun !== "file" ? countsText([["ok", this.ok]]) : "";
    return `${counted(this.total, this.noun)}: ${[ok, countsText(this.rejected)].filter(Boolean).join(", ")}`;
  }

  /** Whether over a twentieth had this status. */
  isCommon(status: string): boolean {
    return (this.rejected.get(status) ?? 0) > this.total / 20;
  }

  /** What to do about each common status of epochs. */
  advice(): string[] {
    const common = this.noun === "epoch" ? [...this.rejected].filter(([status]) => this.isCommon(status)) : [];
    return common.map(([status]) => `${status}: ${EPOCH_STATUSES[status]}`);
  }
}
