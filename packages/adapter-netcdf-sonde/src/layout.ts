// Where each sounding's levels are in a file: the representations of chapter 9 of the CF conventions.
import { InputError } from "@wetdelay/core";
import { loadUnpacked, type NetcdfFile, sizeOf, strideOf, type Variable } from "@wetdelay/netcdf";

/** One sounding's place in a file. */
export interface Slot {
  /** The dimension along which its levels run. */
  readonly vertical: string;
  /** Its indices along that. */
  readonly levels: readonly number[];
  /** Its index along each other dimension. */
  readonly position: ReadonlyMap<string, number>;
}

/** Over 2,000 one-second soundings. */
const MAX_VALUES = 2 ** 24;
const MAX_SOUNDINGS = 200_000;
const SAMPLED_VALUES = 200;

const lengthAlong = ({ dimensions, shape }: Variable, dimension: string): number =>
  shape[dimensions.indexOf(dimension)] ?? 1;
const indices = (length: number, start = 0): number[] => Array.from({ length }, (_, index) => start + index);

/** Whether a slot picks one value of a variable, or one for each level. */
export const fits = ({ dimensions, shape }: Pick<Variable, "dimensions" | "shape">, slot: Slot): boolean =>
  dimensions.every(
    (name, axis) =>
      name === slot.vertical || (slot.position.get(name) ?? (shape[axis] === 1 ? 0 : NaN)) < (shape[axis] ?? 0),
  );

/** The row-major index of a variable's first value in a slot. */
export function startOf(variable: Variable, { position }: Slot): number {
  return variable.dimensions.reduce((sum, name) => sum + (position.get(name) ?? 0) * strideOf(variable, name), 0);
}

/** Dimensions have any names and any order, so the vertical is the one along which pressure changes most. */
function verticalOf(pressure: Variable): string {
  const [only = ""] = pressure.dimensions;
  if (pressure.dimensions.length === 1) return only;
  const valueAt = loadUnpacked(pressure);
  const size = sizeOf(pressure.shape);
  const spans = pressure.dimensions.map((dimension) => {
    const stride = strideOf(pressure, dimension);
    const length = lengthAlong(pressure, dimension);
    const lines = size / length;
    let total = 0;
    for (let line = 0; line < lines; line += Math.ceil(lines / SAMPLED_VALUES)) {
      const start = Math.floor(line / stride) * stride * length + (line % stride);
      let least = Infinity;
      let most = 0;
      for (let step = 0; step < length; step++) {
        const value = valueAt(start + step * stride);
        if (value > 0 && value < least) least = value;
        if (value > most) most = value;
      }
      total = Math.max(total, most - least);
    }
    return total;
  });
  return pressure.dimensions[spans.indexOf(Math.max(...spans))] ?? only;
}

function raggedSlots(file: NetcdfFile, vertical: string, length: number): Slot[] | undefined {
  const slotOf = (dimension: unknown, instance: number, levels: number[]): Slot => ({
    vertical,
    levels,
    position: new Map([[String(dimension), instance]]),
  });
  const counts = file.variables.find(
    ({ attributes, shape }) => attributes.sample_dimension === vertical && shape.length === 1,
  );
  if (counts) {
    const countAt = loadUnpacked(counts);
    let start = 0;
    return indices(Math.min(sizeOf(counts.shape), MAX_SOUNDINGS + 1)).map((instance) => {
      const count = countAt(instance) || 0;
      if (!Number.isInteger(count) || count < 0 || (start + count > length && !file.isCut))
        throw new InputError(`the counts in ${counts.name} do not fit the ${length} values along ${vertical}`);
      start += count;
      return slotOf(
        counts.dimensions[0],
        instance,
        indices(Math.max(0, Math.min(count, length - start + count)), start - count),
      );
    });
  }
  const owners = file.variables.find(
    ({ attributes, dimensions }) => attributes.instance_dimension && String(dimensions) === vertical,
  );
  if (!owners) return undefined;
  const ownerAt = loadUnpacked(owners);
  const levels = new Map<number, number[]>();
  for (let index = 0; index < length; index++) {
    const owner = ownerAt(index);
    if (!Number.isInteger(owner) || owner < 0) continue;
    if (!levels.has(owner)) levels.set(owner, []);
    levels.get(owner)?.push(index);
  }
  return Array.from(levels, ([instance, own]) => slotOf(owners.attributes.instance_dimension, instance, own));
}

function arraySlots(temperature: Variable, vertical: string): Slot[] {
  const levels = indices(lengthAlong(temperature, vertical));
  const others = temperature.dimensions.filter((name) => name !== vertical);
  const lengths = others.map((name) => lengthAlong(temperature, name));
  return indices(Math.min(sizeOf(lengths), MAX_SOUNDINGS + 1)).map((instance) => ({
    vertical,
    levels,
    position: new Map(
      others.map((name, axis) => [name, Math.floor(instance / sizeOf(lengths.slice(axis + 1))) % (lengths[axis] ?? 1)]),
    ),
  }));
}

/** In a file of several stations, a variable along the soundings gives each one's station. */
function withStations(file: NetcdfFile, slots: Slot[]): Slot[] {
  const link = file.variables.find(
    ({ attributes, dimensions }) => attributes.instance_dimension && slots[0]?.position.has(String(dimensions)),
  );
  if (!link) return slots;
  const stationAt = loadUnpacked(link);
  const dimension = String(link.attributes.instance_dimension);
  return slots.map((slot) => {
    const station = stationAt(startOf(link, slot));
    return station >= 0 ? { ...slot, position: new Map([...slot.position, [dimension, station]]) } : slot;
  });
}

/** The slots of a file: one, a row or column of an array for each, or the runs of a ragged array. */
export function slotsOf(file: NetcdfFile, pressure: Variable, temperature: Variable): Slot[] {
  if (Math.max(sizeOf(temperature.shape), sizeOf(pressure.shape)) > MAX_VALUES)
    throw new InputError(`${temperature.name} has over ${MAX_VALUES} values; put fewer soundings in each file`);
  const vertical = verticalOf(pressure);
  const ragged = temperature.shape.length === 1 ? raggedSlots(file, vertical, sizeOf(temperature.shape)) : undefined;
  const slots = ragged ?? arraySlots(temperature, vertical);
  if (slots.length > MAX_SOUNDINGS)
    throw new InputError(`the file has over ${MAX_SOUNDINGS} soundings, which is the limit`);
  return withStations(file, slots);
}
