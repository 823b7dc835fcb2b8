import { DuplicateFilter } from "@wetdelay/core";
import { COLUMN_TABLE } from "@wetdelay/tables";
import { takeIn } from "../input/intake.js";
import { openTable } from "../output/open-table.js";
import { StatusCounts } from "../output/status-counts.js";
import type { Run } from "../run.js";

const UNPLACED =
  "some soundings have no position, so they have no ZHD and their IWV uses the gravity of 45° (within 0.3%); --stations FILE gives positions";

export async function tm(run: Run): Promise<void> {
  const table = await openTable(COLUMN_TABLE, run.options, run.inputs);
  const duplicates = new DuplicateFilter();
  const counts = new StatusCounts("sounding");
  let hasUnplaced = false;
  await takeIn(run, {
    onColumn(given) {
      const column = duplicates.check(given);
      counts.add(column.status);
      hasUnplaced ||= column.status === "ok" && column.site.latDeg === undefined;
      table.add(column);
    },
  });
  if (counts.total > 0) table.end();
  if (hasUnplaced) run.messages.notice({ severity: "note", message: UNPLACED });
  counts.report();
  counts.requireSome();
}
