import {
  createRegistry,
  type Field,
  fieldPlugin,
  fromFileModel,
  InputError,
  modelOfFit,
  type Plugin,
  type Registry,
  standardAtmosphere,
  type TmModel,
  UsageError,
  type WeatherModel,
} from "@wetdelay/core";
import type { Call } from "../call.js";
import type { Input } from "../host.js";
import { isGpt3Grid } from "../intake/gpt3-grid.js";
import { inputOf } from "../intake/inputs.js";
import type { FileGiven } from "../options/options.js";
import { readOptionFile } from "./read-option-file.js";

/** The models that exist only with the user's own files, and what each takes. */
export const MODELS_OF_FILES: Readonly<Record<string, string>> = {
  gpt3: "its grid: give --gpt3 FILE",
  "world-1-gpt3": "the GPT3 grid: give --gpt3 FILE",
  era5: "ERA5 pressure-level files with temperature and humidity among the inputs",
};

type Needs = Pick<Call, "given" | "settings" | "toolkit" | "plugins" | "host" | "messages">;

/** The models and the sources of weather of one call. */
export class Catalogue {
  /** The files that its grid, saved models and plugins were read from. */
  readonly files: Input[] = [];
  private registry: Registry = createRegistry();
  private readonly saved = new Map<FileGiven, TmModel>();
  private fieldWeather: readonly WeatherModel[] = [];

  private constructor(private readonly call: Needs) {}

  /**
   * Loads `--gpt3`, or else the finest of the `grids` among the inputs, and saved models, and checks the names in `--model`, before any long reading starts.
   * With `fitsOwnModels`, a saved model is named `saved-ID`, since one of the call's own fits may have its id.
   */
  static async open(call: Needs, grids: readonly Input[], fitsOwnModels = false): Promise<Catalogue> {
    const { given, toolkit, plugins, host } = call;
    const catalogue = new Catalogue(call);
    const published = typeof toolkit.plugins === "function" ? await toolkit.plugins() : (toolkit.plugins ?? []);
    for (const plugin of [...published, { name: "wetdelay", models: [fromFileModel] }]) catalogue.use(plugin);
    const named = given.gpt3.at(-1);
    const grid = named ? await inputOf(named, host.files) : grids.toSorted((a, b) => b.size - a.size)[0];
    if (grid) await catalogue.addGrid(grid, grids);
    for (const plugin of plugins) catalogue.use(plugin);
    for (const model of new Set(given.model))
      if (catalogue.isSavedFile(model)) await catalogue.addSaved(model, fitsOwnModels ? "saved-" : "");
    for (const path of given.plugin)
      if (typeof path === "string" && host.files?.has(path)) catalogue.files.push(host.files.get(path));
    return catalogue;
  }

  private use(plugin: Plugin): void {
    this.registry = this.registry.use(plugin);
  }

  private async addGrid(input: Input, found: readonly Input[]): Promise<void> {
    const { readGpt3 } = this.call.toolkit;
    if (!readGpt3) throw new UsageError("this pipeline was handed no readGpt3, so it cannot use a GPT3 grid");
    this.use(await readOptionFile(input, readGpt3, ({ head }) => !found.includes(input) || isGpt3Grid(head)));
    for (const { name } of found.filter(({ size }) => size !== input.size))
      this.call.messages.notice({ severity: "note", message: `${name}: not used, as the GPT3 grid is ${input.name}` });
    this.files.push(input);
  }

  private isSavedFile(model: FileGiven): boolean {
    if (typeof model !== "string") return true;
    if (this.registry.find(model) || model.toLowerCase() === "era5") return false;
    const id = model.toLowerCase().replace(/^world-gpt3$/, "world-1-gpt3");
    if (Object.hasOwn(MODELS_OF_FILES, id)) throw new UsageError(`the model ${id} needs ${MODELS_OF_FILES[id]}`);
    if (this.call.host.files?.has(model) || /[\\/]|\.json$/i.test(model)) return true;
    throw new UsageError(`there is no model or file "${model}"; wetdelay models lists the models`);
  }

  private async addSaved(given: FileGiven, prefix: string): Promise<void> {
    const { toolkit, host } = this.call;
    if (!toolkit.loadModel)
      throw new UsageError("this pipeline was handed no loadModel, so it cannot use a saved model");
    const input = await inputOf(given, host.files);
    const { fit } = await readOptionFile(input, toolkit.loadModel);
    const isTaken = (id: string): boolean =>
      this.registry.find(id) !== undefined || [...this.saved.values()].some((model) => model.id === id);
    let id = `${prefix}${fit.id}`;
    for (let repeat = 2; isTaken(id); repeat++) id = `${prefix}${fit.id}-${repeat}`;
    this.saved.set(given, modelOfFit({ ...fit, id }));
    this.files.push(input);
  }

  get models(): readonly TmModel[] {
    return this.registry.models;
  }

  /** Adds the gridded files that were among the inputs. */
  addFields(fields: readonly Field[]): void {
    const { weather = [], ...models } = fieldPlugin(fields);
    this.use(models);
    this.fieldWeather = weather;
  }

  get(given: FileGiven): TmModel {
    const name = String(given);
    const model = this.saved.get(given) ?? this.registry.find(name);
    if (model) return model;
    throw new InputError(`the model ${name} needs ${MODELS_OF_FILES[name.toLowerCase()] ?? "a plugin that has it"}`);
  }

  /** Those of `--model`. */
  get chosen(): TmModel[] {
    return [...new Set(this.call.given.model.map((model) => this.get(model)))];
  }

  /**
   * What is compared unless `--model` says otherwise: published models where they apply, and those of `--plugin`
   * everywhere. A gridded file is not scored on its own profiles.
   */
  usual(hasFieldProfiles: boolean): { published: TmModel[]; models: TmModel[] } {
    const isOwnSource = ({ id }: TmModel): boolean =>
      hasFieldProfiles && this.fieldWeather.some((weather) => weather.id === id);
    const models = this.call.plugins.flatMap((plugin) => plugin.models ?? []);
    return { published: this.models.filter((model) => model !== fromFileModel && !isOwnSource(model)), models };
  }

  /** The best first: a reanalysis, then a climatology, then the standard atmosphere if it was asked for. */
  get weatherModels(): WeatherModel[] {
    return [
      ...this.fieldWeather,
      ...this.registry.weather,
      ...(this.call.settings.standardAtmosphere ? [standardAtmosphere] : []),
    ];
  }
}
