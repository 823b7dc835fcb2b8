import { type Column, type Fit, type Sonde, SondeCollector, stationKey } from "@wetdelay/core";
import type { Input } from "../host.js";
import { StatusCounts } from "../progress/status-counts.js";
import type { Intake } from "./intake.js";

/** The soundings of a call, by station. */
export interface Sondes {
  readonly sondes: readonly Sonde[];
  readonly counts: StatusCounts;
  /** The files that a fit's soundings came from. */
  inputsOf(fit: Fit): Input[];
}

/** Reads every input, and gathers the soundings by station. */
export async function readSondes(intake: Intake, onColumn?: (column: Column) => void): Promise<Sondes> {
  const collector = new SondeCollector();
  const counts = new StatusCounts("sounding");
  const idsByInput = new Map<Input, Set<string>>();
  for await (const { soundings, input } of intake.read()) {
    for (const given of soundings) {
      if (given.kind !== "column") continue;
      const column = collector.add(given);
      counts.add(column.status);
      onColumn?.(column);
      if (input && column.status === "ok")
        idsByInput.set(input, (idsByInput.get(input) ?? new Set<string>()).add(column.site.id));
    }
  }
  const sondes = collector.sondes();

  function inputsOf({ fittedTo }: Fit): Input[] {
    const sites = sondes.map(({ site }) => site).filter(({ id }) => fittedTo.some(({ station }) => station === id));
    const keys = new Set(
      sites.flatMap(({ id, aliases = [] }) => [id.startsWith("unnamed") ? "" : id, ...aliases]).map(stationKey),
    );
    return [...idsByInput].filter(([, ids]) => [...ids].some((id) => keys.has(stationKey(id)))).map(([input]) => input);
  }
  return { sondes, counts, inputsOf };
}
