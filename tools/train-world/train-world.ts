// pnpm train-world FOLDER… trains the worldwide model and validates it. docs/world-model.md is its manual.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { globalModels } from "@wetdelay/models-global";
import { gpt3Plugin } from "@wetdelay/models-gpt3";
import { regionalModels } from "@wetdelay/models-regional";
import { tropicModels } from "@wetdelay/models-tropic";
import { ROOT } from "../checks/packages.js";
import { constantOf, sourceOf, trainedWorld } from "./release.js";
import { filesUnder, readSamples } from "./samples.js";
import { areasTable, blockTables, latitudeTable, stationsTable } from "./tables.js";
import { Trainer } from "./trainer.js";

const USAGE =
  "usage: pnpm train-world FOLDER… [--id world-2] [--gpt3 GRID] [--out DIR] [--overwrite] [-- OPTIONS OF wetdelay tm]";
const PACKAGE_SOURCE = join(ROOT, "packages/models-world/src");
const PAGE = join(ROOT, "docs/world-model.md");

const fromUser = (path: string): string => resolve(process.env.INIT_CWD ?? "", path);

/** Rewrites the tables of this id on the model's page, if it has a place for them. */
function updatePage(id: string, tables: string): void {
  const place = new RegExp(`(<!-- validation: ${id} -->)[^]*?(<!-- end validation -->)`);
  writeFileSync(
    PAGE,
    readFileSync(PAGE, "utf8").replace(place, (_, start, end) => [start, tables, end].join("\n\n")),
  );
}

function main(args: readonly string[]): void {
  const split = args.includes("--") ? args.indexOf("--") : args.length;
  const { positionals, values } = parseArgs({
    args: args.slice(0, split),
    allowPositionals: true,
    options: {
      id: { type: "string", default: "world-1" },
      gpt3: { type: "string" },
      out: { type: "string" },
      overwrite: { type: "boolean" },
    },
  });
  const { id, out, overwrite } = values;
  if (positionals.length === 0) throw new Error(USAGE);
  if (!/^world-[1-9]\d*$/.test(id))
    throw new Error(`the id must be world- and a number, such as world-2, and not "${id}"`);
  const folder = out === undefined ? PACKAGE_SOURCE : fromUser(out);
  const file = join(folder, `${id}.ts`);
  if (folder === PACKAGE_SOURCE && existsSync(file) && !overwrite) {
    const remedy = "give a new --id, or --out DIR to write elsewhere, or --overwrite if it is not released yet";
    throw new Error(`${relative(ROOT, file)} exists, and a released id's coefficients never change; ${remedy}`);
  }
  const paths = positionals.map(fromUser);
  const absent = paths.find((path) => !existsSync(path));
  if (absent) throw new Error(`there is no file or folder ${absent}`);

  const grid = values.gpt3 ?? paths.flatMap(filesUnder).find((path) => /^gpt3_\d\.grd$/.test(basename(path)));
  if (grid === undefined) console.error(`there is no grid of GPT3 (--gpt3), so ${id}-gpt3 is not trained`);
  const gpt3 = grid === undefined ? undefined : gpt3Plugin(readFileSync(fromUser(grid), "utf8"));
  const trainer = new Trainer(readSamples(paths, args.slice(split + 1), console.error), gpt3);
  const trained = trainedWorld(id, trainer);
  const blocks = blockTables(id, trainer, gpt3?.models?.[0]);
  const validation = [
    `# ${id}, trained on ${trained.data}`,
    "## Blocks held out",
    blocks,
    "## RMSE in K at each long record, left out in turn",
    stationsTable(id, trainer, gpt3?.models?.[0]),
    "## RMSE in K of the published models, by distance from the equator",
    latitudeTable(trainer, [...(globalModels.models ?? []), ...(gpt3?.models ?? [])]),
    "## The lines of one area, in that area",
    areasTable(trainer, [...(tropicModels.models ?? []), ...(regionalModels.models ?? [])]),
  ].join("\n\n");

  mkdirSync(folder, { recursive: true });
  writeFileSync(file, sourceOf(trained));
  if (folder === PACKAGE_SOURCE) updatePage(id, blocks);
  else writeFileSync(join(folder, `${id}-validation.md`), `${validation}\n`);
  console.log(validation);
  console.error(
    `wrote ${file}; to ship it, ${constantOf(id)} must be among RELEASES in packages/models-world/src/world-models.ts`,
  );
}

try {
  main(process.argv.slice(2));
} catch (error) {
  console.error(`error: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
