export { csv } from "./csv.js";
export { describeTable } from "./describe-table.js";
export { referenceTable } from "./reference-table.js";
