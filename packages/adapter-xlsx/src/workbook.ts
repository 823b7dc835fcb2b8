import { InputError, isInputError, type Problem, problem, type Source } from "@wetdelay/core";
import { isWorkbook } from "@wetdelay/io";
import { csvLines, type Rows } from "./csv-lines.js";
import { tooLarge, WORKBOOK_LIMITS } from "./limits.js";

/** A format that holds files for other readers, as a workbook holds sheets. */
export interface WorkbookFormat {
  /** The format's short name. */
  readonly format: "xlsx";
  /** Whether a file is a workbook, from its first bytes after unpacking, and its name. */
  recognises(head: Uint8Array, fileName: string): boolean;
  /** Each sheet that is not empty, as CSV in UTF-8. Bad input is yielded as a problem and never thrown. */
  members(source: Source): AsyncIterable<Source | Problem>;
}

async function sheetsOf(zip: ArrayBuffer): Promise<{ sheet: string; data?: Rows }[]> {
  const { default: readWorkbook } = await import("read-excel-file/universal");
  try {
    // Blanks matter in a listing that was pasted into one column.
    return await readWorkbook(zip, { trim: false });
  } catch (error) {
    const reason = (error instanceof Error ? error.message : String(error)).replace(/\p{Cc}/gu, " ").slice(0, 160);
    throw new InputError(`the workbook cannot be read (${reason}); save it again from a spreadsheet, as .xlsx or CSV`);
  }
}

async function* sheetFiles(source: Source): AsyncGenerator<Source | Problem> {
  // Loaded only where a workbook is met, so that no other run starts slower.
  const { repacked } = await import("./repack.js");
  const { zip, problems } = await repacked(source);
  yield* problems;
  let characters = 0;
  // A sheet that is a chart has no rows.
  for (const { sheet, data = [] } of await sheetsOf(zip)) {
    for (const row of data) for (const cell of row) characters += typeof cell === "string" ? cell.length : 0;
    if (characters > WORKBOOK_LIMITS.textCharacters)
      throw tooLarge(`${WORKBOOK_LIMITS.textCharacters / 2 ** 20} MiB of text`);
    const text = `${[...csvLines(data)].join("\n")}\n`;
    if (text.trim() === "") continue;
    // The mark keeps an --encoding that is meant for other files from being applied to this one.
    const mark = /[^\0-\x7f]/.test(text) ? "\ufeff" : "";
    const name = `${source.name}/${sheet.replace(/[\p{Cc}/\\]/gu, "?")}`;
    yield { name, bytes: new TextEncoder().encode(mark + text) };
  }
}

async function* members(source: Source): AsyncGenerator<Source | Problem> {
  let hasSheet = false;
  try {
    for await (const member of sheetFiles(source)) {
      hasSheet ||= !("kind" in member);
      yield member;
    }
    if (!hasSheet) throw new InputError("the workbook has no sheet with a value in it");
  } catch (error) {
    if (!isInputError(error)) throw error;
    yield problem("error", { file: source.name }, error.message);
  }
}

/**
 * Excel's `.xlsx` and `.xlsm`. Each sheet comes as a CSV file named `book.xlsx/Sheet`, whose line numbers are its row
 * numbers, for any reader of tables. Dates and times are written as ISO 8601, to the second and without a zone.
 */
export const workbook: WorkbookFormat = { format: "xlsx", recognises: isWorkbook, members };
