import type { LineScanner } from "@wetdelay/io";

/** A parameter of a station that is read. */
interface Parameter {
  readonly station: string;
  /** The wet or the dry delay, or the axis of a coordinate. */
  readonly part: "wet" | "dry" | number;
  /** Metres in its unit. */
  readonly unitM: number;
}

const GIPSYX = /^\.Station\.([^.]+)\.(?:Trop\.(Wet|Dry)Z|State\.Pos\.([XYZ]))$/;
/** GIPSY-OASIS has eight characters for the parameter and then the station. Its coordinates are in kilometres. */
const OASIS = /^(?:(WET|DRY)ZTROP|STA\s+([XYZ])\s)\s*(\S+)$/;
const MOST_NAMES = 100_000;

function parameterOf(name: string): Parameter | undefined {
  const [, station, delay, axis] = GIPSYX.exec(name) ?? [];
  const [, oasisDelay, oasisAxis, oasisStation] = OASIS.exec(name) ?? [];
  const id = station ?? oasisStation;
  if (id === undefined) return undefined;
  const kind = (delay ?? oasisDelay)?.toLowerCase();
  const part = kind === "wet" || kind === "dry" ? kind : "XYZ".indexOf(axis ?? oasisAxis ?? "");
  return { station: id.toUpperCase(), part, unitM: oasisAxis ? 1000 : 1 };
}

/** Tells what the name that ends a line stands for, and remembers it: each name comes again at every epoch. */
export class ParameterNames {
  private readonly known = new Map<string, Parameter | undefined>();

  /** Reads the name at the cursor. Undefined for the many that are not read, such as clocks and biases. */
  read(line: LineScanner): Parameter | undefined {
    const start = line.column;
    if (!(line.takes(".Station.") || line.takes("WETZ") || line.takes("DRYZ") || line.takes("STA"))) return undefined;
    line.column = start;
    let name = line.word();
    while (line.hasField() && name.length < 80) name += ` ${line.word()}`;
    if (this.known.size > MOST_NAMES) this.known.clear();
    if (!this.known.has(name)) this.known.set(name, parameterOf(name));
    return this.known.get(name);
  }
}
