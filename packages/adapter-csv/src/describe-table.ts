import { headerIn, linesIn } from "./layout/head.js";
import { describeLines } from "./layout/unknown-table.js";

/** The starts of XML, JSON, SINEX and SP3, whose rows of numbers no option makes readable. */
const NO_TABLE = /^\s*(?:[<{[]|%=|#[a-d][PV]\d)/;

/**
 * Describes a table that no adapter recognises, with the `--columns` or `--header` to try, as a phrase to follow
 * "it seems to be ". Undefined where the file is no table.
 */
export function describeTable(head: Uint8Array, fileName: string): string | undefined {
  const lines = linesIn(head);
  if (NO_TABLE.test(lines[0] ?? "") || /\.(?:md|html?|json|xml)$/i.test(fileName)) return undefined;
  return headerIn(head, false)?.dialect?.refusal ?? describeLines(lines, false);
}
