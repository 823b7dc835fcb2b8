import { createReadStream } from "node:fs";
import { igraStationList } from "@wetdelay/adapter-igra";
import type { Problem, Site } from "@wetdelay/core";
import { IGRA_STATION_LIST } from "../addresses.js";
import type { Wanted } from "../batch.js";
import { headOf, wrongContent } from "../net/check-content.js";
import { Fault } from "../net/faults.js";

export async function readStationList(path: string, report: (problem: Problem) => void): Promise<Site[]> {
  const sites: Site[] = [];
  for await (const record of igraStationList.read({ name: path, bytes: createReadStream(path) })) {
    if (record.kind === "station") sites.push(record.site);
    else if (record.severity !== "note") report(record);
  }
  return sites;
}

async function check(path: string): Promise<void> {
  const head = await headOf(path);
  if (!igraStationList.recognises(head, IGRA_STATION_LIST.name)) throw wrongContent(head, "the station list");
  await readStationList(path, ({ severity, cause }) => {
    if (severity === "error") throw new Fault("passing", cause);
  });
}

export const STATION_LIST: Wanted = {
  station: "",
  file: IGRA_STATION_LIST,
  check,
  ifAbsent: "the archive has no station list",
};
