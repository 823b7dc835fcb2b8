import { type Adapter, geodeticOfCartesian, InputError, type Station } from "@wetdelay/core";
import { defineAdapter, type Emit, headText, type LineParser, scanLines } from "@wetdelay/io";
import { always, NO_POSITION, stationAt } from "../shared/positions.js";
import { Reporter } from "../shared/reporter.js";
import { idOfName, isHeaderLine } from "./station-name.js";

/** The files of velocities and eccentricities differ only here. */
const HEADING = /^\s{0,9}NUM\s+STATION\s+NAME\s+X\s\(M\)\s+Y\s\(M\)\s+Z\s\(M\)/m;
/** A number, which overflows to stars; the name; X, Y, Z; and then any flags. */
const ROW = /^[\d*]+ (\S.{0,17}?) (-?\d+\.\d+) ?(-?\d+\.(\d+)) ?(-?\d+\.(\d+))( .*)?$/;

function crdParser(file: string, emit: Emit<Station>): LineParser {
  const reporter = new Reporter(file, emit);
  let hasHeading = false;
  let isInTable = false;
  return {
    read(line) {
      const text = line.text().slice(0, 200).trim().replace(/\s+/g, " ");
      const isHeading = HEADING.test(text);
      hasHeading ||= isHeading;
      // A key to the flags can follow the table.
      isInTable = isHeading || (isInTable && !/^Meaning of flags/i.test(text));
      if (isHeading || !isInTable || isHeaderLine(text)) return;
      const [, name, x, y, yDecimals = "", z, zDecimals = ""] = ROW.exec(text) ?? [];
      if (name === undefined || (line.isUnterminated && zDecimals.length < yDecimals.length)) {
        return reporter.skip(line, "it is not a number, a name, X, Y and Z");
      }
      const marker = geodeticOfCartesian(Number(x), Number(y), Number(z));
      if (marker) emit(stationAt({ file, line: line.line }, idOfName(name), marker));
      else reporter.skip(line, NO_POSITION);
    },
    end() {
      if (!hasHeading) throw new InputError("this is not a Bernese CRD file: no line names X (M), Y (M) and Z (M)");
    },
    flush() {},
  };
}

/** Reads the station coordinates (`.CRD`) of the Bernese GNSS Software, whatever their flags. */
export const berneseCrd: Adapter<Station> = defineAdapter<Station>({
  format: "bernese-crd",
  recognises: (head) => HEADING.test(headText(head).slice(0, 2000)),
  listsStations: always,
  parse: (source) => scanLines(source, (emit) => crdParser(source.name, emit)),
});
