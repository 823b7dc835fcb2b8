import {
  type Adapter,
  type DelaySeries,
  InputError,
  isWithin,
  PLAUSIBLE,
  type ReadOptions,
  type Site,
  type WeatherSeries,
} from "@wetdelay/core";
import {
  baseName,
  dayOfYearMs,
  defineAdapter,
  type Emit,
  fullYear,
  headText,
  type LineParser,
  type LineScanner,
  SeriesBuilder,
  scanLines,
  weatherRecords,
} from "@wetdelay/io";
import { Reporter } from "../shared/reporter.js";
import { Solutions } from "../shared/solutions.js";
import { readClockMs } from "../shared/times.js";

type Yielded = DelaySeries | WeatherSeries;

const HEADING = /^\s{0,9}\*\s*Yr\s+Doy\s+Hr\s+Mn\s+Sec\s+Total\s+Zen\s+Wet\s+Zen\s+Sig\s+Zen/m;
const TITLE = /Estimated\s+atmospheric\s+values\s+for\s+(\w+)(?:\.\s+Height\s+estimate:\s*(-?\d{1,4}\.\d+))?/;
const RINEX_MET_INPUT = /Input\s+files:.*\.\d\dm\b/i;
const FILE_NAME = /^met_(\w{4})\./i;
const A_PRIORI =
  "its pressure and temperature are not used, as they seem to be GAMIT's a-priori values; give the station's weather file if it has one";

class MetutilParser implements LineParser {
  private readonly emit: Emit<Yielded>;
  private readonly reporter: Reporter;
  private readonly solutions: Solutions;
  private readonly weather: SeriesBuilder<"pressureHpa" | "temperatureK">;
  private readonly values = new Float64Array(2);
  private site: Site;
  private hasMetFile = false;
  /** Metres in the unit of the delays; NaN before the heading. */
  private unitM = NaN;
  private fieldCount = 0;

  constructor(file: string, options: ReadOptions, emit: Emit<Yielded>) {
    this.emit = emit;
    this.reporter = new Reporter(file, emit);
    this.solutions = new Solutions(file);
    this.weather = new SeriesBuilder(file, ["pressureHpa", "temperatureK"]);
    this.site = { id: FILE_NAME.exec(baseName(file))?.[1]?.toUpperCase() ?? options.station ?? "" };
  }

  read(line: LineScanner): void {
    if (line.takes("*")) this.readComment(line.text().slice(0, 300));
    else if (Number.isNaN(this.unitM)) this.reporter.skip(line, "it stands before the line that names the columns");
    else this.readRow(line);
  }

  end(): void {
    if (Number.isNaN(this.unitM))
      throw new InputError("this is not the output of GAMIT's metutil: no line names Total Zen");
  }

  flush(): void {
    const { site } = this;
    this.solutions.emitTo(this.emit, () => site);
    for (const station of this.weather.take()) {
      // Where the met file has no values for the day, metutil takes the a-priori ones, which are one for a session.
      const pressures = new Set(station.columns.pressureHpa);
      if (this.hasMetFile && (pressures.size > 1 || station.timeMs.length < 6)) {
        for (const record of weatherRecords(station, { site, fromDelayFile: true })) this.emit(record);
      } else this.reporter.once("note", station.origin.line, "gamit-a-priori-weather", A_PRIORI);
    }
  }

  private readComment(text: string): void {
    const [, id, height] = TITLE.exec(text) ?? [];
    if (id !== undefined) {
      this.flush();
      this.site = { id: id.toUpperCase(), ...(height && { ellipsoidHeightM: Number(height) }) };
      this.hasMetFile = false;
    }
    this.hasMetFile ||= RINEX_MET_INPUT.test(text);
    if (!HEADING.test(text)) return;
    this.unitM = /PW\s+\(m\)/.test(text) ? 1 : 0.001;
    this.fieldCount = /Grad/.test(text) ? 17 : /Press/.test(text) ? 13 : 10;
  }

  private readRow(line: LineScanner): void {
    const isWhole = line.countFields() >= Math.min(this.fieldCount, 13);
    line.column = 0;
    const timeMs = dayOfYearMs(fullYear(line.number()), line.number()) + readClockMs(line);
    const total = line.number();
    const wet = line.number();
    const sigma = line.number();
    if (!isWhole || Number.isNaN(timeMs + total + sigma) || Math.abs(wet) > total) {
      this.reporter.skip(line, "it is not a year, a day, a time and the values that the heading names");
      return;
    }
    this.solutions.add(this.site.id, line.line, timeMs, total * this.unitM, sigma * this.unitM);
    // The file's own water vapour, and its error.
    line.skipField();
    line.skipField();
    const pressureHpa = line.number();
    const temperatureK = line.number();
    this.values[0] = pressureHpa;
    this.values[1] = isWithin(temperatureK, PLAUSIBLE.surfaceTemperatureK) ? temperatureK : NaN;
    if (pressureHpa > 0) this.weather.add(this.site.id, line.line, timeMs, this.values);
    if (this.solutions.isFull) this.flush();
  }
}

/**
 * Reads the output of GAMIT's `sh_metutil`, in millimetres or in the older metres: the total delay, its error and the
 * station's height. Pressure and temperature are read only where they came from a RINEX weather file.
 */
export const gamitMetutil: Adapter<DelaySeries | WeatherSeries> = defineAdapter<Yielded>({
  format: "gamit-metutil",
  recognises: (head) => HEADING.test(headText(head).slice(0, 2000)),
  parse: (source, options) => scanLines(source, (emit) => new MetutilParser(source.name, options, emit)),
});
