// `pnpm manifests`: writes the derived lists of dependencies into the command's package.json and the root's.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../checks/packages.js";
import { commandDependencies } from "./dependencies.js";

const dependencies = commandDependencies();
for (const path of [join(ROOT, "package.json"), join(ROOT, "packages", "cli", "package.json")])
  writeFileSync(path, `${JSON.stringify({ ...JSON.parse(readFileSync(path, "utf8")), dependencies }, null, 2)}\n`);
