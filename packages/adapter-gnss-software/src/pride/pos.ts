import type { Adapter, Station } from "@wetdelay/core";
import { defineAdapter, type Emit, headText, type LineParser, scanLines } from "@wetdelay/io";
import { always, readCartesian, stationAt } from "../shared/positions.js";
import { Reporter } from "../shared/reporter.js";
import { PrideHeader } from "./header.js";

const HEADING = /^\*Name\s+Mjd\s+X\s+Y\s+Z\s+Sx/m;
/** Version 2.0 writes no header: name, day, X, Y, Z, and six cofactors. */
const BARE_ROW = /^\s{0,9}\w{4}\s+\d{5}\.\d+(?:\s+-?\d+\.\d+){3}(?:\s+-?0?\.\d+[ED][+-]\d\d){6}/;

function posParser(file: string, emit: Emit<Station>): LineParser {
  const reporter = new Reporter(file, emit);
  const header = new PrideHeader();
  return {
    read(line) {
      if (header.takes(line)) return;
      const id = line.word().toUpperCase();
      const day = line.number();
      const marker = readCartesian(line);
      if (!marker || Number.isNaN(day) || !line.hasField()) {
        reporter.skip(line, "it is not a station, a day, and X, Y and Z of a place on the ground");
      } else emit(stationAt({ file, line: line.line }, id, marker, header.antennaUpM));
    },
    end: (lastLine) => header.end(lastLine),
    flush() {},
  };
}

/** Reads the `pos_*` files of PRIDE PPP-AR, in both layouts. The antenna's height over its marker is added. */
export const pridePos: Adapter<Station> = defineAdapter<Station>({
  format: "pride-pos",
  recognises: (head) => HEADING.test(headText(head)) || BARE_ROW.test(headText(head)),
  listsStations: always,
  parse: (source) => scanLines(source, (emit) => posParser(source.name, emit)),
});
