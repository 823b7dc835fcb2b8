import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { ROOT } from "../checks/packages.js";
import { commandDependencies } from "./dependencies.js";

it.each(["package.json", "packages/cli/package.json"])(
  "%s has the dependencies that `pnpm manifests` derives",
  (path) => {
    const derived = commandDependencies();
    expect(Object.keys(derived)).toEqual(expect.arrayContaining(["commander", "fflate", "h5wasm"]));
    expect(JSON.parse(readFileSync(join(ROOT, path), "utf8")).dependencies).toEqual(derived);
  },
);
