import { existsSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { InputError, type Plugin, PREDICTOR_NAMES } from "@wetdelay/core";

type Fields = Readonly<Record<string, unknown>>;

const fieldsOf = (value: unknown): Fields => (typeof value === "object" && value !== null ? (value as Fields) : {});
const isText = (value: unknown): boolean => typeof value === "string" && value !== "";
const isFunction = (value: unknown): boolean => typeof value === "function";
const isListOf = (value: unknown, isItem: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.every(isItem);

/** For each list of a plugin, what its members must have, in words, and whether one has it. */
const REQUIRED: Readonly<Record<string, (member: Fields) => Record<string, boolean>>> = {
  models: ({ id, aliases = [], needs, source, predict }) => ({
    "an id": isText(id),
    "its aliases as a list of names": isListOf(aliases, isText),
    [`a list of needs from ${Object.keys(PREDICTOR_NAMES).join(", ")}`]: isListOf(needs, (name) =>
      Object.hasOwn(PREDICTOR_NAMES, String(name)),
    ),
    "a source with its text": isText(fieldsOf(source).text),
    "a function predict": isFunction(predict),
  }),
  adapters: ({ format, recognises, read }) => ({
    "a format": isText(format),
    "a function recognises": isFunction(recognises),
    "a function read": isFunction(read),
  }),
  weather: ({ id, weatherAt }) => ({ "an id": isText(id), "a function weatherAt": isFunction(weatherAt) }),
};
const LISTS = Object.keys(REQUIRED);

function* faultsOf(plugin: Fields): Generator<string> {
  for (const [list, requiredOf] of Object.entries(REQUIRED)) {
    const members = plugin[list] ?? [];
    if (!Array.isArray(members)) yield `its ${list} must be a list`;
    else
      for (const [index, member] of members.entries())
        for (const [what, isMet] of Object.entries(requiredOf(fieldsOf(member))))
          if (!isMet) yield `${list}[${index}] must have ${what}`;
  }
}

const membersOf = (plugin: Fields): unknown[] => LISTS.flatMap((list) => plugin[list] ?? []);

/** The plugins among exported values. A bare model or adapter counts as a plugin of one, unless a plugin holds it. */
function pluginsAmong(values: readonly unknown[]): Fields[] {
  const exported = [...new Set(values)].map(fieldsOf);
  const whole = exported.filter((value) => membersOf(value).length > 0);
  const bare = exported.filter((value) => !whole.flatMap(membersOf).includes(value));
  return [
    ...whole,
    ...bare.filter(({ predict }) => predict).map((model) => ({ models: [model] })),
    ...bare.filter(({ recognises }) => recognises).map((adapter) => ({ adapters: [adapter] })),
  ];
}

/** The file that a package's `exports` give to `import` in Node. Node resolves this only from the importing file. */
function exportedFile(exports: unknown, subpath: string): string | undefined {
  if (typeof exports === "string") return subpath === "." ? exports : undefined;
  for (const [key, target] of Object.entries(fieldsOf(exports))) {
    const isCondition = Array.isArray(exports) || ["node", "import", "default"].includes(key);
    const file = key === subpath ? exportedFile(target, ".") : isCondition && exportedFile(target, subpath);
    if (file) return file;
  }
  return undefined;
}

/** A file, a package's folder, or a package as a file in the folder `from` would import it. */
function locate(specifier: string, from: string): string | undefined {
  const path = resolve(specifier);
  if (statSync(path, { throwIfNoEntry: false })?.isFile()) return path;
  const require = createRequire(join(from, "noop.js"));
  const isPackage = (folder: string): boolean => existsSync(join(folder, "package.json"));
  const [, name = specifier, rest = ""] = /^((?:@[^/]+\/)?[^./][^/]*)(\/.+)?$/.exec(specifier) ?? [];
  const isFolder = isPackage(path);
  const folder = isFolder
    ? path
    : require.resolve
        .paths(name)
        ?.map((modules) => join(modules, name))
        .find(isPackage);
  const file = folder && exportedFile(require(join(folder, "package.json")).exports, isFolder ? "." : `.${rest}`);
  if (folder && file) return join(folder, file);
  try {
    return require.resolve(isFolder ? path : specifier);
  } catch {
    return undefined;
  }
}

/** Looks in the user's folder first, and then beside this command, which is where a global install puts a package. */
async function importPlugin(specifier: string): Promise<Fields> {
  try {
    const file = locate(specifier, process.cwd()) ?? locate(specifier, fileURLToPath(new URL(".", import.meta.url)));
    if (!file) throw new InputError("there is no such file, and no such package is installed here");
    if (!existsSync(file)) throw new InputError(`its entry ${file} is missing; is the package built?`);
    return await import(pathToFileURL(file).href);
  } catch (error) {
    const cause = error instanceof InputError ? error.message : String(error).split("\n")[0];
    throw new InputError(`${specifier}: the plugin cannot be loaded: ${cause}`);
  }
}

/** Loads `--plugin PACKAGE_OR_FILE`: its default export or, without one, every export that is a plugin. */
export async function loadPlugins(specifier: string): Promise<Plugin[]> {
  const exported = await importPlugin(specifier);
  // CommonJS that was compiled from a module has its default export one level down.
  const byDefault = pluginsAmong([fieldsOf(exported.default).default ?? exported.default]);
  const plugins = byDefault.length > 0 ? byDefault : pluginsAmong(Object.values(exported));
  if (plugins.length === 0) throw new InputError(`${specifier}: it exports no plugin, model or adapter`);
  const [fault] = plugins.flatMap((plugin) => [...faultsOf(plugin)]);
  if (fault) throw new InputError(`${specifier}: ${fault}`);
  return plugins.map((plugin) => ({ name: specifier, ...plugin }));
}
