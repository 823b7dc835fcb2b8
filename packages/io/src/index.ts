export { isWorkbook, workbookParts } from "./archive/office.js";
export { chunksOf, concatBytes, type PeekedSource, readAllBytes } from "./bytes.js";
export { dayOfYearMs, fullYear } from "./calendar.js";
export { encodingProblem, isKnownEncoding, recoded } from "./code-page.js";
export { csvTextCell, unguardCsvText } from "./csv-cell.js";
export { type AdapterSpec, type Digester, defineAdapter, digesterOf } from "./define-adapter.js";
export { describeUnknown } from "./describe-unknown.js";
export { describeUnread } from "./describe-unread.js";
export { decodeText } from "./encoding.js";
export { baseName, fileNames } from "./file-name.js";
export { readFixedNumbers } from "./fixed-numbers.js";
export { headText } from "./head-text.js";
export { HEAD_BYTES, LIMITS } from "./limits.js";
export { LineScanner } from "./line-scanner.js";
export { type LineBatch, readLineBytes, readLines } from "./lines.js";
export { type Emit, type LineParser, scanLines } from "./scan-lines.js";
export {
  type AnySeriesColumn,
  delayRecords,
  SeriesBuilder,
  type SeriesColumn,
  type StationColumns,
  weatherRecords,
} from "./series-builder.js";
export { unpack } from "./unpack.js";
