import { InputError } from "@wetdelay/core";
import type { Dataset, File } from "h5wasm";
import { type Attributes, attributeOf, type NetcdfFile, sizeOf, type Variable } from "./variable.js";

/** A variable is unpacked whole, in WebAssembly's 2 GB. This is three years, hourly, of 37 levels at 11 × 11 points. */
const MAX_VALUES = 2 ** 27;
/** HDF5's own links between datasets, which are not NetCDF attributes. */
const LINKS = new Set(["DIMENSION_LIST", "REFERENCE_LIST"]);
/** HDF5's class of text. */
const STRING_TYPE = 3;

let filesOpened = 0;

/** Turns the HDF5 library's many-line errors into a sentence. */
function guarded<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const fault = /truncated file/.test(String(error)) ? "cut" : "damaged, or uses a compression other than deflate";
    throw new InputError(`the NetCDF-4 file is ${fault}; download it again`);
  }
}

function loadNumbers(dataset: Dataset, name: string, shape: readonly number[]): (index: number) => number {
  if (sizeOf(shape) > MAX_VALUES) {
    throw new InputError(`${name} has over ${MAX_VALUES} values; request a smaller area, or fewer times in each file`);
  }
  const value = guarded(() => dataset.value);
  if (typeof value === "number" || typeof value === "bigint") return () => Number(value);
  if (ArrayBuffer.isView(value)) return (index) => Number(value[index]);
  throw new InputError(`the variable ${name} does not hold numbers`);
}

function attributesOf({ attrs }: Dataset | File): Attributes {
  const names = Object.keys(attrs).filter((name) => !LINKS.has(name));
  return Object.fromEntries(names.map((name) => [name, attributeOf(attrs[name]?.json_value)]));
}

/** Text is stored whole, or as single characters along the last dimension. */
function loadTexts(dataset: Dataset, shape: readonly number[]): string[] | undefined {
  const { type, size, vlen } = dataset.metadata;
  if (type !== STRING_TYPE || sizeOf(shape) > MAX_VALUES) return undefined;
  const pieces = [dataset.value].flat().map(String);
  const width = !vlen && size === 1 ? (shape.at(-1) ?? 1) : 1;
  return Array.from({ length: pieces.length / width || 0 }, (_, index) =>
    pieces
      .slice(index * width, (index + 1) * width)
      .join("")
      .trim(),
  );
}

function variableOf(dataset: Dataset, name: string): Variable {
  const shape = dataset.shape ?? [];
  return {
    name,
    shape,
    // A coordinate is its own dimension, and has no scale attached.
    dimensions: shape.map((_, axis) => dataset.get_attached_scales(axis)[0]?.replace(/^\//, "") ?? name),
    attributes: attributesOf(dataset),
    load: () => loadNumbers(dataset, name, shape),
    loadTexts: () => guarded(() => loadTexts(dataset, shape)),
  };
}

/** Whether a dataset only stands in for a dimension that has no values. */
const isBareDimension = (dataset: Dataset): boolean =>
  String(dataset.attrs.NAME?.value).startsWith("This is a netCDF dimension but not");

/** Opens a NetCDF-4 file, in the library's in-memory file system. */
export async function openHdf5(bytes: Uint8Array): Promise<NetcdfFile> {
  const h5wasm = await import("h5wasm");
  const library = await h5wasm.ready;
  // Otherwise it prints its errors and carries on.
  library.activate_throwing_error_handler();
  const path = `/wetdelay-${filesOpened++}.nc`;
  let file: File | undefined;
  const close = (): void => {
    library.FS.unlink(path);
    guarded(() => file?.close());
  };
  library.FS.writeFile(path, bytes);
  try {
    return guarded(() => {
      const root = new h5wasm.File(path, "r");
      file = root;
      const variables = root.keys().flatMap((name) => {
        const item = root.get(name);
        return item instanceof h5wasm.Dataset && !isBareDimension(item) ? [variableOf(item, name)] : [];
      });
      return { variables, attributes: attributesOf(root), isCut: false, close };
    });
  } catch (error) {
    close();
    throw error;
  }
}
