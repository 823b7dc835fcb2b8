import type { Adapter } from "../records/adapter.js";
import { InputError } from "../records/problem.js";
import type { WeatherModel } from "../records/weather-model.js";
import type { TmModel } from "./tm-model.js";

/** What a package adds to wetdelay. */
export interface Plugin {
  /** The package's name. */
  readonly name: string;
  /** Models of Tm. */
  readonly models?: readonly TmModel[];
  /** Readers of file formats. */
  readonly adapters?: readonly Adapter[];
  /** Sources of weather for epochs that have none measured. */
  readonly weather?: readonly WeatherModel[];
}

/** The plugins in use. It is a value: `use` gives a new registry, and importing a plugin registers nothing. */
export interface Registry {
  /** Every model, in the order of adding. */
  readonly models: readonly TmModel[];
  /** Every adapter. */
  readonly adapters: readonly Adapter[];
  /** Every source of weather. */
  readonly weather: readonly WeatherModel[];
  /** This registry with one more plugin. Throws where a model's id or alias is taken. */
  use(plugin: Plugin): Registry;
  /** The model with this id or alias, in any letter case. */
  find(name: string): TmModel | undefined;
  /** Like `find`, but throws where there is no such model. */
  get(name: string): TmModel;
}

const namesOf = (model: TmModel): string[] => [model.id, ...(model.aliases ?? [])].map((name) => name.toLowerCase());

function registryOf(parts: Pick<Registry, "models" | "adapters" | "weather">): Registry {
  const find = (name: string): TmModel | undefined =>
    parts.models.find((model) => namesOf(model).includes(name.toLowerCase()));
  return {
    ...parts,
    find,
    get(name) {
      const model = find(name);
      if (model) return model;
      throw new InputError(
        `there is no model "${name}"; the models are ${parts.models.map(({ id }) => id).join(", ")}`,
      );
    },
    use({ name, models = [], adapters = [], weather = [] }) {
      const all = [...parts.models, ...models];
      const taken = all.flatMap(namesOf).find((id, index, names) => names.indexOf(id) < index);
      if (taken) throw new InputError(`${name} has a model named "${taken}", and that name is taken`);
      return registryOf({
        models: all,
        adapters: [...parts.adapters, ...adapters],
        weather: [...parts.weather, ...weather],
      });
    },
  };
}

/**
 * An empty registry.
 *
 * @example
 * createRegistry().use(globalModels).use(tropicModels).get("tropic-1").id; // "liou-2001"
 */
export function createRegistry(): Registry {
  return registryOf({ models: [], adapters: [], weather: [] });
}
