export { WORKBOOK_LIMITS } from "./limits.js";
export { type WorkbookFormat, workbook } from "./workbook.js";
