import { isWithin, type Range, type Site, wrapLongitudeDeg } from "@wetdelay/core";
import { loadUnpacked, type NetcdfFile, sizeOf, type Variable } from "@wetdelay/netcdf";
import { sourceOf } from "./columns.js";
import { fits, type Slot, startOf } from "./layout.js";

/** Global attributes and variables, in lower case, the best first. */
const WMO_NAMES = [
  "g.measurementsystem.wmocode",
  "g.general.sitewmoid",
  "wmo_id",
  "wmo_station_id",
  "wmo_number",
  "wmo",
];
const ID_NAMES = [
  "g.site.key",
  "g.general.sitecode",
  "station_id",
  "site_id",
  "station",
  "site",
  "platform",
  "platform_name",
  "station_name",
  "stationname",
  "site_name",
];
const LABEL_NAMES = ["g.site.name", "g.general.sitename", "station_name", "site_name"];
/** RS41's, RS92's, then those of other writers. */
const placeNames = (quantity: string): string[] =>
  ["g.measurementsystem.", "g.measuringsystem.", "station_", "site_"].map((prefix) => prefix + quantity);

/** Heights at which there is ground. */
export const GROUND_M: Range = [-450, 6500];
/** A sonde drifts, so only the positions of its lowest levels stand for the site. */
const NEAR_GROUND_HPA = 50;

/** A number from text such as `97.49 °W`. */
const signed = (text: string | undefined): number =>
  Number.parseFloat(text ?? "") * (/[\d°\s][SW]$/.test(text ?? "") ? -1 : 1);

/** ARM names a site and a facility, as in `sgp` and `C1: Lamont, Oklahoma`. Its data go by the two together. */
function armNames(global: (name: string) => string | undefined): { id?: string; name?: string } {
  const [, facility, name] = /^([A-Z]\d+)(?:: *(.*))?$/.exec(global("facility_id") ?? "") ?? [];
  return facility && global("site_id")
    ? { id: global("site_id") + facility, name: name ?? global("location_description") }
    : {};
}

/** The station that a variable gives for each sounding. */
function stationReader(file: NetcdfFile, sample: Slot): (slot: Slot) => string | undefined {
  const isStation = ({ name, attributes }: Variable): boolean =>
    attributes.cf_role === "timeseries_id" ||
    /^platform_(id|name)$/.test(String(attributes.standard_name)) ||
    [...WMO_NAMES, ...ID_NAMES].includes(name.toLowerCase());
  const isWmo = ({ name }: Variable): boolean => WMO_NAMES.includes(name.toLowerCase());
  for (const stored of file.variables.filter(isStation).sort((a, b) => Number(isWmo(b)) - Number(isWmo(a)))) {
    const texts = stored.loadTexts();
    // Text that is stored character by character has one dimension more.
    const rank = stored.shape.length - (texts && texts.length !== sizeOf(stored.shape) ? 1 : 0);
    const variable = { ...stored, dimensions: stored.dimensions.slice(0, rank), shape: stored.shape.slice(0, rank) };
    if (!fits(variable, sample) || variable.dimensions.includes(sample.vertical)) continue;
    if (texts) return (slot) => (fits(variable, slot) ? texts[startOf(variable, slot)] : undefined);
    const numberAt = loadUnpacked(variable);
    return (slot) => {
      const number = fits(variable, slot) ? numberAt(startOf(variable, slot)) : NaN;
      return number >= 0 ? String(number).padStart(isWmo(variable) ? 5 : 0, "0") : undefined;
    };
  }
  return () => undefined;
}

/** Reads each sounding's site. Its height is set only where the file states that of the ground. */
export function siteReader(
  file: NetcdfFile,
  sample: Slot,
  fallbackId = "",
): (slot: Slot, pressureHpa: Float64Array) => Site {
  const globals = new Map(
    Object.entries(file.attributes).map(([name, value]) => [name.toLowerCase(), String(value ?? "").trim()]),
  );
  const global = (name: string): string | undefined =>
    /^(nil|none|n\/a|unknown|-?9999*|\/*)$/i.test(globals.get(name) ?? "") ? undefined : globals.get(name);
  const first = (names: readonly string[]): string | undefined => names.map(global).find(Boolean);
  const arm = armNames(global);
  const wmo = first(WMO_NAMES)
    ?.match(/^(?!0+$)\d{4,5}$/)?.[0]
    .padStart(5, "0");
  const ids = [wmo, arm.id ?? first(ID_NAMES)].filter((id) => id !== undefined);
  const name = arm.name ?? first(LABEL_NAMES);
  const [statedLat = NaN, statedLon = NaN, statedM = NaN] = ["latitude", "longitude", "altitude"].map((each) =>
    signed(first(placeNames(each))),
  );
  const stationAt = stationReader(file, sample);
  const [lat, lon] = (["latDeg", "lonDeg"] as const).map((quantity) => sourceOf(file, sample, quantity, {}));
  const ground =
    sourceOf(file, sample, "groundM", { isPerLevel: false }) ??
    sourceOf(file, sample, "altitudeM", { isPerLevel: false });

  return (slot, pressureHpa) => {
    const station = stationAt(slot);
    const [id = fallbackId, ...aliases] = station && !wmo ? [station] : ids;
    const lats = lat?.read(slot) ?? [];
    const lons = lon?.read(slot) ?? [];
    // A receiver with no fix writes 0, 0.
    const isPosition = (latDeg = NaN, lonDeg = NaN): boolean =>
      Math.abs(latDeg) <= 90 && Math.abs(lonDeg) <= 360 && (latDeg !== 0 || lonDeg !== 0);
    const fix = pressureHpa.findIndex((_, index) => isPosition(lats[index], lons[index]));
    const isNear =
      fix >= 0 && !((pressureHpa.find(Number.isFinite) ?? NaN) - (pressureHpa[fix] as number) > NEAR_GROUND_HPA);
    const [latDeg = NaN, lonDeg = NaN] =
      isNear || !isPosition(statedLat, statedLon) ? [lats[fix], lons[fix]] : [statedLat, statedLon];
    const heightM = [ground?.read(slot)[0] ?? NaN, statedM].find((each) => isWithin(each, GROUND_M));
    const rounded = (degrees: number): number => Number(degrees.toFixed(5));
    return {
      id,
      ...(aliases.length > 0 && { aliases }),
      ...(name && { name }),
      ...(isPosition(latDeg, lonDeg) && { latDeg: rounded(latDeg), lonDeg: rounded(wrapLongitudeDeg(lonDeg)) }),
      ...(heightM !== undefined && { heightM }),
    };
  };
}
