/** The trimmed cell of one row under a heading; "" where the table has no such heading. */
type CellUnder = (heading: string) => string;

/**
 * How to know the tables of one source, and what their columns mean. Headings are compared without letter case,
 * accents, blanks or punctuation, unless `passedOver` names them too. A heading that a dialect does not mention is read as in any table.
 */
export interface Dialect {
  /** The source, as messages name it. */
  readonly name: string;
  /** A header is of this dialect if it has all the headings of one of these lists. */
  readonly knownBy: readonly (readonly string[])[];
  /** It must also have this heading above its header, where its own headings are too common to tell. */
  readonly needsAbove?: string;
  /** For each heading, its key in `--columns`, with the unit or the zone: `pressure_hpa`, `time_utc`, `time_local`. */
  readonly columns?: Readonly<Record<string, string>>;
  /** What sentences above the header say: for a key of `--columns`, a pattern whose first group is the value. */
  readonly sentencesAbove?: Readonly<Record<string, RegExp>>;
  /** The source's other headings, in lower case with letters and digits only. They are not read, and raise no warning. */
  readonly passedOver?: RegExp;
  /** No heading that stays unread raises a warning. */
  readonly isQuiet?: boolean;
  /** Pressure and temperature come in separate files, so the lack of one is not worth a note. */
  readonly splitsWeather?: boolean;
  /** The rows are levels of soundings, whatever their values. */
  readonly holdsLevels?: boolean;
  /** A date without a time of day means 00:00. */
  readonly omitsMidnight?: boolean;
  /** The rows of a station are its positions through the years, and the last is the present one. */
  readonly listsHistory?: boolean;
  /** The weather is a model's: its name in `weather_source`. It has no stations, so places are named by position. */
  readonly modelledBy?: string;
  /** The parts of the delay are a priori, and only their sum is measured. */
  readonly measuresSumOnly?: boolean;
  /** Each row is a filter's estimate, position included. It has not converged while this column is over this limit. */
  readonly filter?: { readonly sigmaHeading: string; readonly convergedBelow: number };
  /** The source's marks on single values. */
  readonly marks?: {
    /** What is added to a value's heading to give the headings of its marks. */
    readonly suffixes: readonly [string, string?];
    /** What a rejected value is, to follow "values that are". */
    readonly meaning: string;
    rejects(first: string, second: string): boolean;
  };
  /** The station, where a table has none and the file's name gives it: the first group of this pattern. */
  readonly stationInName?: RegExp;
  /** A warning about the whole table, judged from its first row. */
  readonly warning?: (cell: CellUnder) => string | undefined;
  /** Set for a source that would be misread: what it is and what to do, to follow "it seems to be ". */
  readonly refusal?: string;
}
