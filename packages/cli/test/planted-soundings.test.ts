import { readFileSync } from "node:fs";
import { igra } from "@wetdelay/adapter-igra";
import { columnOf, levelColumns, SondeCollector } from "@wetdelay/core";
import { beforeAll, describe, expect, it } from "vitest";
import { normalNumbers } from "../../../tools/synthetic/climate.js";
import { SAMPLE } from "./run.js";

/** A normal number is above this one time in twenty. */
const ONE_IN_TWENTY = 1.645;
const NAMES = ["pressureHpa", "heightM", "temperatureK", "dewPointK", "relativeHumidityPct"];

const levelsOf = (sounding) =>
  Array.from(sounding.pressureHpa, (_, index) =>
    Object.fromEntries(NAMES.map((name) => [name, sounding[name][index]])),
  );
const inLevels = (change) => (sounding) => columnOf({ ...sounding, ...levelColumns(change(levelsOf(sounding))) });
const inSurface = (change) => inLevels(([surface, ...rest]) => [{ ...surface, ...change(surface) }, ...rest]);
/** The dew point is coded as a depression, so it is wrong with the temperature. The air stays possible. */
const shifted = ({ temperatureK, dewPointK }, byK) => ({
  temperatureK: temperatureK + byK,
  dewPointK: dewPointK + Math.min(byK, 0),
});
const inHeights = (change) => inLevels((levels) => levels.map((level) => ({ ...level, heightM: change(level) })));
const inSample = (name, by) => (sounding) => {
  const column = columnOf(sounding);
  return { ...column, [name]: column[name] + by };
};

function withRowBelowGround(sounding) {
  const levels = levelsOf(sounding);
  const [{ pressureHpa, heightM }] = levels;
  const below = { pressureHpa: pressureHpa + 3, heightM: heightM - 27, temperatureK: 282, dewPointK: 281 };
  return columnOf({ ...sounding, site: { ...sounding.site, heightM }, ...levelColumns([below, ...levels]) });
}

/** Each fault, and the least share of it that must be caught. */
const FAULTS = [
  ["Ts with the wrong sign", 1, inSurface((surface) => shifted(surface, -2 * (surface.temperatureK - 273.15)))],
  ["Ts 15 K too low", 0.95, inSurface((surface) => shifted(surface, -15))],
  ["Ts 15 K too high", 0.95, inSurface((surface) => shifted(surface, 15))],
  ["Ts 10 K too low", 0.8, inSurface((surface) => shifted(surface, -10))],
  ["Ps 60 hPa too high", 1, inSurface(({ pressureHpa }) => ({ pressureHpa: pressureHpa + 60 }))],
  ["Ps 20 hPa too high", 0.95, inSurface(({ pressureHpa }) => ({ pressureHpa: pressureHpa + 20 }))],
  ["Ps 20 hPa too low", 0.95, inSurface(({ pressureHpa }) => ({ pressureHpa: pressureHpa - 20 }))],
  ["heights 10% too low", 1, inHeights(({ heightM }) => 0.9 * heightM)],
  [
    "heights 1 km too high from 500 hPa",
    1,
    inHeights((level) => level.heightM + (level.pressureHpa <= 500 ? 1000 : 0)),
  ],
  ["a first row below the ground", 1, withRowBelowGround],
  ["a ready sample's Ts 15 K too low", 0.95, inSample("tsK", -15)],
  ["a ready sample's Ps 20 hPa too high", 0.95, inSample("psHpa", 20)],
];

describe("faults planted in the synthetic sample's soundings", () => {
  const clean = [];
  beforeAll(async () => {
    for (const name of [1, 2, 3].map((site) => `${SAMPLE}/synthetic-${site}-soundings.txt.gz`)) {
      for await (const sounding of igra.read({ name, bytes: readFileSync(name) })) {
        // The sample's own rejections are those whose humidity ends early.
        if (columnOf(sounding).status !== "humidity-ends-low") clean.push(sounding);
      }
    }
  });

  it.each(FAULTS)("%s: at least %s caught, and no clean sounding lost", (name, leastShare, plant) => {
    const random = normalNumbers(10);
    const collector = new SondeCollector();
    const trials = clean.map((sounding) => {
      const isPlanted = random() > ONE_IN_TWENTY;
      return { isPlanted, right: columnOf(sounding), column: collector.add((isPlanted ? plant : columnOf)(sounding)) };
    });
    const isRejected = ({ column }) => collector.reviewed(column).status !== "ok";
    const isMended = ({ column, right }) => column.caveat && column.tsK === right.tsK && column.tmK === right.tmK;
    const planted = trials.filter(({ isPlanted }) => isPlanted);
    const caught = planted.filter((trial) => isRejected(trial) || isMended(trial)).length;
    const lost = trials.filter((trial) => !trial.isPlanted && isRejected(trial)).length;
    if (process.env.WETDELAY_FIGURES) {
      console.log(`${name}: caught ${caught} of ${planted.length}, lost ${lost} of ${trials.length - planted.length}`);
    }
    expect(planted.length).toBeGreaterThanOrEqual(25);
    expect(caught / planted.length).toBeGreaterThanOrEqual(leastShare);
    expect(lost).toBe(0);
  });
});
