export * from "./columns/files.js";
export * from "./columns/fits.js";
export * from "./columns/means.js";
export * from "./columns/models.js";
export * from "./columns/soundings.js";
export * from "./columns/water-vapour.js";
export * from "./formats.js";
export * from "./printable.js";
export * from "./products/netcdf/cf-netcdf.js";
export * from "./products/product.js";
export * from "./products/sinex-tro/sinex-tro.js";
export {
  type ByteSink,
  cellText,
  flag,
  type NumberColumn,
  number,
  type Table,
  type TableColumn,
  type TableWriter,
  type TypedColumn,
  text,
  time,
} from "./table.js";
export * from "./writers/csv.js";
export * from "./writers/iwv-csv.js";
