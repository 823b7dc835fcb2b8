import {
  type Geodetic,
  geodeticOfCartesian,
  isWithin,
  RADIANS_PER_DEGREE,
  type Range,
  type Site,
  wrapLongitudeDeg,
} from "@wetdelay/core";

const STATION_HEIGHTS_M: Range = [-600, 9000];
/** Longitude and latitude as degrees, minutes and seconds, then the height. */
const SEXAGESIMAL = / (-?\d{1,3}) +(-?\d\d?) +(-?\d{0,2}\.\d+) *(-?\d\d?) +(-?\d\d?) +(-?\d{0,2}\.\d+) *(-?\d*\.?\d+)$/;
/** Longitude and latitude in degrees, then one or two heights. */
const DECIMAL = / (-?\d{1,3}\.\d+) +(-?\d{1,3}\.\d+) +(-?\d+\.?\d*)(?: +\S+)?$/;
const CARTESIAN = / (-?\d+\.\d+) +(-?\d+\.\d+) +(-?\d+\.\d+)/;
/** From the marker to the antenna: up, north and east, or X, Y and Z. */
const ECCENTRICITY = / (UNE|XYZ) *(-?\d*\.\d+) *(-?\d*\.\d+) *(-?\d*\.\d+)/;
const MAX_ECCENTRICITY_M = 100;
const MAX_LINE_LENGTH = 200;

function degreesOf(parts: readonly string[]): number {
  const size = parts.reduce((sum, part, index) => sum + Math.abs(Number(part)) / 60 ** index, 0);
  return parts.some((part) => part.startsWith("-")) ? -size : size;
}

const tidy = (text: string): string => text.slice(0, MAX_LINE_LENGTH).replaceAll("\t", " ");
const idOf = (text: string): string => /\S+/.exec(text)?.[0] ?? "";

interface Eccentricity {
  readonly isCartesian: boolean;
  readonly offsetsM: readonly number[];
}

/** The antenna's height above its marker. */
function upM({ isCartesian, offsetsM: [a = 0, b = 0, c = 0] }: Eccentricity, { latDeg, lonDeg }: Geodetic): number {
  const [lat, lon] = [latDeg * RADIANS_PER_DEGREE, lonDeg * RADIANS_PER_DEGREE];
  return isCartesian ? Math.cos(lat) * (a * Math.cos(lon) + b * Math.sin(lon)) + c * Math.sin(lat) : a;
}

/** The stations of one file, from SITE/ID and from the blocks of coordinates and eccentricities. */
export class Sites {
  /** The comment that names the columns of SITE/ID. */
  heading = "";
  private readonly approximate = new Map<string, Omit<Site, "id">>();
  private readonly exact = new Map<string, Geodetic>();
  private readonly eccentricities = new Map<string, Eccentricity>();

  /** Takes a line of SITE/ID. */
  readId(line: string): void {
    const text = tidy(line);
    const match = SEXAGESIMAL.exec(text) ?? DECIMAL.exec(text);
    if (!match) return;
    const parts = match.slice(1);
    const height = Number(parts.pop());
    const angles = [degreesOf(parts.slice(0, parts.length / 2)), degreesOf(parts.slice(parts.length / 2))];
    const [lonDeg = NaN, latDeg = NaN] = /LAT.*LON/i.test(this.heading) ? angles.reverse() : angles;
    const name = /^\s*\S+ +\S{1,2} +(?:\S{9} +)?[A-Z] +(\S.*)/.exec(text.slice(0, match.index))?.[1]?.trim();
    // Of two heights the first is ellipsoidal. The second is left: producers add the geoid with either sign.
    const isSeaLevel = /MSL/i.test(this.heading) && !/ELI|ELL|APP_H/i.test(this.heading);
    const isPlace = Math.abs(latDeg) <= 90 && Math.abs(lonDeg) <= 360 && (latDeg !== 0 || lonDeg !== 0);
    this.approximate.set(idOf(text), {
      ...(name && { name }),
      ...(isPlace && { latDeg, lonDeg: wrapLongitudeDeg(lonDeg) }),
      ...(isPlace && isWithin(height, STATION_HEIGHTS_M) && { [isSeaLevel ? "heightM" : "ellipsoidHeightM"]: height }),
    });
  }

  /** Takes a line of TROP/STA_COORDINATES or SITE/COORDINATES. */
  readCoordinates(line: string): void {
    const [, x, y, z] = CARTESIAN.exec(tidy(line)) ?? [];
    const position = geodeticOfCartesian(Number(x), Number(y), Number(z));
    if (position) this.exact.set(idOf(line), position);
  }

  /** Takes a line of SITE/ECCENTRICITY. */
  readEccentricity(line: string): void {
    const [, axes, ...offsets] = ECCENTRICITY.exec(tidy(line)) ?? [];
    if (axes) this.eccentricities.set(idOf(line), { isCartesian: axes === "XYZ", offsetsM: offsets.map(Number) });
  }

  /** What is known of an antenna. X, Y, Z, which are the marker's, come before the approximate position. */
  siteOf(id: string): Site {
    const site = { id, ...entryFor(this.approximate, id) };
    const marker = entryFor(this.exact, id);
    if (!marker) return site;
    const eccentricity = entryFor(this.eccentricities, id);
    const riseM = eccentricity ? upM(eccentricity, marker) : 0;
    const ellipsoidHeightM = marker.ellipsoidHeightM + (Math.abs(riseM) < MAX_ECCENTRICITY_M ? riseM : 0);
    return { ...site, ...marker, ellipsoidHeightM };
  }
}

/** A file can spell a station in capitals or with nine characters in one block, and not in another. */
function entryFor<Entry>(entries: ReadonlyMap<string, Entry>, id: string): Entry | undefined {
  if (entries.has(id)) return entries.get(id);
  const alike = [...entries.keys()].filter((key) => {
    const length = key.length === 4 || id.length === 4 ? 4 : Infinity;
    return key.slice(0, length).toUpperCase() === id.slice(0, length).toUpperCase();
  });
  return alike.length === 1 ? entries.get(alike[0] ?? "") : undefined;
}
