import { type Column, DuplicateFilter } from "@wetdelay/core";
import { COLUMN_TABLE } from "@wetdelay/tables";
import type { Call } from "../call.js";
import { Intake } from "../intake/intake.js";
import { openInputs } from "../intake/open-inputs.js";
import { openOutput } from "../output/open-table.js";
import type { LongWork } from "../output/rows.js";
import { StatusCounts } from "../progress/status-counts.js";

const UNPLACED =
  "some soundings have no position, so they have no ZHD and their IWV uses the gravity of 45° (within 0.3%); --stations FILE gives positions";

export async function tm(call: Call): Promise<LongWork<Column>> {
  const writer = await openOutput(COLUMN_TABLE, call);
  const intake = new Intake(await openInputs(call), { soundings: "columns" }, call);
  const duplicates = new DuplicateFilter();
  const counts = new StatusCounts("sounding");
  let hasUnplaced = false;

  function checked(given: Column): Column {
    const column = duplicates.check(given);
    counts.add(column.status);
    hasUnplaced ||= column.status === "ok" && column.site.latDeg === undefined;
    return column;
  }
  return {
    writer,
    counts,
    async *batches() {
      for await (const { soundings } of intake.read())
        yield soundings.filter((each) => each.kind === "column").map(checked);
    },
    conclude() {
      if (hasUnplaced) call.messages.notice({ severity: "note", message: UNPLACED });
    },
  };
}
