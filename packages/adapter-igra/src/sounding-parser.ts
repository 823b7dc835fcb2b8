import { InputError, type Problem, problem, type Site, type Sounding, type SoundingDefect } from "@wetdelay/core";
import { LIMITS } from "@wetdelay/io";
import { BLANK } from "./fields.js";
import { type Header, readHeader } from "./header.js";
import type { Layout } from "./layout.js";
import { LevelBuffer } from "./level-buffer.js";

const LINE_FEED = 10;
const HASH = 35;
/** By this topic, a caller who reads a file in pieces knows where each ends. */
const CUT_SOUNDING = "igra-cut-sounding";

/** What comes after a sounding's last line. A `failure` of the source is reported by whoever catches it. */
type Ending = "more" | "end" | "cut-line" | "failure";

/**
 * Turns runs of lines into what `digest` makes of each sounding, whose levels are only lent to it. It does no waiting,
 * so that the loop over levels stays tight.
 */
export class SoundingParser<Digested> {
  /** The number of the last line read. */
  line = 0;
  private readonly file: string;
  private readonly layout: Layout;
  private readonly digest: (sounding: Sounding) => Digested;
  private readonly levels = new LevelBuffer();
  private readonly ready: (Digested | Problem)[] = [];
  private header: Header | undefined;
  private headerLine = 0;
  private site: Site | undefined;
  private badLines = 0;
  private firstBadLine = 0;
  private lastBlankLine = 0;
  /** Set from a problem that covers all lines up to the next header. */
  private isSkipping = false;
  private hasNotedReleaseHour = false;

  constructor(file: string, layout: Layout, digest: (sounding: Sounding) => Digested) {
    this.digest = digest;
    this.file = file;
    this.layout = layout;
  }

  /** Reads a run of whole lines. */
  read(bytes: Uint8Array): void {
    const { levels } = this;
    const { levelBytes, readLevel } = this.layout;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let start = 0, end = 0; start < bytes.length; start = end + 1) {
      this.line++;
      end = start + levelBytes;
      if (this.header && end <= bytes.length) {
        while (end < bytes.length && bytes[end] === BLANK) end++;
        if ((end === bytes.length || bytes[end] === LINE_FEED) && readLevel(view, start, levels, bytes)) continue;
      }
      end = bytes.indexOf(LINE_FEED, start);
      if (end < 0) end = bytes.length;
      this.readOtherLine(bytes, start, end);
    }
    if (levels.count > LIMITS.levels) this.endSounding("more");
  }

  /** Ends the file. */
  end(ending: "end" | "failure"): void {
    this.endSounding(ending);
    if (ending === "end" && this.headerLine === 0 && !this.isSkipping) {
      this.ready.push(problem("error", { file: this.file }, "the file is empty"));
    }
  }

  /** Hands over the soundings and problems so far. */
  take(): (Digested | Problem)[] {
    return this.ready.splice(0);
  }

  private report(severity: Problem["severity"], line: number, cause: string, topic?: string): void {
    const found = problem(severity, { file: this.file, line }, cause);
    this.ready.push(topic ? { ...found, topic } : found);
  }

  private readOtherLine(bytes: Uint8Array, start: number, end: number): void {
    const isLast = end === bytes.length;
    if (bytes[start] === HASH) {
      this.startSounding(readHeader(bytes, start, end, this.layout.hasPosition, this.site), isLast);
    } else if (!isLast && bytes.subarray(start, end).every((byte) => byte <= BLANK && byte > 0)) {
      this.lastBlankLine = this.line;
    } else if (this.header && this.levels.count + this.badLines < this.header.levelCount) {
      if (isLast && end - start < this.layout.levelBytes) this.endSounding("cut-line");
      else if (this.badLines++ === 0) this.firstBadLine = this.line;
    } else if (!this.isSkipping && bytes.subarray(start, end).some((byte) => byte !== BLANK)) {
      this.endSounding("more");
      this.report("warning", this.line, "this line belongs to no sounding; all up to the next header is skipped");
      this.isSkipping = true;
    }
  }

  private startSounding(header: Header | string, isLast: boolean): void {
    this.endSounding("more");
    this.headerLine = this.line;
    this.isSkipping = typeof header === "string";
    if (typeof header === "string") {
      if (isLast) this.report("error", this.line, "the file is cut inside a sounding's header");
      else this.report("warning", this.line, `a sounding is skipped, as its header cannot be read: ${header}`);
      return;
    }
    this.header = header;
    this.site = header.site;
    if (header.release === "impossible") {
      this.report("warning", this.line, "the release time is impossible, and is left out");
    } else if (header.release === "hour" && !this.hasNotedReleaseHour) {
      this.hasNotedReleaseHour = true;
      this.report("note", this.line, "where a release time has no minutes, as here, half past the hour is assumed");
    }
  }

  /** Reports what is wrong with the levels of the sounding that has just ended. */
  private defectOf({ levelCount, hasTime }: Header, ending: Ending): SoundingDefect | undefined {
    const { badLines, headerLine } = this;
    const found = this.levels.count + badLines;
    if (badLines > 0) {
      const others = badLines > 1 ? ` (nor are ${badLines - 1} more of its sounding)` : "";
      this.report("warning", this.firstBadLine, `this level is not numbers in IGRA's columns${others}`);
    }
    if (found < levelCount) {
      const share = `${found} of the ${levelCount} levels that its header counts`;
      // No cut leaves a blank line at the end: someone has shortened the sounding.
      const isCut = ending === "cut-line" || (ending === "end" && this.lastBlankLine !== this.line);
      if (isCut) this.report("error", headerLine, `the file is cut: its last sounding has ${share}`, CUT_SOUNDING);
      else if (ending !== "failure") this.report("warning", headerLine, `the sounding has only ${share}`);
      return "truncated";
    }
    if (found > levelCount) {
      const cause = `the sounding has ${found} levels and its header counts ${levelCount}; is a header missing?`;
      this.report("warning", headerLine, cause);
    }
    if (found > levelCount || badLines > 0) return "unreadable";
    return hasTime ? undefined : "no-time";
  }

  private endSounding(ending: Ending): void {
    const { header } = this;
    if (!header) return;
    this.header = undefined;
    if (this.levels.count > LIMITS.levels) {
      throw new InputError(`a sounding has over ${LIMITS.levels} levels, which is the limit`, this.headerLine);
    }
    const defect = this.defectOf(header, ending);
    const levels = this.levels.lend();
    const sounding: Sounding = {
      kind: "sounding",
      origin: { file: this.file, line: this.headerLine },
      site: header.site,
      timeMs: header.timeMs,
      launchTimeMs: header.launchTimeMs,
      pressureHpa: levels.pressureHpa,
      heightM: levels.heightM,
      temperatureK: levels.temperatureK,
      dewPointK: levels.dewPointK,
      relativeHumidityPct: levels.relativeHumidityPct,
      surfaceIndex: this.levels.surfaceIndex,
      defect,
    };
    this.ready.push(this.digest(sounding));
    this.levels.clear();
    this.badLines = 0;
  }
}
