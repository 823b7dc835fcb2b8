export { type NetcdfReader, netcdfAdapter, variablesText } from "./adapter.js";
export { isNetcdf, openNetcdf } from "./open.js";
export { momentMs, timeScaleOf } from "./time.js";
export {
  type Attributes,
  loadUnpacked,
  type NetcdfFile,
  sizeOf,
  strideOf,
  unitsOf,
  type Variable,
} from "./variable.js";
