import { UsageError } from "@wetdelay/core";

const IGRA_ROOT = "https://www.ncei.noaa.gov/data/integrated-global-radiosonde-archive/";
const NGL_ROOT = "https://geodesy.unr.edu/gps_timeseries/IGS20/trop/";
const NGL_LISTS = "https://geodesy.unr.edu/NGLStationPages/";
const NGL_IGS14_ROOT = "https://geodesy.unr.edu/gps_timeseries/trop/";
const GHCNH_ROOT = "https://www.ncei.noaa.gov/oa/global-historical-climatology-network/hourly/";
const MESONET_ROOT = "https://mesonet.agron.iastate.edu/";
const GPT3_ROOT = "https://vmf.geo.tuwien.ac.at/codes/";
/** The Mesonet allows one request a second. */
const MESONET_SPACING_MS = 1050;
const IGRA_RECORDS = "access/data-por/";

/** A file in an archive. */
export interface RemoteFile {
  /** The archive's own address. */
  readonly root: string;
  /** The folder under the root, with its closing slash. */
  readonly folder: string;
  readonly name: string;
  /** For a file that a service makes on request: the script's name and its query. `name` is then our own choice. */
  readonly script?: { readonly name: string; readonly query: string };
  /** The least time between two requests to its server. */
  readonly spacingMs?: number;
}

export const IGRA_STATION_LIST: RemoteFile = { root: IGRA_ROOT, folder: "doc/", name: "igra2-station-list.txt" };

export function igraRecord(id: string): RemoteFile {
  return { root: IGRA_ROOT, folder: IGRA_RECORDS, name: `${id}-data.txt.zip` };
}

export function nglYear(site: string, year: number): RemoteFile {
  return { root: NGL_ROOT, folder: `${site}/`, name: `${site}.${year}.trop.zip` };
}

/** The soundings from the start of a year until now. */
export function igraYearToDate(id: string, firstYear: number): RemoteFile {
  return { root: IGRA_ROOT, folder: "access/data-y2d/", name: `${id}-data-beg${firstYear}.txt.zip` };
}

/** NGL's older series, which ends in 2024. */
export const nglIgs14Year = (site: string, year: number): RemoteFile => ({
  ...nglYear(site, year),
  root: NGL_IGS14_ROOT,
});

export const NGL_HOLDINGS: RemoteFile = { root: NGL_LISTS, folder: "", name: "DataHoldings.txt" };
export const NGL_POSITIONS: RemoteFile = { root: NGL_LISTS, folder: "", name: "llh.out" };
export const GHCNH_STATION_LIST: RemoteFile = { root: GHCNH_ROOT, folder: "doc/", name: "ghcnh-station-list.txt" };

export function ghcnhYear(id: string, year: number): RemoteFile {
  return { root: GHCNH_ROOT, folder: `access/by-year/${year}/psv/`, name: `GHCNh_${id}_${year}.psv` };
}

/** AZOS is the Mesonet's name for all its airport networks together. It lists those that report today. */
export const METAR_STATION_LIST: RemoteFile = {
  root: MESONET_ROOT,
  folder: "geojson/",
  name: "metar-stations.geojson",
  script: { name: "network.py", query: "network=AZOS" },
  spacingMs: MESONET_SPACING_MS,
};

/** Routine (3) and special (4) reports. The end is excluded. */
export function metarYear(id: string, year: number): RemoteFile {
  const times = `sts=${year}-01-01T00:00:00Z&ets=${year + 1}-01-01T00:00:00Z&tz=UTC`;
  const query = `station=${id}&data=tmpc&data=dwpc&data=alti&${times}&format=onlycomma&latlon=yes&elev=yes&report_type=3&report_type=4`;
  return {
    root: MESONET_ROOT,
    folder: "cgi-bin/request/",
    name: `METAR_${id}_${year}.csv`,
    script: { name: "asos.py", query },
    spacingMs: MESONET_SPACING_MS,
  };
}

export const gpt3Grid = (stepDeg: number): RemoteFile => ({ root: GPT3_ROOT, folder: "", name: `gpt3_${stepDeg}.grd` });

/** An http or https address, or undefined. */
export function webAddress(text: string, base?: URL): URL | undefined {
  const url = URL.canParse(text, base?.href) ? new URL(text, base) : undefined;
  return url && /^https?:$/.test(url.protocol) ? url : undefined;
}

/** `--base-url` as a folder. */
export function mirrorOf(baseUrl: string): URL {
  const url = webAddress(baseUrl);
  if (!url) throw new UsageError("--base-url is not an address that starts with http:// or https://");
  url.pathname = url.pathname.replace(/\/*$/, "/");
  return url;
}

/** Where to look for a file, in order. A mirror may stand for the archive's root, the file's folder, or the host. */
export function addressesOf({ root, folder, name, script }: RemoteFile, mirror?: URL): URL[] {
  if (script) {
    const url = new URL(mirror ?? root);
    url.pathname += folder + script.name;
    url.search += (url.search && "&") + script.query;
    return [url];
  }
  if (!mirror) return [new URL(root + folder + name)];
  const base = mirror.pathname;
  const folders = base.endsWith(`/${IGRA_RECORDS}`)
    ? // The records' own folder, in a tree that has the station list two levels up.
      [base.slice(0, -IGRA_RECORDS.length) + folder, base]
    : [base + folder, base, base + new URL(root).pathname.slice(1) + folder];
  return [...new Set(folders)].map((path) => Object.assign(new URL(mirror), { pathname: path + name }));
}

/** An address without its user, password and query, any of which may be a secret. */
export const shown = (url: URL): string => url.origin + url.pathname;
