import type { Header } from "../meaning/header.js";
import type { Row } from "./rows.js";

const decimalsOf = (cell: string): number => /[.,](\d*)$/.exec(cell.slice(-20))?.[1]?.length ?? 0;

/**
 * Judges a last row that has no line end, as many a whole file has none, by the rows before it. It is `cut` where
 * it has fewer cells or decimals than each of them, and `doubtful` where its last number merely could be longer.
 */
export function judgeLastRow(row: Row, earlier: readonly Row[], header: Header): "whole" | "doubtful" | "cut" {
  const width = row.cells.length;
  // A stray word is not the start of a row like those above.
  const start = row.cells[0]?.trim().slice(0, 1) ?? "";
  const isStray = width === 1 && /^\p{L}+$/u.test(row.cells[0] ?? "") && earlier.length > 1;
  if (isStray && earlier.every(({ cells }) => /\d/.test(cells[0] ?? "") && !cells[0]?.startsWith(start)))
    return "whole";
  const isNarrow = width < header.headings.length && earlier.every(({ cells }) => cells.length > width);
  if (row.hasOpenQuote || isNarrow) return "cut";
  const field = header.columns.find(({ index }) => index === width - 1)?.field;
  const last = row.cells.at(-1)?.trim() ?? "";
  if (field === "status") return last === "o" ? "cut" : "whole";
  if (field === undefined || field === "name" || field === "surface" || /^\D+$/.test(last.replace(/^-$/, "")))
    return "whole";
  const above = earlier.map(({ cells }) => cells[width - 1]?.trim() ?? "");
  const isShorter = (cell: string): boolean => last.length < cell.length;
  const hasFewerDecimals = (cell: string): boolean => decimalsOf(last) < decimalsOf(cell);
  if (/\d[.,]$|^-$/.test(last)) return "cut";
  // Spreadsheets drop final zeros, so one decimal less proves nothing unless the column is seen to keep its width.
  const keepsWidth = above.length >= 10 || above.some((cell) => decimalsOf(cell) > 0 && cell.endsWith("0"));
  const lacksMore = decimalsOf(last) === 0 || above.every((cell) => decimalsOf(cell) > decimalsOf(last) + 1);
  if (last !== "" && above.length >= 2 && above.every(hasFewerDecimals) && (keepsWidth || lacksMore)) return "cut";
  if (header.kind !== "stations" && above.length >= 10 && above.every(isShorter) && decimalsOf(last) === 0)
    return "cut";
  return above.length === 0 || above.some((cell) => isShorter(cell) || hasFewerDecimals(cell)) ? "doubtful" : "whole";
}
