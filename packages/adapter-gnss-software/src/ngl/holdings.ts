import { type Adapter, InputError, type Problem, type Source, type Station, utcTimeMs } from "@wetdelay/core";
import { defineAdapter, type Emit, headText, type LineParser, type LineScanner, scanLines } from "@wetdelay/io";
import { always } from "../shared/positions.js";
import { Reporter } from "../shared/reporter.js";
import { NO_SITE, readSite } from "./site.js";

/** An entry of the Nevada Geodetic Laboratory's `DataHoldings.txt`. */
export interface NglHolding extends Station {
  /** The start of the first day that has a solution, in milliseconds since 1970 UTC. */
  readonly firstDayMs: number;
  /** The start of the last such day. */
  readonly lastDayMs: number;
  /** Its operator's name for it, where NGL gave it another. This and any further one are the site's aliases. */
  readonly originalName?: string;
}

const HEADING = /^\s{0,9}Sta\s+Lat\(deg\)\s+Long\(deg\)\s+Hgt\(m\)\s.{0,90}Dtbeg\s+Dtend/m;

function readDayMs(line: LineScanner): number {
  const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(line.word()) ?? [];
  return utcTimeMs(Number(year), Number(month), Number(day));
}

function holdingsParser(file: string, emit: Emit<NglHolding>): LineParser {
  const reporter = new Reporter(file, emit);
  let hasHeading = false;
  return {
    read(line) {
      const site = readSite(line);
      if (!site && HEADING.test(line.text())) hasHeading = true;
      else if (!hasHeading) return;
      else if (!site) reporter.skip(line, NO_SITE);
      else {
        const hasXyz = !Number.isNaN(line.number() + line.number() + line.number());
        const [firstDayMs, lastDayMs] = [readDayMs(line), readDayMs(line)];
        if (!hasXyz || Number.isNaN(firstDayMs + lastDayMs)) {
          return reporter.skip(line, "it lacks X, Y, Z or its first and last day");
        }
        // The day of the last change, and the count of solutions.
        line.word();
        line.word();
        const aliases: string[] = [];
        while (line.hasField()) aliases.push(line.word());
        const [originalName] = aliases;
        const named = originalName === undefined ? { site } : { site: { ...site, aliases }, originalName };
        emit({ kind: "station", origin: { file, line: line.line }, ...named, firstDayMs, lastDayMs });
      }
    },
    end() {
      if (!hasHeading) throw new InputError("this is not NGL's DataHoldings.txt: no line starts with Sta Lat(deg)");
    },
    flush() {},
  };
}

/** Reads the Nevada Geodetic Laboratory's list of stations, `DataHoldings.txt`. Its heights are ellipsoidal. */
export const nglDataHoldings: Adapter<NglHolding> = defineAdapter<NglHolding>({
  format: "ngl-holdings",
  recognises: (head) => HEADING.test(headText(head).slice(0, 1000)),
  listsStations: always,
  parse: (source) => scanLines(source, (emit) => holdingsParser(source.name, emit)),
});

/** The entries of `DataHoldings.txt`, each with its site, its first and last day and its original name. */
export function nglHoldings(source: Source): AsyncIterable<NglHolding | Problem> {
  return nglDataHoldings.read(source);
}
