import { existsSync } from "node:fs";
import {
  createRegistry,
  type Field,
  fieldPlugin,
  fromFileModel,
  InputError,
  modelOfFit,
  type Registry,
  standardAtmosphere,
  type TmModel,
  UsageError,
  type WeatherModel,
} from "@wetdelay/core";
import type { Run } from "../run.js";
import { PUBLISHED_PLUGINS } from "./published.js";
import { readOptionFile } from "./read-option-file.js";

/** The models that exist only with the user's own files, and what each takes. */
export const MODELS_OF_FILES: Readonly<Record<string, string>> = {
  gpt3: "its grid: give --gpt3 FILE",
  era5: "ERA5 pressure-level files with temperature and humidity among the inputs",
};

/** The models and the sources of weather of one run. */
export class Catalogue {
  private fieldWeather: readonly WeatherModel[] = [];

  private constructor(
    private readonly run: Run,
    private registry: Registry,
    private readonly saved: ReadonlyMap<string, TmModel>,
  ) {}

  /**
   * Loads `--gpt3` and saved models, and checks the names in `--model`, before any long reading starts.
   * With `fitsOwnModels`, a saved model is named `saved-ID`, since one of the run's own fits may have its id.
   */
  static async open(run: Run, fitsOwnModels = false): Promise<Catalogue> {
    const { gpt3, model: names = [] } = run.options;
    const grid =
      gpt3 === undefined ? [] : [await readOptionFile(gpt3, (await import("@wetdelay/models-gpt3")).gpt3Plugin)];
    const plugins = [...PUBLISHED_PLUGINS, { name: "wetdelay", models: [fromFileModel] }, ...grid, ...run.plugins];
    const registry = plugins.reduce((known, plugin) => known.use(plugin), createRegistry());
    const saved = new Map<string, TmModel>();
    for (const name of new Set(names.filter((each) => !registry.find(each) && each.toLowerCase() !== "era5"))) {
      if (name.toLowerCase() === "gpt3") throw new UsageError(`the model gpt3 needs ${MODELS_OF_FILES.gpt3}`);
      if (!existsSync(name) && !/[\\/]|\.json$/i.test(name)) {
        throw new UsageError(`there is no model or file "${name}"; wetdelay models lists the models`);
      }
      const { fit } = await readOptionFile(name, (await import("@wetdelay/models-local")).loadModel);
      const base = fitsOwnModels ? `saved-${fit.id}` : fit.id;
      let id = base;
      for (let repeat = 2; registry.find(id) || [...saved.values()].some((model) => model.id === id); repeat++)
        id = `${base}-${repeat}`;
      saved.set(name, modelOfFit({ ...fit, id }));
    }
    return new Catalogue(run, registry, saved);
  }

  get models(): readonly TmModel[] {
    return this.registry.models;
  }

  /** Adds the gridded files that were among the inputs. */
  addFields(fields: readonly Field[]): void {
    const { weather = [], ...models } = fieldPlugin(fields);
    this.registry = this.registry.use(models);
    this.fieldWeather = weather;
  }

  get(name: string): TmModel {
    const model = this.saved.get(name) ?? this.registry.find(name);
    if (!model) throw new InputError(`the model ${name} needs ${MODELS_OF_FILES[name.toLowerCase()]}`);
    return model;
  }

  /** Those of `--model`. */
  get chosen(): TmModel[] {
    return [...new Set(this.run.options.model?.map((name) => this.get(name)))];
  }

  /**
   * What is compared unless `--model` says otherwise: published models where they apply, and those of `--plugin`
   * everywhere. A gridded file is not scored on its own profiles.
   */
  usual(hasFieldProfiles: boolean): { published: TmModel[]; models: TmModel[] } {
    const isOwnSource = ({ id }: TmModel): boolean =>
      hasFieldProfiles && this.fieldWeather.some((weather) => weather.id === id);
    const models = this.run.plugins.flatMap((plugin) => plugin.models ?? []);
    return { published: this.models.filter((model) => model !== fromFileModel && !isOwnSource(model)), models };
  }

  /** The best first: a reanalysis, then a climatology, then the standard atmosphere if it was asked for. */
  get weatherModels(): WeatherModel[] {
    return [
      ...this.fieldWeather,
      ...this.registry.weather,
      ...(this.run.options.standardAtmosphere ? [standardAtmosphere] : []),
    ];
  }
}
