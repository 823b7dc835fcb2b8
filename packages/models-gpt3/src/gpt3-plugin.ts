import type { Place, Plugin, TmModel, WeatherModel } from "@wetdelay/core";
import { climateOf, type Gpt3Climate, tmOf, valuesOf } from "./gpt3-at.js";
import { type Gpt3Grid, readGpt3Grid } from "./grid.js";
import { seasonAt } from "./season.js";
import { type Surroundings, surroundingsOf } from "./surroundings.js";
import { type Sigmas, sigmasAt, TM_LAPSE_K_PER_KM } from "./uncertainty.js";

/** GPT3 as a plugin, and as a source of climate for `@wetdelay/models-world`. */
export interface Gpt3Plugin extends Plugin {
  /** GPT3's values at a height above sea level. */
  climateAt(place: Place, timeMs: number): Gpt3Climate;
}

/** All that depends on the place alone. */
interface Locality extends Place {
  readonly surroundings: Surroundings;
  readonly sigmas: Sigmas;
  readonly note: string | undefined;
}

type Locate = (latDeg: number, lonDeg: number, heightM: number) => Locality;

/** From here on the height costs 2 K of Tm, which is 0.7% of IWV. */
const NOTABLE_RISE_M = 400;

function heightNote(riseM: number): string | undefined {
  if (!(Math.abs(riseM) >= NOTABLE_RISE_M)) return undefined;
  const metres = Math.round(Math.abs(riseM) / 10) * 10;
  const kelvins = Math.round((TM_LAPSE_K_PER_KM * metres) / 1000);
  const [side, bias] = riseM > 0 ? ["above", "warm"] : ["below", "cold"];
  return `the station is ${metres} m ${side} the ground of GPT3's grid, and GPT3 does not reduce Tm to its height: expect Tm about ${kelvins} K too ${bias}`;
}

/** Remembers the last place, since a station's epochs come in a run. */
function locator(grid: Gpt3Grid): Locate {
  let last: Locality | undefined;
  return (latDeg, lonDeg, heightM) => {
    if (last?.latDeg === latDeg && last.lonDeg === lonDeg && Object.is(last.heightM, heightM)) return last;
    const surroundings = surroundingsOf(grid, latDeg, lonDeg);
    const riseM = heightM - surroundings.groundM;
    last = { latDeg, lonDeg, heightM, surroundings, sigmas: sigmasAt(latDeg, riseM || 0), note: heightNote(riseM) };
    return last;
  };
}

function tmModel(locate: Locate, stepDeg: number): TmModel {
  return {
    id: "gpt3",
    family: "global",
    needs: ["timeMs", "latDeg", "lonDeg"],
    uses: ["heightM"],
    source: {
      text: "Landskron and Böhm (2018). VMF3/GPT3: refined discrete and empirical troposphere mapping functions. J. Geod. 92(4), 349–360.",
      doi: "10.1007/s00190-017-1066-2",
      readIn: `the user's ${stepDeg}° grid file`,
      note: "A climatology of the seasons, without weather or time of day. Its Tm is that above the grid's ground, and is not reduced to the station's height.",
    },
    predict({ timeMs = NaN, latDeg = NaN, lonDeg = NaN, heightM = NaN }) {
      const { surroundings, sigmas, note } = locate(latDeg, lonDeg, heightM);
      const tmK = tmOf(surroundings, seasonAt(timeMs));
      if (Number.isNaN(tmK)) return { tmK, sigmaK: NaN, note: "GPT3 needs the time, the latitude and the longitude" };
      return note ? { tmK, sigmaK: sigmas.tmSigmaK, note } : { tmK, sigmaK: sigmas.tmSigmaK };
    },
  };
}

function weatherModel(locate: Locate): WeatherModel {
  return {
    id: "gpt3",
    weatherAt({ latDeg, lonDeg, heightM }, timeMs) {
      const { surroundings, sigmas } = locate(latDeg, lonDeg, heightM);
      const values = valuesOf(surroundings, heightM + surroundings.undulationM, seasonAt(timeMs));
      if (Number.isNaN(values.pressureHpa)) return undefined;
      return {
        pressureHpa: values.pressureHpa,
        pressureSigmaHpa: sigmas.pressureSigmaHpa,
        temperatureK: values.temperatureK,
        temperatureSigmaK: sigmas.temperatureSigmaK,
        // The harmonics of a polar winter's humidity dip below zero.
        vapourPressureHpa: Math.max(0, values.vapourPressureHpa),
        tmK: values.tmK,
        tmSigmaK: sigmas.tmSigmaK,
      };
    },
  };
}

/**
 * GPT3 as the Tm model `gpt3` and as the source of weather `gpt3`, from the text of `gpt3_5.grd` or `gpt3_1.grd`.
 * Throws an `InputError`, with the line, for a wrong or cut file.
 *
 * @example
 * const registry = createRegistry().use(gpt3Plugin(readFileSync("gpt3_5.grd", "utf8")));
 */
export function gpt3Plugin(gridText: string): Gpt3Plugin {
  const grid = readGpt3Grid(gridText);
  const locate = locator(grid);
  return {
    name: "@wetdelay/models-gpt3",
    models: [tmModel(locator(grid), grid.stepDeg)],
    weather: [weatherModel(locator(grid))],
    climateAt: ({ latDeg, lonDeg, heightM }, timeMs) =>
      climateOf(locate(latDeg, lonDeg, heightM).surroundings, heightM, seasonAt(timeMs)),
  };
}
