import type { Levels } from "@wetdelay/core";

const COLUMNS = 5;
const FIRST_CAPACITY = 512;
/** Views are kept for soundings with fewer levels than this. Longer ones are too few for their cost to show. */
const MAX_VIEWED_COUNT = 512;

const mapped = (levels: Levels, change: (column: Float64Array) => Float64Array): Levels => ({
  pressureHpa: change(levels.pressureHpa),
  heightM: change(levels.heightM),
  temperatureK: change(levels.temperatureK),
  dewPointK: change(levels.dewPointK),
  relativeHumidityPct: change(levels.relativeHumidityPct),
});

function doubled(column: Float64Array): Float64Array {
  const longer = new Float64Array(2 * column.length);
  longer.set(column);
  return longer;
}

/** Collects the levels of one sounding after another in the same arrays. */
export class LevelBuffer {
  /** How many levels the present sounding has. */
  count = 0;
  surfaceIndex: number | undefined;
  private columns: Levels = {
    pressureHpa: new Float64Array(FIRST_CAPACITY),
    heightM: new Float64Array(FIRST_CAPACITY),
    temperatureK: new Float64Array(FIRST_CAPACITY),
    dewPointK: new Float64Array(FIRST_CAPACITY),
    relativeHumidityPct: new Float64Array(FIRST_CAPACITY),
  };
  /** By count of levels: making five views for each sounding is slow, and so is collecting them. */
  private readonly views = new Map<number, Levels>();

  add(pressureHpa: number, heightM: number, temperatureK: number, dewPointK: number, humidityPct: number): void {
    const at = this.count++;
    if (at === this.columns.pressureHpa.length) this.grow();
    const { columns } = this;
    columns.pressureHpa[at] = pressureHpa;
    columns.heightM[at] = heightM;
    columns.temperatureK[at] = temperatureK;
    columns.dewPointK[at] = dewPointK;
    columns.relativeHumidityPct[at] = humidityPct;
  }

  /** Makes the last level the surface, unless an earlier one is and has pressure: the wind's can be a line apart. */
  markSurface(): void {
    const { surfaceIndex } = this;
    if (surfaceIndex === undefined || Number.isNaN(this.columns.pressureHpa[surfaceIndex]))
      this.surfaceIndex = this.count - 1;
  }

  /** The levels so far. The next sounding's overwrite them. */
  lend(): Levels {
    const { count } = this;
    let views = this.views.get(count);
    if (!views) {
      views = mapped(this.columns, (column) => column.subarray(0, count));
      if (count < MAX_VIEWED_COUNT) this.views.set(count, views);
    }
    return views;
  }

  /** Starts the next sounding. */
  clear(): void {
    this.count = 0;
    this.surfaceIndex = undefined;
  }

  private grow(): void {
    this.columns = mapped(this.columns, doubled);
    this.views.clear();
  }
}

/** Kept soundings share arrays of this many values, since allocating one for each takes longer than filling it. */
const SLAB_VALUES = 1 << 13;

/** Makes the function that copies lent levels into one buffer, for a caller who may keep them. */
export function levelCopier(): (levels: Levels) => Levels {
  let slab = new Float64Array();
  let used = 0;
  function copy(column: Float64Array): Float64Array {
    slab.set(column, used);
    used += column.length;
    return slab.subarray(used - column.length, used);
  }
  return (levels) => {
    const length = COLUMNS * levels.pressureHpa.length;
    if (used + length > slab.length) {
      slab = new Float64Array(Math.max(SLAB_VALUES, length));
      used = 0;
    }
    return mapped(levels, copy);
  };
}
