import { addCount, counted, type Notice, type WaterVapour } from "@wetdelay/core";
import { StatusCounts } from "./status-counts.js";

/** Counts the statuses of epochs, and what the user should hear once about many of them. */
export class EpochTally {
  readonly counts = new StatusCounts("epoch");
  private readonly notes = new Map<string, number>();

  add({ status, note, weatherSource }: WaterVapour): void {
    this.counts.add(status);
    if (note !== "") addCount(this.notes, note);
    const isModelled = status === "ok" && weatherSource !== "measured" && weatherSource !== "file";
    if (isModelled) addCount(this.notes, `the weather source is ${weatherSource}`);
  }

  notices(): Notice[] {
    return Array.from(this.notes, ([note, count]) => ({
      severity: "note",
      message: `at ${counted(count, "epoch")}, ${note}`,
    }));
  }
}
