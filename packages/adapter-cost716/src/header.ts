import { type Site, utcTimeMs, wrapLongitudeDeg } from "@wetdelay/core";

const MONTHS = ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"];
const STATION = /^\s*(\S{4}(?:\d\d[A-Z]{3})?)(?:\s+(?:\d{5}[MS]\d{3}|X{9}|-{9}))?(?:\s+(.*))?$/i;
const POSITION = /^(\s*-\d+\.\d+|\s+\d+\.\d+){3,5}$/;
const DATE = /^\s*(\d\d?)-([A-Z]{3})-(\d{4}) +(\d\d?):(\d\d):(\d\d)/i;
const CENTRE = /^ {0,4}(?!UNKNOWN|NONE\b|X{3})([A-Z][\w-]*)/i;
const COUNT = /^\s*-?\d{1,4}$/;
/** The geoid is within 107 m of the ellipsoid. */
const MAX_GEOID_M = 110;

const isHeight = (heightM: number): boolean => heightM > -600 && heightM < 9000;

function positionOf(text: string): Omit<Site, "id"> {
  const [latDeg = NaN, lonDeg = NaN, ellipsoidHeightM = NaN, heightM = NaN] = (text.match(/-?[\d.]+/g) ?? []).map(
    Number,
  );
  if (!(Math.abs(latDeg) <= 90 && Math.abs(lonDeg) <= 360) || (latDeg === 0 && lonDeg === 0)) return {};
  // Producers without a geoid write zero, or the ellipsoidal height again.
  const geoidM = isHeight(ellipsoidHeightM) ? Math.abs(ellipsoidHeightM - heightM) : 1;
  const isSeaLevel = isHeight(heightM) && heightM !== 0 && geoidM > 0 && geoidM < MAX_GEOID_M;
  return {
    latDeg,
    lonDeg: wrapLongitudeDeg(lonDeg),
    ...(isHeight(ellipsoidHeightM) && { ellipsoidHeightM }),
    ...(isSeaLevel && { heightM }),
  };
}

/** The lines above a station's samples. They are known by their shape, since their number differs between versions. */
export class Header {
  site: Site | undefined;
  /** The time of the first sample. */
  startMs = NaN;
  /** How many samples follow. Negative where the producer did not know. */
  sampleCount: number | undefined;
  /** The analysis centre's code, which starts the line after the date. */
  centre: string | undefined;
  private linesRead = 0;
  private hasDateLine = false;
  private linesAfterDate = 0;

  /** Takes a line after the one that names the format. */
  read(text: string): void {
    const date = this.hasDateLine ? null : DATE.exec(text);
    if (this.linesRead++ === 0) {
      const [, id, name] = STATION.exec(text) ?? [];
      if (id) this.site = { id, ...(name && { name }) };
    } else if (date) {
      const [day = NaN, , year = NaN, hour, minute, second] = date.slice(1).map(Number);
      this.startMs = utcTimeMs(year, MONTHS.indexOf(date[2]?.toUpperCase() ?? "") + 1, day, hour, minute, second);
      this.hasDateLine = true;
    } else if (this.hasDateLine) {
      if (this.linesAfterDate++ === 0) this.centre = CENTRE.exec(text)?.[1];
      if (COUNT.test(text)) this.sampleCount ??= Number(text);
    } else if (this.site && POSITION.test(` ${text}`)) this.site = { ...this.site, ...positionOf(text) };
  }
}
