export { csv } from "./csv.js";
export { referenceTable } from "./reference-table.js";
