import { UsageError } from "@wetdelay/core";

const IGRA_ROOT = "https://www.ncei.noaa.gov/data/integrated-global-radiosonde-archive/";
const NGL_ROOT = "https://geodesy.unr.edu/gps_timeseries/IGS20/trop/";
const IGRA_RECORDS = "access/data-por/";

/** A file in an archive. */
export interface RemoteFile {
  /** The archive's own address. */
  readonly root: string;
  /** The folder under the root, with its closing slash. */
  readonly folder: string;
  readonly name: string;
}

export const IGRA_STATION_LIST: RemoteFile = { root: IGRA_ROOT, folder: "doc/", name: "igra2-station-list.txt" };

export function igraRecord(id: string): RemoteFile {
  return { root: IGRA_ROOT, folder: IGRA_RECORDS, name: `${id}-data.txt.zip` };
}

export function nglYear(site: string, year: number): RemoteFile {
  return { root: NGL_ROOT, folder: `${site}/`, name: `${site}.${year}.trop.zip` };
}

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
export function addressesOf({ root, folder, name }: RemoteFile, mirror?: URL): URL[] {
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
