import { type Column, type Fit, type Sonde, SondeCollector, stationKey } from "@wetdelay/core";
import type { Call } from "../call.js";
import type { Input } from "../host.js";
import { StatusCounts } from "../progress/status-counts.js";
import { ColumnLog } from "./column-log.js";
import type { Intake } from "./intake.js";

/** The soundings of a call, by station. */
interface Sondes {
  readonly sondes: readonly Sonde[];
  readonly counts: StatusCounts;
  /** The files that a fit's soundings came from. */
  inputsOf(fit: Fit): Input[];
}

/** Reads every input, and gathers the soundings by station. `onColumn` gets each, once its whole record is judged. */
export async function readSondes(
  intake: Intake,
  { settings, host, messages }: Pick<Call, "settings" | "host" | "messages">,
  onColumn?: (column: Column) => void,
): Promise<Sondes> {
  const collector = new SondeCollector({ limits: settings.qc, onNotice: messages.notice });
  const log = new ColumnLog(host.scratch);

  const idsByInput = new Map<Input, Set<string>>();
  for await (const { soundings, input } of intake.read()) {
    for (const given of soundings) {
      if (given.kind !== "column") continue;
      const column = collector.add(given);
      if (onColumn) log.add(column);
      if (input && column.status === "ok")
        idsByInput.set(input, (idsByInput.get(input) ?? new Set<string>()).add(column.site.id));
    }
  }
  const sondes = collector.sondes();
  for (const column of log) onColumn?.(collector.reviewed(column));
  const counts = new StatusCounts("sounding");
  for (const { tmK, rejected } of sondes) {
    counts.add("ok", tmK.length);
    for (const [status, count] of Object.entries(rejected)) counts.add(status, count);
  }

  function inputsOf({ fittedTo }: Fit): Input[] {
    const sites = sondes.map(({ site }) => site).filter(({ id }) => fittedTo.some(({ station }) => station === id));
    const keys = new Set(
      sites.flatMap(({ id, aliases = [] }) => [id.startsWith("unnamed") ? "" : id, ...aliases]).map(stationKey),
    );
    return [...idsByInput].filter(([, ids]) => [...ids].some((id) => keys.has(stationKey(id)))).map(([input]) => input);
  }
  return { sondes, counts, inputsOf };
}
