import { UsageError } from "@wetdelay/core";
import { PRODUCT_FORMATS, type ProductFormat, TABLE_FORMATS, type TableFormat } from "@wetdelay/tables";
import type { IwvOutputOptions } from "./options.js";

type OutputFormat = TableFormat | ProductFormat;

const BY_ENDING: ReadonlyMap<string, OutputFormat> = new Map<string, OutputFormat>([
  ...TABLE_FORMATS.map((format) => [`.${format}`, format] as const),
  [".nc", "netcdf"],
  [".tro", "sinex-tro"],
]);

export const isProductFormat = (format: string | undefined): format is ProductFormat =>
  PRODUCT_FORMATS.some((each) => each === format);

/** The format that was asked for, by name or else by the ending of the output. */
export function namedFormat({ format, output = "-" }: IwvOutputOptions): OutputFormat | undefined {
  if (output === "") throw new UsageError("--output needs the name of a file");
  const [ending = ""] = /\.[^./\\]+$/.exec(output) ?? [];
  if (/^\.(gz|zip|xlsx?|ods)$/i.test(ending))
    throw new UsageError(
      `wetdelay writes no ${ending} files; the formats are ${TABLE_FORMATS.join(", ")}, and for iwv ${PRODUCT_FORMATS.join(", ")}`,
    );
  const byEnding = BY_ENDING.get(ending.toLowerCase());
  if (byEnding === "netcdf" && format !== undefined && format !== byEnding)
    throw new UsageError(`a ${ending} file is NetCDF, and --format is ${format}; change one of them`);
  return format ?? byEnding;
}
