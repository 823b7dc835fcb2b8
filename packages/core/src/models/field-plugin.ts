import type { Field } from "../records/field.js";
import type { ModelledWeather, WeatherModel } from "../records/weather-model.js";
import { groupBy } from "../statistics/group-by.js";
import type { Plugin } from "./registry.js";
import type { TmModel } from "./tm-model.js";

function joined(id: string, fields: readonly Field[]): WeatherModel {
  let latest: Field | undefined;
  const holds = ({ timeMs: times }: Field, timeMs: number): boolean =>
    timeMs >= (times[0] ?? NaN) && timeMs <= (times.at(-1) ?? NaN);
  return {
    id,
    weatherAt(place, timeMs) {
      // Epochs come in order, so the file that served the last one nearly always serves this one.
      const again = latest && holds(latest, timeMs) ? latest.weatherAt(place, timeMs) : undefined;
      if (again && !Number.isNaN(again.tmK)) return again;
      let withoutTm: ModelledWeather | undefined;
      for (const field of fields.toSorted((a, b) => Number(holds(b, timeMs)) - Number(holds(a, timeMs)))) {
        const weather = field.weatherAt(place, timeMs);
        withoutTm ??= weather;
        if (!weather || Number.isNaN(weather.tmK)) continue;
        latest = field;
        return weather;
      }
      return withoutTm;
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
 * Gridded atmospheres as a plugin: one model of Tm and one source of weather for each kind, such as `era5`.
 *
 * @example
 * createRegistry().use(fieldPlugin(fields)).get("era5");
 */
export function fieldPlugin(fields: readonly Field[]): Plugin {
  const kinds = Array.from(
    groupBy(fields, ({ id }) => id),
    ([id, files]) => ({ weather: joined(id, files), files }),
  );
  return {
    name: "the gridded files",
    models: kinds.map(({ weather, files }) => modelOf(weather, files)),
    weather: kinds.map(({ weather }) => weather),
  };
}
