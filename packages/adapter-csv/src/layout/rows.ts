import { LIMITS } from "@wetdelay/io";
import { BLANKS } from "./split-line.js";

/** A row of a table. Its cells are not trimmed. */
export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
  /** A quote in it is never closed, so that its cells are unknown. */
  readonly hasOpenQuote?: boolean;
}

/** Turns lines into rows, and hands them on. */
export interface RowSplitter {
  add(text: string, line: number): void;
  end(): void;
}

/** A quote that is still open after this many lines is a stray one. */
const MAX_ROW_LINES = 50;

interface Parsed {
  readonly data: string[][];
  readonly errors: readonly { readonly code: string }[];
}

/** A splitter that is fed line by line, so that each row knows its line and a stray quote spoils one row only. */
export async function rowSplitter(delimiter: string, onRow: (row: Row) => void): Promise<RowSplitter> {
  const { default: Papa } = await import("papaparse");
  const parser = new Papa.Parser({ delimiter, newline: "\n" });
  // A quoted cell is matched whole, so that a delimiter and a blank inside it are left alone.
  const blanksBeforeQuote = new RegExp(`(^|[${delimiter}]) *("(?:[^"]|"")*"?)`, "g");
  let open: { text: string; line: number }[] = [];

  function giveUpQuote(): void {
    const [first, ...rest] = open;
    open = [];
    if (first) onRow({ line: first.line, cells: [first.text], hasOpenQuote: true });
    for (const { text, line } of rest) add(text, line);
  }

  function addQuoted(text: string, line: number): void {
    open.push({ text, line });
    const joined = open.length === 1 ? text : open.map((part) => part.text).join("\n");
    const tidy = joined.includes(' "') ? joined.replace(blanksBeforeQuote, "$1$2") : joined;
    const { data, errors }: Parsed = parser.parse(tidy.endsWith(" ") ? tidy.trimEnd() : tidy, 0, false);
    if (errors.length === 0 && data.length === 1) {
      const row = { line: open[0]?.line ?? line, cells: data[0] ?? [] };
      open = [];
      onRow(row);
      return;
    }
    const isStillOpen = errors.length === 1 && errors[0]?.code === "MissingQuotes";
    if (!isStillOpen || open.length >= MAX_ROW_LINES || joined.length > LIMITS.lineBytes) giveUpQuote();
  }

  function add(text: string, line: number): void {
    if (open.length > 0) addQuoted(text, line);
    else if (text.startsWith("#") && !text.includes(delimiter)) return;
    else if (delimiter === BLANKS) onRow({ line, cells: text.replaceAll('"', "").trim().split(/\s+/) });
    else if (text.includes('"')) addQuoted(text, line);
    else onRow({ line, cells: splitPlain(text, delimiter) });
  }

  function end(): void {
    while (open.length > 0) giveUpQuote();
  }
  return { add, end };
}

/** `text.split(delimiter)`, which is slower on short lines as it leaves compiled code. */
function splitPlain(text: string, delimiter: string): string[] {
  const cells: string[] = [];
  let start = 0;
  for (let end = text.indexOf(delimiter); end >= 0; end = text.indexOf(delimiter, start)) {
    cells.push(text.slice(start, end));
    start = end + 1;
  }
  cells.push(text.slice(start));
  return cells;
}

/**
 * A row that is kept must be a copy. Where the splitter's first few thousand rows live on, the engine makes all its
 * later ones in the old generation, and collecting those takes longer than reading them.
 */
export const copyToHold = (row: Row): Row => (row.hasOpenQuote ? row : { line: row.line, cells: row.cells.slice() });

/** A cell without the blanks around it, or the `="…"` that keeps a spreadsheet from changing it; "" where absent. */
export function cellAt({ cells }: Row, column: { readonly index: number } | undefined): string {
  const cell = column ? (cells[column.index] ?? "").trim() : "";
  return cell.startsWith('="') && cell.endsWith('"') ? cell.slice(2, -1) : cell;
}

/** A cell as a message quotes it. */
export const quoted = (text: string): string => JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
