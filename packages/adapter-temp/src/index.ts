export { joinTempParts } from "./join.js";
export { mergeTempParts } from "./merge.js";
export { temp } from "./temp.js";
