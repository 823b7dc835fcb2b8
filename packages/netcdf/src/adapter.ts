import {
  type Adapter,
  type DataRecord,
  InputError,
  type Origin,
  type Problem,
  problem,
  type ReadOptions,
} from "@wetdelay/core";
import { defineAdapter, type PeekedSource, readAllBytes } from "@wetdelay/io";
import { isNetcdf, openNetcdf } from "./open.js";
import type { NetcdfFile } from "./variable.js";

/** A reader of one layout of NetCDF. */
export interface NetcdfReader<Yielded extends DataRecord = DataRecord> {
  /** The format's short name, such as `era5`. */
  readonly format: string;
  /** What a file must hold, as a phrase for the message about one that no reader accepts. */
  readonly needs: string;
  /** As an adapter's. Of several readers, one may have it. */
  readonly joinFields?: Adapter["joinFields"];
  /** Whether an open file has this layout. */
  accepts(file: NetcdfFile, fileName: string): boolean;
  /** Reads a file, which is closed afterwards. It may throw an `InputError` to give the file up. */
  read(file: NetcdfFile, origin: Origin, options: ReadOptions): Iterable<Yielded | Problem>;
}

const MAX_NAMED_VARIABLES = 12;

/** A file's variables other than its coordinates, for a message: `u, v and 3 more`. */
export function variablesText({ variables }: NetcdfFile): string {
  const coordinates = new Set(
    variables.flatMap(({ dimensions, attributes }) => [
      ...dimensions,
      ...String(attributes.coordinates ?? "").split(" "),
    ]),
  );
  const names = variables.filter(({ name }) => !coordinates.has(name)).map(({ name }) => name);
  const more = names.length - MAX_NAMED_VARIABLES;
  return `${names.slice(0, MAX_NAMED_VARIABLES).join(", ")}${more > 0 ? ` and ${more} more` : ""}`;
}

const isOwnResult = ({ attributes }: NetcdfFile): boolean => /^wetdelay\b/.test(String(attributes.source));

function description(file: NetcdfFile, readers: readonly NetcdfReader[]): string {
  if (isOwnResult(file)) return "a result of wetdelay";
  const names = variablesText(file);
  const held = names ? `the variables ${names}` : "no variables outside groups";
  return `a NetCDF or HDF5 file of no known layout, with ${held}; ${readers.map(({ needs }) => needs).join(", and ")}`;
}

/**
 * Makes one adapter of several readers. The first bytes of a NetCDF-4 file need not show what it holds, so the adapter
 * recognises every NetCDF file, opens it, and hands it to the first reader that accepts it. It tells the option
 * `onFormat` that reader's format, or "" for a file that none accepts, which it describes in a warning.
 *
 * @example
 * const netcdf = netcdfAdapter([era5Reader, netcdfSondeReader]);
 */
export function netcdfAdapter<Yielded extends DataRecord = DataRecord>(
  readers: readonly NetcdfReader<NoInfer<Yielded>>[],
): Adapter<Yielded> {
  async function* parse(
    source: PeekedSource,
    options: ReadOptions & { readonly onFormat?: (format: string) => void },
  ): AsyncGenerator<Yielded | Problem> {
    const origin = { file: source.name };
    const file = await openNetcdf(await readAllBytes(source));
    try {
      const reader = isOwnResult(file) ? undefined : readers.find((each) => each.accepts(file, source.name));
      if (!reader && file.isCut) throw new InputError("the file is cut; download it again");
      options.onFormat?.(reader?.format ?? "");
      if (reader) yield* reader.read(file, origin, options);
      else yield problem("warning", origin, `not read: it seems to be ${description(file, readers)}`);
    } finally {
      file.close();
    }
  }
  const joinFields = readers.find((reader) => reader.joinFields)?.joinFields;
  return defineAdapter({ format: "netcdf", recognises: isNetcdf, joinFields, parse });
}
