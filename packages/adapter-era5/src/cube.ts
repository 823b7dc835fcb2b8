import { groupBy } from "@wetdelay/core";
import type { Corner } from "./area.js";
import { type Block, type Grid, type Name, onGrid } from "./block.js";

/** A variable at one level: its weighted sum over some grid points, at one of its times. NaN is missing. */
export type Sampler = (timeMs: number, corners: readonly Corner[]) => number;

/** Times that share a grid, and at each of which the same variables are given on the same levels. */
export interface Cube {
  readonly grid: Grid;
  /** Ascending. */
  readonly timesMs: Float64Array;
  /** Each variable's samplers, by their level in hPa. */
  readonly variables: ReadonlyMap<Name, ReadonlyMap<number, Sampler>>;
  /** The files that it comes from. */
  readonly files: readonly string[];
  /** The first of them that holds a time. */
  fileAt(timeMs: number): string;
}

/** Where a variable's values at one level and time are. */
interface Source {
  readonly block: Block;
  readonly level: number;
  readonly timeIndex: (timeMs: number) => number;
}

/** Times that are in the same blocks. */
interface Period {
  readonly timesMs: readonly number[];
  readonly blocks: readonly Block[];
  /** By variable and level. Where files overlap there are several, and the first that has a value is used. */
  readonly sources: ReadonlyMap<string, readonly Source[]>;
}

const keyOf = (name: Name, levelHpa: number): string => `${name} ${levelHpa}`;

/** Every level of a profile asks about the same time, so the last answer is kept. */
function lookUp(indices: ReadonlyMap<number, number>): (timeMs: number) => number {
  let lastMs = NaN;
  let last = -1;
  return (timeMs) => {
    if (timeMs !== lastMs) last = indices.get(timeMs) ?? -1;
    lastMs = timeMs;
    return last;
  };
}

function byGrid(blocks: readonly Block[]): Block[][] {
  const groups: Block[][] = [];
  const count = ({ latDeg, lonDeg }: Grid): number => latDeg.length * lonDeg.length;
  for (const block of blocks) {
    const isPlaced = groups.some((group) => {
      const { grid } = group[0] as Block;
      const moved = count(grid) === count(block.grid) ? onGrid(block, grid) : undefined;
      return moved && group.push(moved);
    });
    if (!isPlaced) groups.push([block]);
  }
  return groups;
}

function periodsOf(blocks: readonly Block[]): Period[] {
  const owners = new Map<number, number[]>();
  const timeIndices = blocks.map(({ timesMs }, owner) => {
    for (const timeMs of timesMs) {
      if (!owners.has(timeMs)) owners.set(timeMs, []);
      owners.get(timeMs)?.push(owner);
    }
    return lookUp(new Map(timesMs.map((timeMs, index) => [timeMs, index])));
  });
  return Array.from(groupBy([...owners], ([, own]) => own.join()).values(), (times) => {
    const own = times[0]?.[1] ?? [];
    const sources = own.flatMap((owner) => {
      const block = blocks[owner] as Block;
      return block.levelsHpa.map((_, level) => ({
        block,
        level,
        timeIndex: timeIndices[owner] as Source["timeIndex"],
      }));
    });
    return {
      timesMs: times.map(([timeMs]) => timeMs),
      blocks: own.map((owner) => blocks[owner] as Block),
      sources: groupBy(sources, ({ block, level }) => keyOf(block.name, block.levelsHpa[level] as number)),
    };
  });
}

function sample(sources: readonly Source[], timeMs: number, corners: readonly Corner[]): number {
  for (const { block, level, timeIndex } of sources) {
    const time = timeIndex(timeMs);
    let sum = 0;
    for (const { lat, lon, weight } of corners) sum += weight * block.at(time, level, lat, lon);
    if (!Number.isNaN(sum)) return sum;
  }
  return NaN;
}

function cubeOf(periods: readonly Period[]): Cube {
  const periodIndices = new Map(
    periods.flatMap(({ timesMs }, index) => timesMs.map((timeMs) => [timeMs, index] as const)),
  );
  const periodAt = lookUp(periodIndices);
  const { blocks } = periods[0] as Period;
  const variables = new Map<Name, Map<number, Sampler>>();
  for (const { name, levelsHpa } of blocks) {
    const samplers = variables.get(name) ?? new Map<number, Sampler>();
    variables.set(name, samplers);
    for (const levelHpa of levelsHpa) {
      const byPeriod = periods.map(({ sources }) => sources.get(keyOf(name, levelHpa)));
      samplers.set(levelHpa, (timeMs, corners) => sample(byPeriod[periodAt(timeMs)] ?? [], timeMs, corners));
    }
  }
  return {
    grid: (blocks[0] as Block).grid,
    timesMs: Float64Array.from(periodIndices.keys()).sort(),
    variables,
    files: [...new Set(periods.flatMap((period) => period.blocks.map(({ file }) => file)))],
    fileAt: (timeMs) => periods[periodAt(timeMs)]?.blocks[0]?.file ?? "",
  };
}

/** Joins blocks, however variables, levels and times were split among them. */
export function cubesOf(blocks: readonly Block[]): Cube[] {
  return byGrid(blocks).flatMap((group) =>
    Array.from(groupBy(periodsOf(group), ({ sources }) => [...sources.keys()].sort().join()).values(), cubeOf),
  );
}
