import type { Field } from "../records/field.js";
import type { ModelledWeather, WeatherModel } from "../records/weather-model.js";
import { groupBy } from "../statistics/group-by.js";
import type { Plugin } from "./registry.js";
import type { TmModel } from "./tm-model.js";

/** The weather of the first field that has the `wanted` value, or else of the first that has any. */
function joined(id: string, fields: readonly Field[], wanted: "tmK" | "pressureHpa"): WeatherModel {
  let latest: Field | undefined;
  const holds = ({ timeMs: times }: Field, timeMs: number): boolean =>
    timeMs >= (times[0] ?? NaN) && timeMs <= (times.at(-1) ?? NaN);
  return {
    id,
    weatherAt(place, timeMs) {
      // Epochs come in order, so the file that served the last one nearly always serves this one.
      const again = latest && holds(latest, timeMs) ? latest.weatherAt(place, timeMs) : undefined;
      if (again && !Number.isNaN(again[wanted])) return again;
      let partial: ModelledWeather | undefined;
      for (const field of fields.toSorted((a, b) => Number(holds(b, timeMs)) - Number(holds(a, timeMs)))) {
        const weather = field.weatherAt(place, timeMs);
        partial ??= weather;
        if (!weather || Number.isNaN(weather[wanted])) continue;
        latest = field;
        return weather;
      }
      return partial;
    },
  };
}

/** Tm from the profiles, and pressure and temperature each from the source that is surer of it. */
function surest(profiles: WeatherModel, surface: WeatherModel): WeatherModel {
  return {
    id: profiles.id,
    weatherAt(place, timeMs) {
      const aloft = profiles.weatherAt(place, timeMs);
      const below = surface.weatherAt(place, timeMs);
      if (!aloft || !below) return aloft ?? below;
      const barometer =
        Number.isNaN(aloft.pressureHpa) || below.pressureSigmaHpa < aloft.pressureSigmaHpa ? below : aloft;
      const thermometer = below.temperatureSigmaK < aloft.temperatureSigmaK ? below : aloft;
      const hygrometer = Number.isNaN(thermometer.vapourPressureHpa)
        ? thermometer === below
          ? aloft
          : below
        : thermometer;
      return {
        pressureHpa: barometer.pressureHpa,
        pressureSigmaHpa: barometer.pressureSigmaHpa,
        temperatureK: thermometer.temperatureK,
        temperatureSigmaK: thermometer.temperatureSigmaK,
        vapourPressureHpa: hygrometer.vapourPressureHpa,
        tmK: aloft.tmK,
        tmSigmaK: aloft.tmSigmaK,
      };
    },
  };
}

function modelOf(weather: WeatherModel, fields: readonly Field[]): TmModel {
  const outOfTime = `the ${weather.id} files do not cover this time`;
  const noColumn = `the ${weather.id} files lack the humidity or the levels for Tm`;
  return {
    id: weather.id,
    family: "global",
    source: { text: `Tm integrated from the profiles of the given ${weather.id} files`, readIn: "those files" },
    needs: ["timeMs", "latDeg", "lonDeg", "heightM"],
    predict({ timeMs = NaN, latDeg = NaN, lonDeg = NaN, heightM = NaN }) {
      const place = { latDeg, lonDeg, heightM };
      const found = weather.weatherAt(place, timeMs);
      if (found && !Number.isNaN(found.tmK)) return { tmK: found.tmK, sigmaK: found.tmSigmaK };
      if (found) return { tmK: NaN, sigmaK: NaN, note: noColumn };
      const reasons = fields.map((field) => field.lacks(place));
      return { tmK: NaN, sigmaK: NaN, note: reasons.includes(undefined) ? outOfTime : reasons[0] };
    },
  };
}

/**
 * Gridded atmospheres as a plugin: for each kind, such as `era5`, one source of weather and, unless its fields have
 * only the surface, one model of Tm.
 *
 * @example
 * createRegistry().use(fieldPlugin(fields)).get("era5");
 */
export function fieldPlugin(fields: readonly Field[]): Plugin {
  const models: TmModel[] = [];
  const weather: WeatherModel[] = [];
  for (const [id, files] of groupBy(fields, (field) => field.id)) {
    const withProfiles = files.filter(({ hasProfiles }) => hasProfiles !== false);
    const surfaces = files.filter(({ hasProfiles }) => hasProfiles === false);
    const aloft = withProfiles.length > 0 ? joined(id, withProfiles, "tmK") : undefined;
    const below = joined(id, surfaces, "pressureHpa");
    if (aloft) models.push(modelOf(aloft, withProfiles));
    weather.push(aloft && surfaces.length > 0 ? surest(aloft, below) : (aloft ?? below));
  }
  return { name: "the gridded files", models, weather };
}
