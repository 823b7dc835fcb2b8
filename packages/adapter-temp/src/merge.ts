import { type Levels, levelColumns, type Sounding, type SoundingPart, valueAt } from "@wetdelay/core";
import type { ReportLevel } from "./groups.js";

const isGiven = (value: number | undefined): boolean => Number.isFinite(value);
const detailOf = (level: ReportLevel): number => Number(isGiven(level.temperatureK)) + Number(isGiven(level.dewPointK));

/**
 * Levels by falling pressure, each pressure once. Of repeats the first stays, unless a later one has more.
 * Temperature and dew point are kept as a pair, since the code gives their difference.
 */
export function sortedProfile(
  levels: readonly ReportLevel[],
  surfaceHpa: number | undefined,
): Levels & Pick<Sounding, "surfaceIndex"> {
  const byPressure = new Map<number, ReportLevel>();
  for (const level of levels) {
    const first = byPressure.get(level.pressureHpa) ?? level;
    const heightM = isGiven(first.heightM) ? first.heightM : level.heightM;
    byPressure.set(level.pressureHpa, { ...(detailOf(level) > detailOf(first) ? level : first), heightM });
  }
  const sorted = [...byPressure.values()].sort((a, b) => b.pressureHpa - a.pressureHpa);
  const surfaceIndex = sorted.findIndex(({ pressureHpa }) => pressureHpa === surfaceHpa);
  return { ...levelColumns(sorted), ...(surfaceIndex >= 0 && { surfaceIndex }) };
}

function levelsOf(part: Levels): ReportLevel[] {
  return Array.from(part.pressureHpa, (pressureHpa, index) => ({
    pressureHpa,
    heightM: valueAt(part.heightM, index),
    temperatureK: valueAt(part.temperatureK, index),
    dewPointK: valueAt(part.dewPointK, index),
  }));
}

/** The first part that some levels hold: only A and C have heights, and C and D are high. */
function firstLetterOf({ pressureHpa, heightM }: Levels): string {
  const isLow = pressureHpa.some((pressure) => pressure >= 100);
  const hasHeights = heightM.some((height, index) => isGiven(height) && valueAt(pressureHpa, index) >= 100 === isLow);
  return "ABCD".charAt((isLow ? 0 : 2) + (hasHeights ? 0 : 1));
}

/** A sounding's parts. One that a program built, and that lists none, is a single part. */
export function partsOf(sounding: Sounding): readonly SoundingPart[] {
  return sounding.parts ?? [{ ...sounding, letter: firstLetterOf(sounding), correction: 0 }];
}

/** Orders parts from A to D. */
const byLetter = (a: SoundingPart, b: SoundingPart): number => a.letter.localeCompare(b.letter);

/** The sounding that some parts make. Where they disagree, the earlier part (A before B) is kept. */
export function soundingOf(
  { origin, site, timeMs }: Pick<Sounding, "origin" | "site" | "timeMs">,
  given: readonly SoundingPart[],
): Sounding {
  const parts = given.toSorted(byLetter);
  const levels = parts.map(levelsOf);
  const surfaces = parts.flatMap(({ surfaceIndex = -1 }, index) => levels[index]?.[surfaceIndex] ?? []);
  const surface = surfaces.find(({ temperatureK }) => isGiven(temperatureK)) ?? surfaces[0];
  const launchTimeMs = parts.find((part) => part.launchTimeMs !== undefined)?.launchTimeMs;
  const defect = parts.find((part) => part.defect)?.defect;
  const has = (wanted: string): boolean =>
    parts.some(({ letter, temperatureK }) => letter === wanted && temperatureK.filter(isGiven).length > 1);
  return {
    kind: "sounding",
    origin,
    site,
    timeMs,
    ...(launchTimeMs !== undefined && { launchTimeMs }),
    ...(defect && { defect }),
    ...(has("A") && !has("B") && { caveat: "part-a-only" }),
    ...sortedProfile([...(surface ? [surface] : []), ...levels.flat()], surface?.pressureHpa),
    parts,
  };
}

/**
 * Joins parts of one ascent that were read from separate files, in either order. Where they disagree, the earlier
 * part (A before B) is kept. Where both hold the same part, `a` is kept and `b` adds the pressures that it lacks.
 * {@link joinTempParts} also finds the ascents, and applies corrections.
 *
 * @throws RangeError where the two differ in station or time.
 *
 * @example
 * const whole = mergeTempParts(partA, partB);
 */
export function mergeTempParts(a: Sounding, b: Sounding): Sounding {
  if (a.site.id !== b.site.id || a.timeMs !== b.timeMs) {
    throw new RangeError("Only parts of the same station and time can be merged.");
  }
  const [first, second] = firstLetterOf(b) < firstLetterOf(a) ? [b, a] : [a, b];
  // A program may have changed the levels since they were read, so they are used as they stand.
  const asOnePart = ({ parts: _, ...sounding }: Sounding): readonly SoundingPart[] => partsOf(sounding);
  const { caveat: _, ...merged } = soundingOf({ ...first, site: { ...second.site, ...first.site } }, [
    ...asOnePart(first),
    ...asOnePart(second),
  ]);
  const { caveat, parts } = soundingOf(first, [...partsOf(first), ...partsOf(second)]);
  return { ...merged, ...(caveat && { caveat }), parts };
}
