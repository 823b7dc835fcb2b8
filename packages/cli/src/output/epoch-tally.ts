import type { WaterVapour } from "@wetdelay/core";
import { addCount, counted } from "@wetdelay/core";
import type { TableWriter } from "@wetdelay/tables";
import type { Messages } from "./messages.js";
import { StatusCounts } from "./status-counts.js";

/** Counts the statuses of epochs, and what the user should hear once about many of them. */
export class EpochTally {
  readonly counts = new StatusCounts("epoch");
  private readonly notes = new Map<string, number>();

  /** A writer that counts each row, then hands it to the table. */
  before(table: TableWriter<WaterVapour>): Pick<TableWriter<WaterVapour>, "add"> {
    return {
      add: (row) => {
        this.add(row);
        table.add(row);
      },
    };
  }

  private add({ status, note, weatherSource }: WaterVapour): void {
    this.counts.add(status);
    if (note !== "") addCount(this.notes, note);
    const isModelled = status === "ok" && weatherSource !== "measured" && weatherSource !== "file";
    if (isModelled) addCount(this.notes, `the weather source is ${weatherSource}`);
  }

  tellNotes(messages: Messages): void {
    for (const [note, count] of this.notes)
      messages.notice({ severity: "note", message: `at ${counted(count, "epoch")}, ${note}` });
  }
}
