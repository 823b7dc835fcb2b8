import { LEVEL_TABLE, type LevelRow } from "@wetdelay/tables";
import type { Call } from "../call.js";
import { Intake } from "../intake/intake.js";
import { openInputs } from "../intake/open-inputs.js";
import { NothingToDo } from "../nothing-to-do.js";
import { openOutput } from "../output/open-table.js";
import type { LongWork } from "../output/rows.js";
import { StatusCounts } from "../progress/status-counts.js";

export async function levels(call: Call): Promise<LongWork<LevelRow>> {
  const writer = await openOutput(LEVEL_TABLE, call);
  const intake = new Intake(await openInputs(call), { soundings: "levels" }, call);
  const counts = new StatusCounts("sounding");
  return {
    writer,
    counts,
    async *batches() {
      let hasLevels = false;
      for await (const { soundings } of intake.read()) {
        for (const sounding of soundings.filter((each) => each.kind === "sounding")) {
          counts.add("ok");
          hasLevels ||= sounding.pressureHpa.length > 0;
          yield Array.from(sounding.pressureHpa, (_, index) => ({ sounding, index }));
        }
      }
      if (!hasLevels) throw new NothingToDo("the inputs hold no levels of soundings, or none within the dates given");
    },
  };
}
