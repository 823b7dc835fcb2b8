import type { Adapter, DelaySeries } from "@wetdelay/core";
import { defineAdapter, type Emit, headText, type LineParser, type LineScanner, scanLines } from "@wetdelay/io";
import { endsInCutNumber, Reporter } from "../shared/reporter.js";
import { Solutions } from "../shared/solutions.js";
import { readCalendarMs } from "../shared/times.js";
import { PrideHeader } from "./header.js";

const SIGNS = /^Zenith Tropospheric Delay\s+COMMENT|^\*\s*Year\s.{0,60}\sZDD\s+ZWDini\s+ZWDcor/m;
const FIELDS = 9;

function ztdParser(file: string, emit: Emit<DelaySeries>): LineParser {
  const reporter = new Reporter(file, emit);
  const solutions = new Solutions(file);
  const flush = (): void => solutions.emitTo(emit, ({ id }) => ({ id: id.toUpperCase() }));
  const header = new PrideHeader(flush);
  let id = "";

  function readRow(line: LineScanner): boolean {
    // Where the header names no station, each row starts with it.
    id = header.station || line.word(id);
    const start = line.column;
    if (line.countFields() !== FIELDS) return false;
    line.column = start;
    const timeMs = readCalendarMs(line);
    // The dry and the first wet delay are a model's, and the correction makes up for both.
    const totalM = line.number() + line.number() + line.number();
    if (Number.isNaN(timeMs + totalM) || endsInCutNumber(line, 6)) return false;
    solutions.add(id, line.line, timeMs, totalM);
    if (solutions.isFull) flush();
    return true;
  }

  return {
    read(line) {
      if ((!header.isOpen && readRow(line)) || header.takes(line)) return;
      reporter.skip(line, "it is not a date and time followed by ZDD, ZWDini and ZWDcor");
    },
    end: (lastLine) => header.end(lastLine),
    flush,
  };
}

/** Reads the `ztd_*` files of PRIDE PPP-AR, in both layouts. The delay is `ZDD` + `ZWDini` + `ZWDcor`, with no error. */
export const prideZtd: Adapter<DelaySeries> = defineAdapter<DelaySeries>({
  format: "pride-ztd",
  recognises: (head) => SIGNS.test(headText(head)),
  parse: (source) => scanLines(source, (emit) => ztdParser(source.name, emit)),
});
