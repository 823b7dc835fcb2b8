// NetCDF's 64-bit offset format (CDF-2), with no unlimited dimension: a header, then each variable whole, big-endian.
// It can be written in order, where the libraries for NetCDF-4 need the whole file in memory.
import { InputError } from "@wetdelay/core";

const TYPES = {
  byte: { code: 1, size: 1, set: (view: DataView, at: number, value: number) => view.setInt8(at, value) },
  char: { code: 2, size: 1, set: (view: DataView, at: number, value: number) => view.setUint8(at, value) },
  short: { code: 3, size: 2, set: (view: DataView, at: number, value: number) => view.setInt16(at, value) },
  int: { code: 4, size: 4, set: (view: DataView, at: number, value: number) => view.setInt32(at, value) },
  float: { code: 5, size: 4, set: (view: DataView, at: number, value: number) => view.setFloat32(at, value) },
  double: { code: 6, size: 8, set: (view: DataView, at: number, value: number) => view.setFloat64(at, value) },
} as const;
const [DIMENSION_TAG, VARIABLE_TAG, ATTRIBUTE_TAG] = [10, 11, 12];
const VALUES_PER_PIECE = 1 << 16;
const encoder = new TextEncoder();

export const MAX_VARIABLE_BYTES = 2 ** 32 - 4;

export type NetcdfType = keyof typeof TYPES;

/** Text, or numbers of the variable's own type. One that is undefined is left out. */
export type Attributes = Readonly<Record<string, string | readonly number[] | undefined>>;

export interface NetcdfVariable {
  readonly name: string;
  readonly type: NetcdfType;
  readonly dimensions: readonly string[];
  readonly attributes: Attributes;
  /** Starts on its values, and gives the function that returns each in turn, the last dimension changing fastest. */
  open(): () => number;
}

export interface NetcdfLayout {
  readonly dimensions: Readonly<Record<string, number>>;
  readonly attributes: Attributes;
  readonly variables: readonly NetcdfVariable[];
}

/** The `open` of values that are in memory. */
export function inTurn(values: ArrayLike<number>): NetcdfVariable["open"] {
  return () => {
    let index = 0;
    return () => values[index++] as number;
  };
}

const padded = (bytes: number): number => 4 * Math.ceil(bytes / 4);

function encoded(type: NetcdfType, count: number, next: () => number): Uint8Array {
  const { size, set } = TYPES[type];
  const view = new DataView(new ArrayBuffer(padded(count * size)));
  for (let index = 0; index < count; index++) {
    const value = next();
    // A NaN can have any of many bit patterns, and the same inputs must give the same bytes.
    set(view, index * size, Number.isNaN(value) ? NaN : value);
  }
  return new Uint8Array(view.buffer);
}

const ints = (...values: number[]): Uint8Array => encoded("int", values.length, inTurn(values)());

function withCount(type: NetcdfType, values: ArrayLike<number>): Uint8Array[] {
  return [ints(values.length), encoded(type, values.length, inTurn(values)())];
}

const nameOf = (name: string): Uint8Array[] => withCount("char", encoder.encode(name));

function listOf(tag: number, entries: readonly Uint8Array[][]): Uint8Array[] {
  return [ints(entries.length > 0 ? tag : 0, entries.length), ...entries.flat()];
}

function attributeList(attributes: Attributes, numberType: NetcdfType): Uint8Array[] {
  const entries = Object.entries(attributes).flatMap(([name, value]) => {
    if (value === undefined) return [];
    const [type, values] = typeof value === "string" ? (["char", encoder.encode(value)] as const) : [numberType, value];
    return [[...nameOf(name), ints(TYPES[type].code), ...withCount(type, values)]];
  });
  return listOf(ATTRIBUTE_TAG, entries);
}

const countOf = ({ dimensions }: NetcdfVariable, layout: NetcdfLayout): number =>
  dimensions.reduce((count, name) => count * (layout.dimensions[name] ?? NaN), 1);

function header(layout: NetcdfLayout, dataStart: number): Uint8Array[] {
  const names = Object.keys(layout.dimensions);
  let offset = dataStart;
  const variables = layout.variables.map((variable) => {
    const { name, type, dimensions, attributes } = variable;
    const bytes = padded(countOf(variable, layout) * TYPES[type].size);
    if (bytes > MAX_VARIABLE_BYTES)
      throw new InputError("the results are too many for one NetCDF file; write them in parts, with --from and --to");
    const place = ints(TYPES[type].code, bytes, Math.floor(offset / 2 ** 32), offset % 2 ** 32);
    offset += bytes;
    const ids = dimensions.map((dimension) => names.indexOf(dimension));
    return [...nameOf(name), ...withCount("int", ids), ...attributeList(attributes, type), place];
  });
  const dimensions = Object.entries(layout.dimensions).map(([name, length]) => [...nameOf(name), ints(length)]);
  return [
    encoder.encode("CDF\x02"),
    ints(0),
    ...listOf(DIMENSION_TAG, dimensions),
    ...attributeList(layout.attributes, "double"),
    ...listOf(VARIABLE_TAG, variables),
  ];
}

/** A file's bytes, in pieces. */
export function* classicNetcdf(layout: NetcdfLayout): Generator<Uint8Array> {
  const headerBytes = header(layout, 0).reduce((sum, { length }) => sum + length, 0);
  yield* header(layout, headerBytes);
  for (const variable of layout.variables) {
    const next = variable.open();
    for (let left = countOf(variable, layout); left > 0; left -= VALUES_PER_PIECE)
      yield encoded(variable.type, Math.min(left, VALUES_PER_PIECE), next);
  }
}
