import { type Adapter, InputError, type Station } from "@wetdelay/core";
import { defineAdapter, type Emit, headText, type LineParser, type LineScanner, scanLines } from "@wetdelay/io";
import { always } from "../shared/positions.js";
import { Reporter } from "../shared/reporter.js";
import { SinexSites } from "./sites.js";

const [PERCENT, ASTERISK, PLUS] = [37, 42, 43];
const READ_BLOCKS = new Set(["SITE/ID", "SITE/ECCENTRICITY", "SOLUTION/ESTIMATE"]);
const DELAYS_UNREAD = "only positions are read from a SINEX solution; give its delays as a SINEX_TRO file";

function solutionParser(file: string, emit: Emit<Station>): LineParser {
  const reporter = new Reporter(file, emit);
  let sites = new SinexSites();
  /** The open block, where it is one that is read. The matrices, which are nearly all of a file, are not. */
  let block = "";
  let isEnded = false;

  function flush(): void {
    for (const station of sites.stations(file)) {
      if (typeof station !== "string") emit(station);
      else reporter.once("warning", undefined, "sinex-no-position", `${station} has no position on the ground`);
    }
    sites = new SinexSites();
  }

  function readEntry(line: LineScanner): void {
    const text = line.text().slice(0, 200).trim().replace(/\s+/g, " ");
    if (block === "SITE/ECCENTRICITY") sites.readEccentricity(text);
    else if (block === "SITE/ID") sites.readId(text, line.line);
    else if (/^\S+ TRO/.test(text)) reporter.once("note", line.line, "sinex-delays", DELAYS_UNREAD);
    else if (/^\S+ STA[XYZ] /.test(text) && !sites.readCoordinate(text, line.line)) {
      reporter.skip(line, "it is not a coordinate in metres with its error");
    }
  }

  return {
    read(line) {
      const mark = line.firstByte;
      if (mark === PERCENT) {
        isEnded = line.takes("%ENDSNX");
        flush();
      } else if (mark === PLUS || (block !== "" && line.takes(`-${block}`))) {
        const name = mark === PLUS ? line.word().slice(1) : "";
        block = READ_BLOCKS.has(name) ? name : "";
      } else if (block !== "" && mark !== ASTERISK && !line.isUnterminated) readEntry(line);
    },
    end(lastLine) {
      if (!isEnded) throw new InputError("the file is cut short: it has no %ENDSNX", lastLine);
    },
    flush,
  };
}

/**
 * Reads station positions from a SINEX solution: each site's last estimate, or else its approximate position, with the
 * antenna's height over its marker added.
 */
export const sinexPositions: Adapter<Station> = defineAdapter<Station>({
  format: "sinex",
  recognises: (head) => /^\s{0,9}%=SNX/.test(headText(head)),
  listsStations: always,
  parse: (source) => scanLines(source, (emit) => solutionParser(source.name, emit)),
});
