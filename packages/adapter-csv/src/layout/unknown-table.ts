import { namingOf } from "../meaning/column-option.js";
import { findHeader, HEADER_SEARCH_LINES } from "./find-header.js";
import { quoted } from "./rows.js";
import { shapesOf } from "./shape.js";
import { BLANKS } from "./split-line.js";

const MAX_LISTED = 30;

/** The `--columns` that a table with unknown headings needs. */
export const columnsAdvice = (isReference: boolean): string =>
  `--columns "time=HEADING,${isReference ? "iwv=HEADING" : "pressure=HEADING,temperature=HEADING"}"`;

/** Some headings as a message lists them. */
export function listed(headings: readonly string[]): string {
  const more = headings.length > MAX_LISTED ? ` and ${headings.length - MAX_LISTED} more` : "";
  return headings.slice(0, MAX_LISTED).map(quoted).join(", ") + more;
}

/** What some lines with no known header are, to follow "it seems to be "; undefined where they are no table. */
export function describeLines(lines: readonly string[], isReference: boolean): string | undefined {
  if (!isReference && findHeader(lines, namingOf({}, true))?.header.lacking.length === 0) {
    return "a table of water vapour with no delays; to score against it, give it to assess with --reference";
  }
  // Many formats have rows of numbers between blanks somewhere below their own kind of header.
  const shapes = shapesOf(lines, HEADER_SEARCH_LINES).filter(
    ({ delimiter, end }) =>
      delimiter !== BLANKS || lines.slice(0, end).filter((line) => /^\s*[^\s#%]/.test(line)).length <= 3,
  );
  const shape = shapes.find(({ header }) => header) ?? shapes[0];
  if (!shape) return undefined;
  if (shape.header) {
    const others = isReference ? "" : "; other keys are ztd, station, lat, lon and height";
    const headings = listed(shape.header.cells);
    return `a table whose headings are not known: ${headings}. Name them as in ${columnsAdvice(isReference)}${others}`;
  }
  const names = isReference ? ["time", "iwv"] : ["time", "pressure", "temperature", "ztd"];
  const example = Array.from({ length: Math.min(shape.width, MAX_LISTED) }, (_, at) => names[at] ?? "-").join(",");
  return (
    `a table of ${shape.width} columns with no header, which starts ${quoted(lines[shape.end] ?? "")}. ` +
    `Name them in their order, with - for one that is not needed, as in --header ${example}, which is only an example`
  );
}
