import { type Adapter, type DelaySeries, InputError } from "@wetdelay/core";
import { defineAdapter, type Emit, headText, type LineParser, type LineScanner, scanLines } from "@wetdelay/io";
import { endsInCutNumber, Reporter } from "../shared/reporter.js";
import { Solutions } from "../shared/solutions.js";
import { readCalendarMs } from "../shared/times.js";
import { idOfName, isHeaderLine } from "./station-name.js";

const HEADING = /^\s{0,9}STATION\s+NAME\s+FLG\s.{0,90}\sMOD_U\s+CORR_U\s+SIGMA_U\s+TOTAL_U/m;
/** A name of 16 characters and a flag of one, up to the first epoch. */
const LEAD = /^\s{0,9}(\S.{0,17}?)(?:\s{1,20}([A-Z]))?\s{1,30}(?=(?:19|2\d)\d\d(?:\s{1,3}\d\d?){5}\s)/;
/** What Bernese writes for a result that makes no sense is 9.99999. */
const NONSENSE_M = 9.9;
/** MOD_U is rounded to 0.1 mm. */
const SUM_TOLERANCE_M = 0.001;

class TrpParser implements LineParser {
  private readonly emit: Emit<DelaySeries>;
  private readonly reporter: Reporter;
  private readonly solutions: Solutions;
  private hasHeading = false;
  /** The latest line's name, flag and the blanks after them, which the next one mostly repeats. */
  private lead = "";
  private name = "";

  constructor(file: string, emit: Emit<DelaySeries>) {
    this.emit = emit;
    this.reporter = new Reporter(file, emit);
    this.solutions = new Solutions(file);
  }

  read(line: LineScanner): void {
    if (this.lead === "" || !line.takes(this.lead)) {
      const text = line.text();
      if (HEADING.test(text)) {
        this.flush();
        this.hasHeading = true;
        return;
      }
      if (!this.hasHeading || isHeaderLine(text)) return;
      this.readName(line, text);
    }
    const fault = this.name === "" ? "it has no station and epoch" : this.readValues(line);
    if (fault) this.reporter.skip(line, fault);
    else if (this.solutions.isFull) this.flush();
  }

  end(): void {
    if (!this.hasHeading) throw new InputError("this is not a Bernese TRP file: no line names MOD_U and TOTAL_U");
  }

  flush(): void {
    const names = new Map<string, string>();
    this.solutions.emitTo(this.emit, ({ id: name, origin }) => {
      const id = idOfName(name);
      const other = names.get(id) ?? name;
      names.set(id, other);
      if (other !== name) {
        this.reporter.once("warning", origin.line, "bernese-same-code", `${name} and ${other} are both read as ${id}`);
      }
      return { id };
    });
  }

  private readName(line: LineScanner, text: string): void {
    const [lead = "", name = "", flag] = LEAD.exec(text) ?? [];
    this.name = name;
    // Without a flag, the lead could be the start of a longer name.
    this.lead = flag ? lead.trimStart() : "";
    line.column = 0;
    for (const _ of lead.trim().split(/\s+/)) line.word();
  }

  private readValues(line: LineScanner): string | undefined {
    let timeMs = readCalendarMs(line);
    const afterEpoch = line.column;
    let modelM = line.number();
    // A piecewise constant estimate has its interval's end too, and is of the middle.
    if (modelM > 1000) {
      line.column = afterEpoch;
      timeMs = Math.round((timeMs + readCalendarMs(line)) / 2);
      modelM = line.number();
    }
    const correctionM = line.number();
    const sigmaM = line.number();
    const totalM = line.number();
    if (Number.isNaN(timeMs)) return "its epoch is no date and time";
    if (Number.isNaN(modelM + correctionM + sigmaM + totalM) || endsInCutNumber(line, 5)) {
      return "its MOD_U, CORR_U, SIGMA_U or TOTAL_U is absent or is not a number";
    }
    if (Math.max(totalM, sigmaM) > NONSENSE_M) return "Bernese marks its estimate as failed, with 9.99999";
    if (correctionM === 0 && sigmaM === 0) return "it has only the a-priori delay, and no estimate";
    if (Math.abs(modelM + correctionM - totalM) > SUM_TOLERANCE_M) return "its TOTAL_U is not MOD_U + CORR_U";
    this.solutions.add(this.name, line.line, timeMs, totalM, sigmaM);
    return undefined;
  }
}

/** Reads the troposphere estimates (`.TRP`) of the Bernese GNSS Software: `TOTAL_U` and its error. It has no positions. */
export const berneseTrp: Adapter<DelaySeries> = defineAdapter<DelaySeries>({
  format: "bernese-trp",
  recognises: (head) => HEADING.test(headText(head).slice(0, 2000)),
  parse: (source) => scanLines(source, (emit) => new TrpParser(source.name, emit)),
});
