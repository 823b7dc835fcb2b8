import { counted, type Problem, problem, type ReadOptions, type Sounding, utcTimeMs } from "@wetdelay/core";
import { numberOf } from "./cells.js";
import { Draft } from "./draft.js";
import { TABLE_HEADER, Table } from "./table.js";
import { titleOf } from "./title.js";

const ROW = /^\s*\d+[.,]?\d*(?:\s[-\u2212\d\s.,*]*)?$/;
/** People put this before the lines that are not rows, so that numpy or gnuplot reads the file. */
const COMMENT_SIGN = /^\s*[#%]+/;
const RULE_OR_UNITS = /^\s*(?:-+\s*$|hPa\s)/i;
const BLOCK_START = /station information|sounding indices/i;
const BLOCK_FIELD = /^\s*(?:Station (identifier|number|latitude|longitude|elevation)|Observation (time)):\s*(\S*)/i;
const POSITION = /\bLatitude:\s*(\S+)\s+Longitude:\s*(\S+)/i;
/** The archive starts in the 1940s at the earliest, which settles a two-digit year. */
const FIRST_YEAR = 1940;

function timeOfBlock(value: string): number {
  const [year = NaN, month = NaN, day = NaN, hour, minute] = value.match(/\d\d/g)?.map(Number) ?? [];
  return utcTimeMs(year + (1900 + year < FIRST_YEAR ? 2000 : 1900), month, day, hour ?? NaN, minute);
}

/** Reads "Text: List" pages line by line. Each sounding is a title, a table and perhaps a station block. */
export class ListingReader {
  /** What has been read and not yet taken away. */
  readonly output: (Sounding | Problem)[] = [];
  private draft: Draft | undefined;
  private section: "title" | "table" | "after" = "after";
  private table: Table | undefined;
  /** A line in the table that is no row: a footer if no row follows, and otherwise damage. */
  private strayLine: number | undefined;
  private isInPre = false;
  private previousHadBlock = false;
  private hasBlock = false;
  private isCut = false;
  private line = 0;
  private commentedRows = 0;

  constructor(
    private readonly file: string,
    private readonly options: ReadOptions,
  ) {}

  /** Takes the next line. */
  take(given: string, line: number, isUnterminated: boolean): void {
    this.line = line;
    const text = given.replace(COMMENT_SIGN, "");
    // A row behind a comment sign was taken out by hand.
    if (text !== given && ROW.test(text)) {
      this.commentedRows++;
      return;
    }
    const pieces = text.includes("<") ? text.split(/(<[^<>]*>)/) : [text];
    for (const [index, piece] of pieces.entries()) {
      if (index % 2 === 1) this.takeTag(piece);
      else if (piece.trim()) {
        const plain = piece.replace(/&nbsp;|\u00a0/g, " ").replaceAll("&amp;", "&");
        this.takeText(plain, isUnterminated && index === pieces.length - 1);
      }
    }
  }

  /** Takes the end of the file. */
  end(): void {
    const { draft, section, file, line } = this;
    const lacksBlock = this.previousHadBlock && this.strayLine === undefined;
    const isTableCut = section === "table" && (this.isCut || this.isInPre || lacksBlock || !draft?.levels.length);
    if (section === "title" || isTableCut) draft?.truncate(line);
    this.finish();
    if (this.commentedRows > 0) {
      const cause = `not read: ${counted(this.commentedRows, "row")} behind a comment sign`;
      this.output.push({ ...problem("note", { file }, cause), topic: "wyoming-commented-rows" });
    }
    if (section === "after" && draft && (this.isCut || this.isInPre)) {
      this.output.push(problem("error", { file, line }, "the file is cut short after a sounding's last level"));
    }
  }

  /** Ends where the file cannot be read further. */
  abandon(): void {
    if (this.draft && this.section !== "after") this.draft.defect = "truncated";
    this.finish();
  }

  private takeTag(tag: string): void {
    if (/^<pre\b/i.test(tag)) this.isInPre = true;
    else if (/^<\/pre\b/i.test(tag)) {
      this.isInPre = false;
      if (this.section === "table") this.section = "after";
    }
  }

  private takeText(text: string, mayBeCut: boolean): void {
    if (this.section === "table" && ROW.test(text)) {
      this.takeRow(text, mayBeCut);
      return;
    }
    const title = titleOf(text);
    if (title) {
      const draft = this.start();
      draft.ids.push(...title.ids);
      draft.name = title.name;
      draft.timeMs = title.timeMs;
    } else if (TABLE_HEADER.test(text)) {
      if (this.section !== "title") this.start();
      this.table = new Table(text);
      this.section = "table";
    } else if (RULE_OR_UNITS.test(text)) return;
    else if (ROW.test(text) && text.trim().split(/\s+/).length > 3) this.takeRowWithoutHeader();
    else if (this.draft) this.takeRemark(this.draft, text, mayBeCut);
  }

  private takeRow(text: string, mayBeCut: boolean): void {
    if (this.strayLine !== undefined) this.draft?.add(undefined, this.strayLine);
    this.strayLine = undefined;
    if (mayBeCut && !this.table?.isWhole(text)) this.isCut = true;
    else this.draft?.add(this.table?.levelOf(text), this.line);
  }

  private takeRowWithoutHeader(): void {
    if (this.section !== "title") this.start();
    this.table = undefined;
    this.section = "table";
    this.draft?.add(undefined, this.line);
  }

  private takeRemark(draft: Draft, text: string, mayBeCut: boolean): void {
    const field = BLOCK_FIELD.exec(text);
    const position = POSITION.exec(text);
    if (field || BLOCK_START.test(text)) {
      this.hasBlock = true;
      if (this.section === "table") this.section = "after";
      if (mayBeCut && !/elevation:.*[.,]\d/.test(text)) this.isCut = true;
      else if (field) this.takeField(draft, (field[1] ?? "time").toLowerCase(), field[3] ?? "");
    } else if (this.section === "table") this.strayLine ??= this.line;
    else if (this.section === "title" && position) {
      draft.latDeg = numberOf(position[1]) ?? NaN;
      draft.lonDeg = numberOf(position[2]) ?? NaN;
    } else if (this.section === "title") draft.name ??= text.trim();
  }

  private takeField(draft: Draft, field: string, value: string): void {
    if (field === "latitude") draft.latDeg = numberOf(value) ?? NaN;
    else if (field === "longitude") draft.lonDeg = numberOf(value) ?? NaN;
    else if (field === "elevation") draft.heightM = numberOf(value) ?? NaN;
    else if (field === "time") draft.timeMs = Number.isNaN(draft.timeMs) ? timeOfBlock(value) : draft.timeMs;
    else if (/^\w+$/.test(value)) draft.ids.push(value);
  }

  private start(): Draft {
    this.finish();
    this.previousHadBlock = this.hasBlock;
    this.hasBlock = false;
    this.strayLine = undefined;
    this.section = "title";
    this.draft = new Draft({ file: this.file, line: this.line });
    return this.draft;
  }

  private finish(): void {
    if (this.draft) this.output.push(...this.draft.finish(this.options));
  }
}
