import { InputError } from "@wetdelay/core";

/** What a workbook may not exceed, since it is read whole. The limits on any zip's expansion apply too. */
export const WORKBOOK_LIMITS = {
  /** Bytes of XML, unpacked, in all its sheets and their texts. That is about five million cells. */
  xmlBytes: 200 * 2 ** 20,
  /** Cells from A1 to the last row and column that hold a value, empty ones too, over all its sheets. */
  cells: 20_000_000,
  /** Characters of the CSV text of all its sheets. One stored text can stand in any number of cells. */
  textCharacters: 200 * 2 ** 20,
} as const;

/** The error for a workbook past a limit. */
export const tooLarge = (what: string): InputError =>
  new InputError(`the workbook has over ${what}, which is the limit; save its sheets as CSV`);
