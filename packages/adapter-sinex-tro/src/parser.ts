import { type DelaySeries, InputError, problem, type WeatherSeries } from "@wetdelay/core";
import { delayRecords, type Emit, type LineParser, type LineScanner, weatherRecords } from "@wetdelay/io";
import { type Declarations, layoutOf, readDescription, readHeading } from "./columns.js";
import { otherConstantsIn } from "./constants.js";
import { Sites } from "./sites.js";
import { Solution } from "./solution.js";
import { convertUnits, type Report } from "./units.js";
import { settleWetDelay } from "./wet-delay.js";

const [PERCENT, ASTERISK, PLUS, MINUS] = [37, 42, 43, 45];
const CUT = "the file is cut short: it has no %=ENDTRO";
/** The agency that made the file follows the version. Software that was not told it writes a placeholder. */
const AGENCY = /%=TRO\s+\d\.\d+\s+(?!XYZ|XXX|UNK)([A-Z]\w{1,3})\s/i;
const OWN_SOFTWARE = /^\s*SOFTWARE\s+wetdelay\b/;
const OWN_RESULT =
  "it is a result of wetdelay, so it is not checked again; the uncertainty of its pressure and Tm is not read, and iwv_sigma_kgm2 may be too small";

const noDeclarations = (): Declarations => ({ names: [], units: [], fields: [], heading: [] });

/** Follows the blocks of a file, or of several files joined end to end. */
export class SinexParser implements LineParser {
  private readonly file: string;
  private readonly emit: Emit<DelaySeries | WeatherSeries>;
  private readonly reported = new Set<string>();
  private state: "before" | "open" | "ended" = "before";
  private block = "";
  private centre: string | undefined;
  /** Whether wetdelay wrote the file. */
  private isChecked = false;
  private isInSolution = false;
  private declarations = noDeclarations();
  private sites = new Sites();
  private solution: Solution | undefined;

  constructor(file: string, emit: Emit<DelaySeries | WeatherSeries>) {
    this.file = file;
    this.emit = emit;
  }

  read(line: LineScanner): void {
    const mark = line.firstByte;
    if (mark === PERCENT) this.readFrame(line);
    else if (mark === PLUS) this.openBlock(line.word().slice(1).toUpperCase());
    else if (mark === MINUS) this.openBlock("");
    else if (mark === ASTERISK) this.readComment(line);
    else if (this.isInSolution) this.readSolution(line);
    else if (this.block === "TROP/DESCRIPTION") this.readDescriptionLine(line);
    else if (this.block === "FILE/REFERENCE") this.isChecked ||= OWN_SOFTWARE.test(line.text());
    else if (this.block === "SITE/ID") this.sites.readId(line.text());
    else if (this.block === "SITE/ECCENTRICITY") this.sites.readEccentricity(line.text());
    else if (this.block.endsWith("COORDINATES")) this.sites.readCoordinates(line.text());
    else if (this.block === "" && /^\s*\S+\s+\d+:\d+:\d+/.test(line.text())) this.skip(line, "it is outside any block");
  }

  end(lastLine: number): void {
    if (this.state === "before") throw new InputError("this is not a SINEX_TRO file: it has no %=TRO line");
    if (this.state === "open") throw new InputError(CUT, lastLine);
  }

  flush(): void {
    const stations = this.solution?.series.take() ?? [];
    const { centre, isChecked } = this;
    let origin = stations[0]?.origin;
    const report: Report = (severity, cause) => {
      if (origin && !this.reported.has(cause)) this.emit(problem(severity, origin, cause));
      this.reported.add(cause);
    };
    convertUnits(stations, this.solution?.layout.columns ?? [], report);
    for (const station of stations) {
      origin = station.origin;
      const site = this.sites.siteOf(station.id);
      if (isChecked) report("note", OWN_RESULT);
      else settleWetDelay(station.columns, site, report);
      const delays = delayRecords(station, site).map((run) => (centre ? { ...run, centre } : run));
      const records = [...delays, ...weatherRecords(station, { site, fromDelayFile: true })];
      if (records[0]?.kind !== "delays") report("warning", `${site.id} has epochs without any usable delay`);
      for (const record of records) this.emit(isChecked ? { ...record, isChecked } : record);
    }
  }

  private readFrame(line: LineScanner): void {
    const text = line.text();
    const word = line.word();
    const isStart = word.startsWith("%=TRO");
    if (!isStart && !/^%=?END/.test(word)) return;
    if (isStart && this.state === "open") this.emit(problem("error", { file: this.file, line: line.line }, CUT));
    this.flush();
    this.openBlock("");
    this.state = isStart || word.includes("%=TRO") ? "open" : "ended";
    this.isChecked = false;
    this.centre = AGENCY.exec(text)?.[1];
    this.declarations = noDeclarations();
    this.sites = new Sites();
    this.solution = undefined;
  }

  private openBlock(name: string): void {
    this.block = name;
    this.isInSolution = name === "TROP/SOLUTION";
    if (!this.isInSolution) return;
    this.flush();
    this.solution = undefined;
    this.state = "open";
  }

  private readDescriptionLine(line: LineScanner): void {
    const text = line.text();
    readDescription(text, this.declarations);
    const id = this.isChecked ? otherConstantsIn(text) : undefined;
    if (!id) return;
    const cause = `it was made with the constants ${id}, and gives another IWV without --constants ${id}`;
    this.emit({ ...problem("warning", { file: this.file, line: line.line }, cause), topic: `constants ${id}` });
  }

  private readComment(line: LineScanner): void {
    if (this.isInSolution) readHeading(line.text(), this.declarations);
    else if (this.block === "SITE/ID" && /LON/i.test(line.text())) this.sites.heading = line.text();
  }

  private readSolution(line: LineScanner): void {
    // A solution line is never a whole file's last, so one without an end may be cut inside a number.
    if (line.isUnterminated) return;
    if (!this.solution) {
      this.solution = new Solution(this.file, layoutOf(this.declarations, line.countFields() - 2, line.line));
      line.column = 0;
    }
    const fault = this.solution.read(line);
    if (fault) this.skip(line, fault);
    else if (this.solution.series.isFull) this.flush();
  }

  private skip(line: LineScanner, fault: string): void {
    this.emit(problem("warning", { file: this.file, line: line.line }, `the line is skipped: ${fault}`));
  }
}
