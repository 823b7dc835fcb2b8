import { counted } from "@wetdelay/core";
import { LEVEL_TABLE } from "@wetdelay/tables";
import { NothingToDo } from "../errors.js";
import { takeIn } from "../input/intake.js";
import { tell } from "../output/messages.js";
import { openTable } from "../output/open-table.js";
import type { Run } from "../run.js";

export async function levels(run: Run): Promise<void> {
  const table = await openTable(LEVEL_TABLE, run.options, run.inputs);
  let soundings = 0;
  let rows = 0;
  await takeIn(run, {
    onSounding(sounding) {
      soundings++;
      rows += sounding.pressureHpa.length;
      for (let index = 0; index < sounding.pressureHpa.length; index++) table.add({ sounding, index });
    },
  });
  if (rows === 0) throw new NothingToDo("the inputs hold no levels of soundings, or none within the dates given");
  table.end();
  tell(`${counted(rows, "level")} of ${counted(soundings, "sounding")}`);
}
