import { InputError } from "@wetdelay/core";
import { decodeText } from "@wetdelay/io";
import type { NetCDFReader } from "netcdfjs";
import { type Attributes, attributeOf, type NetcdfFile, sizeOf, type Variable } from "./variable.js";

type Header = NetCDFReader["header"];
type Getter = (view: DataView, at: number) => number;

const TYPES: Readonly<Record<string, readonly [bytes: number, get: Getter]>> = {
  byte: [1, (view, at) => view.getInt8(at)],
  char: [1, (view, at) => view.getUint8(at)],
  short: [2, (view, at) => view.getInt16(at)],
  int: [4, (view, at) => view.getInt32(at)],
  float: [4, (view, at) => view.getFloat32(at)],
  double: [8, (view, at) => view.getFloat64(at)],
};

const DAMAGED = "the NetCDF header is cut or damaged; download the file again";

/** The library gives text byte by byte, and bytes without their sign. */
function attributesOf(list: readonly { name: string; type: string; value: unknown }[] = []): Attributes {
  const decoded = (type: string, value: unknown): unknown => {
    if (typeof value === "string") return decodeText(Uint8Array.from(value, (character) => character.charCodeAt(0)));
    return type === "byte" && Array.isArray(value) ? Array.from(Int8Array.from(value)) : value;
  };
  return Object.fromEntries(list.map(({ name, type, value }) => [name, attributeOf(decoded(type, value))]));
}

/** The last dimension of characters runs along each text. */
function textsOf(shape: readonly number[], byteAt: (index: number) => number | undefined): string[] {
  const width = shape.at(-1) ?? 1;
  const texts: string[] = [];
  for (let start = 0; start < sizeOf(shape) && byteAt(start + width - 1) !== undefined; start += width) {
    const bytes = Uint8Array.from({ length: width }, (_, index) => byteAt(start + index) ?? 0);
    texts.push(decodeText(bytes.subarray(0, bytes.includes(0) ? bytes.indexOf(0) : width)).trim());
  }
  return texts;
}

function variableOf(entry: Header["variables"][number], header: Header, view: DataView): Variable & { end: number } {
  const type = TYPES[entry.type];
  const dimensions = entry.dimensions.flatMap((id) => header.dimensions?.[id] ?? []);
  if (!type || dimensions.length !== entry.dimensions.length) throw new InputError(DAMAGED);
  const [bytes, get] = type;
  const { length: records, recordStep = 0 } = header.recordDimension;
  const shape = dimensions.map(({ size }, axis) => (entry.record && axis === 0 ? records : size));
  // Variables along the unlimited dimension are interleaved, one record of each at a time.
  const perRecord = sizeOf(entry.record ? shape.slice(1) : shape);
  if (Math.ceil((perRecord * bytes) / 4) !== Math.ceil(entry.size / 4)) throw new InputError(DAMAGED);
  const offsetOf = (index: number): number =>
    entry.offset +
    (entry.record ? Math.floor(index / perRecord) * recordStep + (index % perRecord) * bytes : index * bytes);
  const end = offsetOf(sizeOf(shape) - 1) + bytes;
  // A cut or damaged file can promise far more records than it has.
  if (entry.record) shape[0] = Math.min(records, Math.ceil(Math.max(0, view.byteLength - entry.offset) / recordStep));
  const storedAt = (index: number): number | undefined => {
    const at = offsetOf(index);
    return at + bytes <= view.byteLength ? get(view, at) : undefined;
  };
  const isText = entry.type === "char";
  return {
    name: entry.name,
    dimensions: dimensions.map(({ name }) => name),
    shape,
    attributes: attributesOf(entry.attributes),
    end,
    load: () => (isText ? () => NaN : storedAt),
    loadTexts: () => (isText ? textsOf(shape, storedAt) : undefined),
  };
}

/** Opens a classic or 64-bit-offset file. Values are read in place, since an array of them would be four times the size. */
export async function openClassic(bytes: Uint8Array): Promise<NetcdfFile> {
  const { NetCDFReader } = await import("netcdfjs");
  let header: Header;
  try {
    header = new NetCDFReader(bytes).header;
  } catch {
    throw new InputError(DAMAGED);
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const variables = (header.variables ?? []).map((entry) => variableOf(entry, header, view));
  const attributes = attributesOf(header.globalAttributes);
  return { variables, attributes, isCut: variables.some(({ end }) => end > bytes.length), close() {} };
}
