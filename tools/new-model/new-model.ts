// `pnpm new-model NAME [--from FILE]`: scaffolds the plugin package packages/models-NAME.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { fromFileModel, InputError, isInputError } from "@wetdelay/core";
import { loadModel } from "@wetdelay/models-local";
import { PUBLISHED_PLUGINS } from "../../packages/cli/src/built-in/published.js";
import { pnpmSucceeds, ROOT } from "../build/pnpm.js";
import { fittedDraft } from "./fitted-draft.js";
import { addToLockfile } from "./lockfile.js";
import { type Draft, packageFiles } from "./package-files.js";
import { placeholderDraft } from "./placeholder-draft.js";

const USAGE = "usage: pnpm new-model NAME [--from SAVED_MODEL.json]";
/** It becomes a folder, a package's name, a model's id and an identifier. */
const NAME = /^(?=.{1,40}$)[a-z][a-z0-9]*(-[a-z0-9]+)*$/;

function parseArguments(): { name: string; from?: string } {
  try {
    const { positionals, values } = parseArgs({ allowPositionals: true, options: { from: { type: "string" } } });
    const [name, ...extra] = positionals;
    if (name !== undefined && extra.length === 0) return { name, from: values.from };
  } catch {
    // An unknown option gets the usage too.
  }
  throw new InputError(USAGE);
}

function checkName(name: string): void {
  if (!NAME.test(name)) {
    throw new InputError(
      "NAME must be up to 40 lower-case letters, digits and hyphens that start with a letter, such as java-2024",
    );
  }
  const models = [...PUBLISHED_PLUGINS.flatMap((plugin) => plugin.models ?? []), fromFileModel];
  if (["era5", ...models.flatMap(({ id, aliases = [] }) => [id, ...aliases])].includes(name))
    throw new InputError(`there is a model named ${name} already`);
}

function draftFrom(name: string, file: string): Draft {
  try {
    // pnpm runs scripts from the repository's root, but the user's path starts where the user is.
    return fittedDraft(name, loadModel(readFileSync(resolve(process.env.INIT_CWD ?? "", file), "utf8")).fit);
  } catch (error) {
    if (isInputError(error)) throw new InputError(`${file}${error.line ? `:${error.line}` : ""}: ${error.message}`);
    if (error instanceof Error && "syscall" in error)
      throw new InputError(`${file}: it cannot be read: ${error.message}`);
    throw error;
  }
}

function scaffold(): boolean {
  const { name, from } = parseArguments();
  checkName(name);
  const folder = `packages/models-${name}`;
  const files = packageFiles(name, from === undefined ? placeholderDraft(name) : draftFrom(name, from));
  const taken = [folder, ...Object.keys(files)].find((path) => existsSync(join(ROOT, path)));
  if (taken) throw new InputError(`${taken} exists already; choose another name`);

  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(ROOT, path)), { recursive: true });
    writeFileSync(join(ROOT, path), text, { flag: "wx" });
  }
  addToLockfile(folder);
  console.log(`Wrote ${folder} and its changeset. Building it, and updating the generated files…`);
  const steps = [
    ["exec", "biome", "format", "--write", folder],
    ["install", "--frozen-lockfile"],
    ["build", `--filter=@wetdelay/models-${name}`],
    ["docs:models"],
    ["api:update"],
  ];
  const failed = steps.findIndex((step) => !pnpmSucceeds(...step));
  if (failed >= 0) {
    const remaining = steps.slice(failed).map((step) => `  npx pnpm ${step.join(" ")}`);
    console.error(["The package is kept. Mend the cause, and finish with:", ...remaining].join("\n"));
    return false;
  }
  const todo = from === undefined ? "your coefficients, citation and coverage" : "your citation and the region's name";
  console.log(`Next, put ${todo} in ${folder}/src/${name}-models.ts. CONTRIBUTING.md has the rest.`);
  return true;
}

try {
  process.exitCode = scaffold() ? 0 : 1;
} catch (error) {
  if (!isInputError(error)) throw error;
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
}
