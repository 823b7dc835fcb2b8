import { type Adapter, type DelaySeries, InputError, PLAUSIBLE } from "@wetdelay/core";
import { defineAdapter, type Emit, headText, type LineParser, type LineScanner, scanLines } from "@wetdelay/io";
import { flagUnconverged } from "../shared/convergence.js";
import { stationOfFile } from "../shared/file-station.js";
import { endsInCutNumber, Reporter } from "../shared/reporter.js";
import { Solutions } from "../shared/solutions.js";
import { gpsWeekMs } from "../shared/times.js";
import { Track } from "../shared/track.js";

const COMMA = 44;
const STATUS = { none: 0, single: 5 };
const NO_SOLUTION = "epochs without a carrier-phase solution (status 0 or 5) have no estimate, and are left out";
const RELATIVE =
  "these delays are from relative mode, which estimates two receivers' wet delays over a standard atmosphere and fixes little but their difference; process the station in a PPP mode";

function statParser(file: string, id: string, emit: Emit<DelaySeries>): LineParser {
  const reporter = new Reporter(file, emit);
  const solutions = new Solutions(file);
  let track = new Track();
  let hasTrop = false;

  function flush(): void {
    const site = { id, ...track.position(reporter) };
    solutions.emitTo(emit, () => site, flagUnconverged);
    track = new Track();
  }

  /** `$TROP,week,second,status,receiver,delay,error`. The manual calls the last a fixed delay, as it is in relative mode. */
  function readTrop(line: LineScanner): void {
    hasTrop = true;
    const timeMs = gpsWeekMs(line.number(COMMA), line.number(COMMA));
    const status = line.number(COMMA);
    const receiver = line.number(COMMA);
    const delayM = line.number(COMMA);
    const sigmaM = line.number();
    if (Number.isNaN(timeMs + status + receiver + delayM + sigmaM) || endsInCutNumber(line, 4)) {
      reporter.skip(line, "it is not $TROP with a week, a second, a status, a receiver, a delay and an error");
    } else if (status === STATUS.none || status === STATUS.single || delayM === 0) {
      reporter.once("note", line.line, "rtklib-no-solution", NO_SOLUTION);
    } else if (receiver !== 1 || delayM * 1000 < PLAUSIBLE.zwdMm[1]) {
      reporter.once("error", line.line, "rtklib-relative", RELATIVE);
    } else {
      // Some versions do write the fixed delay, which is no error.
      solutions.add(id, line.line, timeMs, delayM, sigmaM < delayM / 2 ? sigmaM : NaN);
      if (solutions.isFull) flush();
    }
  }

  /** `$POS,week,second,status,X,Y,Z,…` */
  function readPosition(line: LineScanner): void {
    if (Number.isNaN(line.number(COMMA) + line.number(COMMA) + line.number(COMMA))) return;
    for (let axis = 0; axis < 3; axis++) track.add(axis, line.number(COMMA));
  }

  return {
    read(line) {
      if (line.takes("$TROP,")) readTrop(line);
      else if (line.takes("$POS,")) readPosition(line);
      else if (!line.takes("$") && !line.takes("%")) reporter.skip(line, "it does not start with $");
    },
    end() {
      if (hasTrop) return;
      throw new InputError("the file has no $TROP lines; run RTKLIB in a PPP mode with pos1-tropopt=est-ztd");
    },
    flush,
  };
}

/**
 * Reads RTKLIB's solution status (`.stat`) from precise point positioning: the total delay, its error and the position.
 * The station is in the file's name. Epochs are flagged until the filter has converged, also after a restart.
 */
export const rtklibStat: Adapter<DelaySeries> = defineAdapter<DelaySeries>({
  format: "rtklib-stat",
  recognises: (head) => /^\s{0,9}\$(?:POS|TROP|CLK|SAT),\d{1,4},\d+\.\d+,/m.test(headText(head).slice(0, 2000)),
  parse: (source, options) =>
    scanLines(source, (emit) => statParser(source.name, stationOfFile(source.name, options), emit)),
});
