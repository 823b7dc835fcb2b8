import { type Geodetic, geodeticOfCartesian, type Station, wrapLongitudeDeg } from "@wetdelay/core";
import { stationAt } from "../shared/positions.js";

/** Index, type, code, point, solution, epoch, unit, constraint, value; the error after it shows that the value is whole. */
const COORDINATE = /^\S+ STA([XYZ]) (\S+) (\S+) (\S+) \S+ m \S ?(-?\d*\.\d+(?:[ED][+-]?\d\d?)?) ?[\d.]/i;
/** Longitude and latitude as degrees, minutes and seconds, then the height. */
const APPROXIMATE = / (-?\d{1,3} -?\d\d? -?\d{0,2}\.\d+) ?(-?\d\d? -?\d\d? -?\d{0,2}\.\d+) ?(-?\d{0,4}\.\d+)$/;
/** Code, point, and after the dates the offset from marker to antenna: up, north, east. */
const ECCENTRICITY = /^(\S+) (\S+) .* UNE ?(-?\d{0,3}\.\d+)/;

/** One point of a site in one span between changes of its equipment. */
interface Estimate {
  readonly line: number;
  readonly point: string;
  readonly solution: string;
  readonly xyzM: number[];
}

function degreesOf(text = ""): number {
  const [degrees = NaN, minutes = NaN, seconds = NaN] = text.replaceAll("-", "").split(" ").map(Number);
  return (text.includes("-") ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600);
}

/** What the blocks of one SINEX file say of its sites. Each method takes a line with single blanks. */
export class SinexSites {
  private readonly approximate = new Map<string, { line: number; point: string; marker: Geodetic } | undefined>();
  private readonly estimates = new Map<string, Estimate>();
  private readonly antennaUpM = new Map<string, number>();

  /** Takes a line of SITE/ID. */
  readId(text: string, line: number): void {
    const [code = "", point = ""] = text.toUpperCase().split(" ");
    const [, lon, lat, height] = APPROXIMATE.exec(text) ?? [];
    const [latDeg, lonDeg] = [degreesOf(lat), degreesOf(lon)];
    const isPlace = Math.abs(latDeg) <= 90 && Math.abs(lonDeg) <= 360 && (latDeg !== 0 || lonDeg !== 0);
    const marker = { latDeg, lonDeg: wrapLongitudeDeg(lonDeg), ellipsoidHeightM: Number(height) };
    this.approximate.set(code, isPlace ? { line, point, marker } : undefined);
  }

  /** Takes a line of SITE/ECCENTRICITY. A point's last is its latest. */
  readEccentricity(text: string): void {
    const [, code, point, up] = ECCENTRICITY.exec(text.toUpperCase()) ?? [];
    if (up !== undefined) this.antennaUpM.set(`${code} ${point}`, Number(up));
  }

  /** Takes a STAX, STAY or STAZ line of SOLUTION/ESTIMATE, and tells whether it could. A site's last solution stays. */
  readCoordinate(text: string, line: number): boolean {
    const [, axis = "", code = "", point = "", solution = "", value] = COORDINATE.exec(text.toUpperCase()) ?? [];
    if (value === undefined) return false;
    const earlier = this.estimates.get(code);
    const isSame = earlier?.point === point && earlier.solution === solution;
    const estimate = isSame ? earlier : { line, point, solution, xyzM: [NaN, NaN, NaN] };
    estimate.xyzM["XYZ".indexOf(axis)] = Number(value.replace("D", "E"));
    this.estimates.set(code, estimate);
    return true;
  }

  /** Each site at its estimated position, or else its approximate one; its code alone where it has neither. */
  *stations(file: string): Generator<Station | string> {
    for (const code of new Set([...this.approximate.keys(), ...this.estimates.keys()])) {
      const estimate = this.estimates.get(code);
      const [x = NaN, y = NaN, z = NaN] = estimate?.xyzM ?? [];
      const marker = geodeticOfCartesian(x, y, z);
      const found = estimate && marker ? { ...estimate, marker } : this.approximate.get(code);
      const upM = this.antennaUpM.get(`${code} ${found?.point}`);
      yield found ? stationAt({ file, line: found.line }, code, found.marker, upM) : code;
    }
  }
}
