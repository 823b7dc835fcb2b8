// Writers of NetCDF. A dataset is { dimensions: { name: length }, unlimited?, attributes?, variables: { name: { over, type, values, attributes } } }.
import * as h5wasm from "h5wasm";

const TYPES = {
  char: { code: 2, bytes: 1, write: "writeUInt8" },
  short: { code: 3, bytes: 2, write: "writeInt16BE", array: Int16Array },
  int: { code: 4, bytes: 4, write: "writeInt32BE", array: Int32Array },
  float: { code: 5, bytes: 4, write: "writeFloatBE", array: Float32Array },
  double: { code: 6, bytes: 8, write: "writeDoubleBE", array: Float64Array },
};

const padded = (bytes) => Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3)]);

function numbers(type, values) {
  const bytes = Buffer.alloc(values.length * TYPES[type].bytes);
  for (const [index, value] of values.entries()) bytes[TYPES[type].write](value, index * TYPES[type].bytes);
  return padded(bytes);
}

const ints = (...values) => numbers("int", values);
const text = (value) => Buffer.concat([ints(Buffer.byteLength(value)), padded(Buffer.from(value))]);
const list = (tag, items) => Buffer.concat([ints(items.length ? tag : 0, items.length), ...items.flat()]);
const attributeList = (attributes = {}) =>
  list(
    12,
    Object.entries(attributes).map(([name, value]) =>
      typeof value === "string"
        ? [text(name), ints(2), text(value)]
        : [text(name), ints(6, [value].flat().length), numbers("double", [value].flat())],
    ),
  );

const ECMWF = { history: "synthetic, laid out as by ECMWF" };

/** A classic file. */
export function encodeClassic({ dimensions, unlimited, variables, attributes: globals = ECMWF }) {
  const names = Object.keys(dimensions);
  const records = dimensions[unlimited] ?? 0;
  const entries = Object.entries(variables).map(([name, variable]) => {
    const isRecord = unlimited !== undefined && variable.over[0] === unlimited;
    const count = isRecord ? records : 1;
    const length = variable.values.length / count;
    const slabs = Array.from({ length: count }, (_, at) =>
      numbers(variable.type, variable.values.slice(at * length, (at + 1) * length)),
    );
    return { ...variable, name, isRecord, slabs, offset: 0 };
  });
  const header = () =>
    Buffer.concat([
      Buffer.from("CDF\x01"),
      ints(records),
      list(
        10,
        names.map((name) => [text(name), ints(name === unlimited ? 0 : dimensions[name])]),
      ),
      attributeList(globals),
      list(
        11,
        entries.map(({ name, over, attributes, type, slabs, offset }) => [
          text(name),
          ints(over.length, ...over.map((dimension) => names.indexOf(dimension))),
          attributeList(attributes),
          ints(TYPES[type].code, slabs[0].length, offset),
        ]),
      ),
    ]);
  const fixed = entries.filter(({ isRecord }) => !isRecord);
  const growing = entries.filter(({ isRecord }) => isRecord);
  let offset = header().length;
  for (const entry of [...fixed, ...growing]) {
    entry.offset = offset;
    offset += entry.slabs[0].length;
  }
  const interleaved = Array.from({ length: records }, (_, at) => growing.map(({ slabs }) => slabs[at]));
  return new Uint8Array(Buffer.concat([header(), ...fixed.map(({ slabs }) => slabs[0]), ...interleaved.flat()]));
}

/** A NetCDF-4 file, deflated. */
export async function encodeHdf5({ dimensions, variables, attributes: globals = ECMWF }) {
  const { FS } = await h5wasm.ready;
  const file = new h5wasm.File("/synthetic.nc", "w", { libver: "v108" });
  const annotate = (item, attributes) => {
    for (const [key, value] of Object.entries(attributes)) {
      item.create_attribute(key, typeof value === "string" ? value : Float64Array.from([value].flat()));
    }
  };
  annotate(file, globals);
  for (const [name, length] of Object.entries(dimensions).filter(([each]) => !(each in variables))) {
    file
      .create_dataset({ name, data: new Float32Array(length) })
      .make_scale("This is a netCDF dimension but not a netCDF variable.");
  }
  for (const [name, { over, type, values, attributes = {} }] of Object.entries(variables)) {
    const shape = over.map((dimension) => dimensions[dimension]);
    const storage = over.length > 1 ? { chunks: shape, compression: 1 } : {};
    const content =
      type === "char"
        ? { data: values.map((code) => (code ? String.fromCharCode(code) : "")), dtype: "S1" }
        : { data: TYPES[type].array.from(values), ...storage };
    const dataset = file.create_dataset({ name, shape, ...content });
    annotate(dataset, attributes);
    if (name in dimensions) dataset.make_scale(name);
    else for (const [axis, dimension] of over.entries()) dataset.attach_scale(axis, `/${dimension}`);
  }
  file.close();
  return FS.readFile("/synthetic.nc");
}
