import { type Adapter, type DelaySeries, InputError } from "@wetdelay/core";
import { defineAdapter, type Emit, headText, type LineParser, type LineScanner, scanLines } from "@wetdelay/io";
import { flagUnconverged } from "../shared/convergence.js";
import { stationOfFile } from "../shared/file-station.js";
import { endsInCutNumber, Reporter } from "../shared/reporter.js";
import { Solutions } from "../shared/solutions.js";
import { mjdMs } from "../shared/times.js";
import { Track } from "../shared/track.js";

const HEADING = /^\s{0,9}mjd\s+sod\s+nsat\s+x\s+y\s+z\s+stdx\s.{0,200}\szhd\s+zwd\s+dzwd/m;
/** The columns that every version starts with. */
const [DAY, SECOND, X, X_SIGMA] = [0, 1, 3, 6];
/** A filter's first position is from code alone; a batch solution's is as good as its others. */
const FILTER_START_SIGMA_M = 0.1;
const NOT_ESTIMATED =
  "epochs whose dzwd is 0 at the start of a solution have only the a-priori delay, and are left out";

function posParser(file: string, id: string, emit: Emit<DelaySeries>): LineParser {
  const reporter = new Reporter(file, emit);
  const solutions = new Solutions(file);
  let track = new Track();
  let values = new Float64Array(0);
  let dryIndex = -1;
  let isFilter: boolean | undefined;
  let hasEstimate = false;
  const value = (index: number): number => values[index] ?? NaN;

  function flush(): void {
    const site = { id, ...track.position(reporter) };
    solutions.emitTo(emit, () => site, isFilter ? flagUnconverged : undefined);
    track = new Track();
    isFilter = undefined;
  }

  function readOther(line: LineScanner): void {
    const text = line.text();
    if (!HEADING.test(text)) {
      reporter.skip(line, "it does not have a number for each column of the heading");
      return;
    }
    flush();
    const names = text.trim().split(/\s+/);
    values = new Float64Array(names.length);
    dryIndex = names.indexOf("zhd");
    hasEstimate = false;
  }

  return {
    read(line) {
      for (let index = 0; index < values.length; index++) values[index] = line.number();
      const timeMs = mjdMs(value(DAY), value(SECOND));
      const correctionM = value(dryIndex + 2);
      const totalM = value(dryIndex) + value(dryIndex + 1) + correctionM;
      if (Number.isNaN(timeMs + totalM) || endsInCutNumber(line, 4) || line.hasField()) return readOther(line);
      isFilter ??= value(X_SIGMA) > FILTER_START_SIGMA_M;
      hasEstimate ||= correctionM !== 0;
      if (!hasEstimate) return reporter.once("note", line.line, "pppx-a-priori", NOT_ESTIMATED);
      for (let axis = 0; axis < 3; axis++) track.add(axis, value(X + axis));
      solutions.add(id, line.line, timeMs, totalM);
      if (solutions.isFull) flush();
    },
    end() {
      if (dryIndex < 0) throw new InputError("this is not a PPPx position file: no line names zhd, zwd and dzwd");
    },
    flush,
  };
}

/** Reads the `.pos` files of PPPx: the position, and `zhd` + `zwd` + `dzwd` as the delay. The station is in the file's name. */
export const pppxPos: Adapter<DelaySeries> = defineAdapter<DelaySeries>({
  format: "pppx-pos",
  recognises: (head) => HEADING.test(headText(head).slice(0, 1000)),
  parse: (source, options) =>
    scanLines(source, (emit) => posParser(source.name, stationOfFile(source.name, options), emit)),
});
