import { InputError, type Levels, ZERO_CELSIUS_K } from "@wetdelay/core";
import { LIMITS } from "@wetdelay/io";

/** The columns that are read: each one's heading, and the unit that both versions give it. */
const COLUMNS = [
  { name: "Press", heading: /^press(ure)?$/i, unit: /^(hPa|mb(ar)?)$/i },
  { name: "Alt", heading: /^(geop)?alt$/i, unit: /^km$/i },
  { name: "Temp", heading: /^temp$/i, unit: /^(°|deg)?C$/i },
  { name: "RH", heading: /^rh$/i, unit: /^%$/ },
];
/** A number, or what Fortran and IDL print for one that does not fit or is none. */
const CELL = /^([+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d\d?)?|\*+|[+-]?(nan|inf(inity)?))$/i;
const RUN_TOGETHER = /\*{11}|\.\d+\./;
/** Sensors read a little below zero in the stratosphere. */
const LEAST_HUMIDITY_PCT = -5;
/** A sonde's pressure wavers by less than this. */
const LEAST_FALL_HPA = 1;

const wordsOf = (text: string): string[] => text.trim().split(/\s+/);

/** Whether a line is the table's headings. */
export const isHeadings = (text: string): boolean => /^\s*Time\s/i.test(text) && !text.includes(":");

/** The rows of one sounding. */
export class Table {
  private readonly positions: readonly number[];
  private readonly lastRead: number;
  private readonly width: number;
  private readonly missingCode: number;
  private readonly columns: readonly number[][] = COLUMNS.map(() => []);

  /** Version 5 has blanks inside headings (`W Dir`), but only after those that are read; units are single words. */
  constructor(headings: string, units: string, line: number, missingCode: number) {
    const names = wordsOf(headings.replace(/\b(W|T|I|GPS) (?=[A-Za-z])/g, "$1"));
    const unitNames = wordsOf(units);
    this.width = unitNames.length;
    this.missingCode = missingCode;
    this.positions = COLUMNS.map(({ name, heading, unit }) => {
      const position = names.findIndex((each) => heading.test(each));
      if (position < 0) throw new InputError(`the table has no column ${name}`, line - 1);
      if (!unit.test(unitNames[position] ?? ""))
        throw new InputError(
          `the unit under ${name} is ${JSON.stringify(unitNames[position] ?? "")}, which is not SHADOZ's`,
          line,
        );
      return position;
    });
    this.lastRead = Math.max(...this.positions);
  }

  /** Adds a row, or says why it cannot. */
  add(text: string, line: number): string | undefined {
    // A wide value can touch the one before it.
    const cells = wordsOf(text.replace(/(?<=[\d*])(?=-\d)|(?<=\d)(?=\*)|(?<=\*)(?=\d)/g, " "));
    // Later columns can run together, as two numbers or two rows of stars. The time shows that the start is in step.
    const isJoined = cells.length < this.width && RUN_TOGETHER.test(cells.slice(this.lastRead + 1).join(" "));
    const isInStep = cells.length === this.width || (isJoined && /^-?\d+$/.test(cells[0] ?? ""));
    if (!isInStep) return `it has ${cells.length} values where the table has ${this.width} columns`;
    for (const position of this.positions) {
      if (!CELL.test(cells[position] as string)) return `${JSON.stringify(cells[position])} is not a number`;
    }
    if (this.length >= LIMITS.levels)
      throw new InputError(`the sounding has over ${LIMITS.levels} levels, which is the limit`, line);
    for (let column = 0; column < COLUMNS.length; column++) {
      const value = Number(cells[this.positions[column] as number]);
      const isMissing = value === this.missingCode || !(value < 9000 && value > -999);
      this.columns[column]?.push(isMissing ? NaN : value);
    }
    return undefined;
  }

  get length(): number {
    return this.columns[0]?.length ?? 0;
  }

  /** How many rows the ascent has: all, unless the last ones are a steady fall after the burst. */
  private ascentLength(): number {
    const [pressures = []] = this.columns;
    const lastHpa = pressures.findLast(Number.isFinite) ?? NaN;
    const topHpa = pressures.reduce(
      (least, hpa, index) => (hpa < least && Math.abs(hpa - (pressures[index - 1] ?? NaN)) < hpa / 2 ? hpa : least),
      Infinity,
    );
    return lastHpa - topHpa > LEAST_FALL_HPA ? pressures.lastIndexOf(topHpa) + 1 : pressures.length;
  }

  /** The levels of the ascent. */
  levels(): Levels {
    const length = this.ascentLength();
    const column = (index: number): Float64Array => Float64Array.from(this.columns[index]?.slice(0, length) ?? []);
    return {
      pressureHpa: column(0),
      heightM: column(1).map((km) => 1000 * km),
      temperatureK: column(2).map((celsius) => celsius + ZERO_CELSIUS_K),
      dewPointK: new Float64Array(length).fill(NaN),
      relativeHumidityPct: column(3).map((percent) => (percent < 0 && percent >= LEAST_HUMIDITY_PCT ? 0 : percent)),
    };
  }
}
