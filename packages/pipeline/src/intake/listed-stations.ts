import { type Station, StationDirectory } from "@wetdelay/core";

/** The listed stations in a form that can be sent to a thread. Those of `--stations` override. */
export type ListedStations = readonly (readonly [station: Station, overrides: boolean])[];

export function directoryOf(stations: ListedStations): StationDirectory {
  const directory = new StationDirectory();
  for (const [station, overrides] of stations) directory.add(station, overrides);
  return directory;
}
