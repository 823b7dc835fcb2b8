import { HOUR_MS, InputError, type Level, levelColumns, nominalHourOf, type SoundingDefect } from "@wetdelay/core";
import { LIMITS } from "@wetdelay/io";
import { isMissingWord } from "../layout/numbers.js";
import { cellAt, quoted, type Row } from "../layout/rows.js";
import { ascentTimes, countsElapsedTime, hasLevelTimes, MAX_LEVEL_GAP_MS } from "../meaning/ascent-time.js";
import { measuresOf } from "../meaning/measures.js";
import { placeReader } from "../meaning/row-site.js";
import { timesOf } from "../meaning/row-time.js";
import type { RowReader, Table } from "../table.js";
import { dewPointIn, humidityIn } from "./level-humidity.js";

interface RowLevel extends Required<Level> {
  readonly row: Row;
  readonly timeMs: number;
  readonly isSurface: boolean;
}

/** The rows of one sounding so far. */
interface Ascent {
  readonly id: string;
  readonly line: number;
  readonly timeMs: number;
  readonly launchTimeMs: number;
  readonly levels: RowLevel[];
  hasSurface: boolean;
  defect?: SoundingDefect;
}

/** Whether pressure rises more often than it falls. */
function isTopDown(levels: readonly RowLevel[]): boolean {
  const pressures = levels.map(({ pressureHpa }) => pressureHpa).filter((pressureHpa) => pressureHpa > 0);
  return (
    pressures.reduce((sum, pressureHpa, at) => sum + Math.sign(pressureHpa - (pressures[at - 1] ?? pressureHpa)), 0) > 0
  );
}

/** The level of highest pressure that has a temperature, or −1. */
function lowestMeasured(levels: readonly RowLevel[]): number {
  let lowest = -1;
  for (const [index, { pressureHpa, temperatureK }] of levels.entries()) {
    if (!Number.isNaN(temperatureK) && pressureHpa > (levels[lowest]?.pressureHpa ?? 0)) lowest = index;
  }
  return lowest;
}

/** Levels in the order of their measuring, without those after the balloon's burst. */
function untilBurst(levels: RowLevel[]): RowLevel[] {
  let top = 0;
  for (const [index, { pressureHpa }] of levels.entries()) {
    if (pressureHpa > 0 && !(pressureHpa > (levels[top] as RowLevel).pressureHpa)) top = index;
  }
  const hasRisen = (levels[0] as RowLevel).pressureHpa > 2 * (levels[top] as RowLevel).pressureHpa;
  return hasRisen ? levels.slice(0, top + 1) : levels;
}

/** Whether a level with its own time follows the one before, and does not start the next ascent. */
function follows(last: RowLevel, level: RowLevel): boolean {
  const isBackDown = level.pressureHpa - last.pressureHpa > 400 && level.timeMs !== last.timeMs;
  return Math.abs(level.timeMs - last.timeMs) <= MAX_LEVEL_GAP_MS && !isBackDown;
}

/** Reads soundings from rows of levels. Neighbouring rows of one station and time, or of one flight, are one sounding. */
export function levelReader(whole: Table): RowReader {
  let ascent: Ascent | undefined;
  let hasFault = false;
  const table: Table = {
    ...whole,
    warn(line, cause) {
      hasFault = true;
      whole.warn(line, cause);
    },
  };
  const measures = measuresOf(table);
  const placeOf = placeReader(table, measures);
  const times = ascentTimes(table);
  const isTimedByLevel = hasLevelTimes(table, times);
  const isInOrderOfTime = isTimedByLevel || countsElapsedTime(table);
  const launches = timesOf(table, { time: table.columns.launch });
  const { surface } = table.columns;

  function finish(): void {
    if (!ascent) return;
    const { line, defect = times.isDateOnly ? "no-time" : undefined } = ascent;
    const rising = isInOrderOfTime ? untilBurst(ascent.levels) : ascent.levels;
    if (rising.length < ascent.levels.length)
      table.note("the levels after the top of an ascent are left out", "descent");
    const levels = isTopDown(rising) ? rising.reverse() : rising;
    const timeMs = isTimedByLevel ? (levels[0] as RowLevel).timeMs : ascent.timeMs;
    const surfaceIndex = surface ? levels.findIndex(({ isSurface }) => isSurface) : lowestMeasured(levels);
    // A time that is not on the hour is the launch's.
    const isNominal = timeMs % HOUR_MS === 0 && !isTimedByLevel;
    const launchTimeMs = Number.isNaN(ascent.launchTimeMs) && !isNominal ? timeMs : ascent.launchTimeMs;
    const base = levels[Math.max(surfaceIndex, 0)] as RowLevel;
    const isTimeNominal = isNominal || (launches && !isTimedByLevel && launchTimeMs !== timeMs);
    ascent = undefined;
    table.emit({
      kind: "sounding",
      origin: { file: table.file, line },
      site: placeOf(base.row).site,
      timeMs: isTimeNominal ? timeMs : nominalHourOf(timeMs),
      ...(!Number.isNaN(launchTimeMs) && { launchTimeMs }),
      ...(surfaceIndex >= 0 && { surfaceIndex }),
      ...(defect && { defect }),
      ...levelColumns(levels),
    });
  }

  function isSurfaceIn(row: Row): boolean {
    const text = cellAt(row, surface);
    if (/^(?:true|t|yes|y|1|1\.0|x|wahr|vrai|verdadero|surface|sfc)$/i.test(text)) return true;
    if (!/^(?:false|f|no|n|0|0\.0|falsch|faux|falso)$/i.test(text) && !isMissingWord(text)) {
      table.warn(row.line, `${quoted(text)} in the surface column is neither true nor false`);
    }
    return false;
  }

  function lose(): void {
    if (ascent) ascent.defect = "unreadable";
    // The lost row may as well be the next sounding's first, which would be taken for its surface.
    hasFault = true;
  }

  function add(row: Row): void {
    const timeMs = times.read(row);
    if (Number.isNaN(timeMs)) {
      whole.warn(row.line, `${times.faultOf(row) ?? "the time is missing"}, so the row is skipped`);
      if (measures.pressure(row, true) > 0) lose();
      return;
    }
    const { id } = placeOf(row).site;
    const launchTimeMs = launches?.read(row) ?? NaN;
    const pressureHpa = measures.pressure(row, true);
    const temperatureK = measures.temperature(row, true);
    const level: RowLevel = {
      row,
      timeMs,
      isSurface: isSurfaceIn(row),
      pressureHpa,
      heightM: measures.levelHeight(row, true),
      temperatureK,
      dewPointK: dewPointIn(row, measures, temperatureK),
      relativeHumidityPct: humidityIn(row, measures, temperatureK, pressureHpa),
    };
    const last = ascent?.levels.at(-1);
    const isSameTime = last !== undefined && (isTimedByLevel ? follows(last, level) : last.timeMs === timeMs);
    const isSame = ascent?.id === id && isSameTime && !(Math.abs(ascent.launchTimeMs - launchTimeMs) > 0);
    if (!isSame || (level.isSurface && ascent?.hasSurface)) finish();
    ascent ??= { id, line: row.line, timeMs, launchTimeMs, levels: [], hasSurface: false };
    if (ascent.levels.push(level) > LIMITS.levels) {
      throw new InputError(`a sounding has over ${LIMITS.levels} levels`, ascent.line);
    }
    ascent.hasSurface ||= level.isSurface;
    if (hasFault) ascent.defect = "unreadable";
    hasFault = false;
  }

  function end(isCut: boolean): void {
    if (ascent && isCut) ascent.defect = "truncated";
    finish();
  }
  return { add, lose, end };
}
