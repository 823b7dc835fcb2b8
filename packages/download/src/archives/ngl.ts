import { nglDataHoldings, nglLlh } from "@wetdelay/adapter-gnss-software";
import { type Adapter, isoTime, problem, type Site, type Station } from "@wetdelay/core";
import { NGL_HOLDINGS, NGL_POSITIONS, nglYear, type RemoteFile } from "../addresses.js";
import type { Batch, Wanted } from "../batch.js";
import { checkZip } from "../net/check-content.js";
import type { Store } from "../store.js";
import { linesAt, listingCheck, readListing } from "./listing.js";

/** A GNSS station in the list of the Nevada Geodetic Laboratory. Where NGL renamed it, its own name is an alias. */
export interface NglStation extends Site {
  /** Its first day with a position, as `YYYY-MM-DD`. */
  readonly firstDay?: string;
  /** Its last, when the list was made. */
  readonly lastDay?: string;
}

export interface NglList {
  readonly stations: readonly NglStation[];
  /** The heading and these stations' lines; nothing where the list was not the full one. */
  excerptOf(ids: readonly string[]): string[];
}

export function delaysOf(site: string, year: number): Wanted {
  const ifAbsent = `the archive has no delays for the site ${site} in ${year}; check the name and its years`;
  return { station: site, file: nglYear(site, year), check: checkZip, ifAbsent };
}

/** A name goes into addresses and paths. */
const isPlainName = ({ id }: Site): boolean => /^\w{4}$/.test(id);

const dayText = (timeMs: number): string => isoTime(timeMs).slice(0, 10);

function listOf(file: RemoteFile, adapter: Adapter<Station>): Wanted {
  return { station: "", file, check: listingCheck(adapter, file.name), ifAbsent: "NGL has no such list" };
}

async function readHoldings(path: string, batch: Batch): Promise<NglList> {
  const entries = await readListing(nglDataHoldings, path, (found) => batch.report(found));
  const stations = entries.map(({ site, firstDayMs, lastDayMs }) => ({
    ...site,
    firstDay: dayText(firstDayMs),
    lastDay: dayText(lastDayMs),
  }));
  const [heading = ""] = await linesAt(path);
  return {
    stations: stations.filter(isPlainName),
    excerptOf: (ids) => [heading, ...entries.filter(({ site }) => ids.includes(site.id)).map(({ line }) => line)],
  };
}

/** NGL's full list, else its list of positions alone. Without either, that is reported with its consequence. */
export async function nglList(store: Store, consequence: string): Promise<NglList | undefined> {
  const { batch } = store;
  const wanted = listOf(NGL_HOLDINGS, nglDataHoldings);
  const holdings = await store.list(wanted);
  if (typeof holdings === "string") return readHoldings(holdings, batch);
  const positions = await store.list(listOf(NGL_POSITIONS, nglLlh));
  if (typeof positions !== "string") {
    store.reportMiss(wanted, holdings, consequence);
    return undefined;
  }
  const cause = `${holdings.cause}; ${NGL_POSITIONS.name} is used, which has no dates and no original names`;
  batch.report(problem("note", { file: NGL_HOLDINGS.name }, cause));
  const entries = await readListing(nglLlh, positions, (found) => batch.report(found));
  return { stations: entries.map(({ site }) => site).filter(isPlainName), excerptOf: () => [] };
}
