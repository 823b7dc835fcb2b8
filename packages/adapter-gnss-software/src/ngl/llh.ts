import type { Adapter, Station } from "@wetdelay/core";
import { baseName, defineAdapter, type Emit, headText, type LineParser, scanLines } from "@wetdelay/io";
import { always } from "../shared/positions.js";
import { endsInCutNumber, Reporter } from "../shared/reporter.js";
import { NO_SITE, readSite } from "./site.js";

const FIRST_ROW = /^\s{0,9}(\w{4})(?:[ \t]{1,20}-?\d{1,4}\.\d+){3}[ \t]*(?:\n|$)/;

/** Any list could have these four columns, in another order or above sea level. NGL's has its name, or starts at 00NA. */
function isLlh(head: Uint8Array, fileName: string): boolean {
  const first = FIRST_ROW.exec(headText(head))?.[1];
  return first !== undefined && (first === "00NA" || /(?<![a-z])llh(?![a-z])/i.test(baseName(fileName)));
}

function llhParser(file: string, emit: Emit<Station>): LineParser {
  const reporter = new Reporter(file, emit);
  return {
    read(line) {
      const site = readSite(line);
      if (!site || endsInCutNumber(line, 1) || line.hasField()) reporter.skip(line, NO_SITE);
      else emit({ kind: "station", origin: { file, line: line.line }, site });
    },
    flush() {},
  };
}

/** Reads the Nevada Geodetic Laboratory's `llh.out`: station, latitude, longitude and ellipsoidal height. */
export const nglLlh: Adapter<Station> = defineAdapter<Station>({
  format: "ngl-llh",
  recognises: isLlh,
  listsStations: always,
  parse: (source) => scanLines(source, (emit) => llhParser(source.name, emit)),
});
