import { type Level, ZERO_CELSIUS_K } from "@wetdelay/core";

/** A level of a TEMP report, which always has a pressure. */
export type ReportLevel = Level & { readonly pressureHpa: number };

/** What the level sections of one part hold. */
export interface DecodedLevels {
  readonly levels: ReportLevel[];
  surfaceHpa?: number;
  /** The index of the first group that was not read as a level. */
  end: number;
  /** The first group that makes no sense ("" where one is lacking), and the pressure that had been reached. */
  damage?: { readonly group: string; readonly aboveHpa: number };
  /** The pressures of levels that stand among the standard ones, though the code has no such level. */
  unexpectedHpa?: readonly number[];
}

const FIGURES = /^[\d/]+$/;
/** Starts the significant winds, the sonde and launch time, the clouds, or a regional or national section. */
const SECTION_INDICATOR = /^(?:21212|31313|41414|(?<tens>[56])(?<unit>[1-9])\k<tens>\k<unit>\k<tens>)$/;

/** Whether a group starts one of the sections that follow the levels. */
export const startsLaterSection = (group: string): boolean => SECTION_INDICATOR.test(group);

/** Splits a report into groups of five, mending those that a line break split or ran together. */
export function groupsOf(text: string): string[] {
  const groups: string[] = [];
  for (const word of text.match(/[^\s,;]+/g) ?? []) {
    const last = groups.at(-1) ?? "";
    if (last.length + word.length === 5 && last && FIGURES.test(last + word)) groups[groups.length - 1] = last + word;
    else if (word.length > 5 && word.length % 5 === 0 && FIGURES.test(word)) {
      for (let start = 0; start < word.length; start += 5) groups.push(word.slice(start, start + 5));
    } else groups.push(word);
  }
  return groups;
}

/** The last three figures of a group as a number; NaN where they are missing or the group is malformed. */
export const figuresOf = (group: string): number => (/^\d{5}$/.test(group) ? Number(group.slice(2)) : NaN);

/** A pressure in whole hectopascals near the ground, where the thousands figure is left out. */
export const withThousandHpa = (figures: number): number => (figures < 100 ? figures + 1000 : figures);

/**
 * Decodes TTTDD; undefined where it is malformed. An odd tenths figure makes the temperature negative. The dew point
 * depression is in tenths up to 50, and in whole degrees plus 50 from 56 (WMO code table 0777).
 */
export function temperaturesOf(group = ""): Level | undefined {
  if (!/^[\d/]{5}$/.test(group)) return undefined;
  const tenths = Number(group.slice(0, 3));
  const code = Number(group.slice(3));
  const temperatureK = ZERO_CELSIUS_K + (tenths % 2 === 1 ? -tenths : tenths) / 10;
  const depressionK = code <= 50 ? code / 10 : code >= 56 ? code - 50 : NaN;
  return { temperatureK, dewPointK: temperatureK - depressionK };
}

/** Notes a group that makes no sense, unless an earlier one has been noted. */
export function markDamage(decoded: DecodedLevels, group = ""): void {
  decoded.damage ??= { group, aboveHpa: decoded.levels.at(-1)?.pressureHpa ?? Infinity };
}

/** Adds a level from its pressure and its TTTDD group. One without a pressure marks a gap, and is left out. */
export function addLevel(decoded: DecodedLevels, level: ReportLevel, temperatureGroup: string | undefined): void {
  const temperatures = temperaturesOf(temperatureGroup);
  if (!temperatures) markDamage(decoded, temperatureGroup);
  if (level.pressureHpa > 0) decoded.levels.push({ ...level, ...temperatures });
}
