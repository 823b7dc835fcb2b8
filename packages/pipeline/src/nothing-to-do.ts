import { InputError } from "@wetdelay/core";
import type { StatusCounts } from "./progress/status-counts.js";

/** The inputs held nothing for this function. Where one could not be read, that error is the `cause`. */
export class NothingToDo extends InputError {}

/** Throws {@link NothingToDo} where nothing that was counted is `ok`. */
export function requireSomeOk({ ok, total, noun }: StatusCounts): void {
  if (ok > 0) return;
  if (noun === "file") throw new NothingToDo("no file could be read");
  const what = noun === "sounding" ? "soundings" : "GNSS delays";
  throw new NothingToDo(
    total > 0 ? `no ${noun} has a result` : `the inputs hold no ${what}, or none within the dates given`,
  );
}
