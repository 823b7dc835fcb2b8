import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, it } from "vitest";
import { manifestBreaches, sourceBreaches } from "./import-rule.js";
import { codeFiles, ROOT, workspacePackages } from "./packages.js";

it.each(workspacePackages())("$folder keeps the import rule", ({ folder, path, manifest }) => {
  const files = ["src", "bin", "test"].flatMap((part) => codeFiles(join(path, part)));
  const breaches = files.flatMap((file) =>
    sourceBreaches(relative(join(ROOT, "packages"), file).replaceAll("\\", "/"), readFileSync(file, "utf8")),
  );
  expect(files).not.toEqual([]);
  expect([...breaches, ...manifestBreaches(folder, manifest)]).toEqual([]);
});

it.each([
  ["core/src/a.ts", 'import type { A } from "@wetdelay/io";', "import @wetdelay/io"],
  ["core/src/a.ts", 'import { readFileSync } from "fs";', "import fs"],
  ["core/src/a.ts", "globalThis.process.exit();", "use Node's process"],
  ["core/src/physics/a.ts", 'import type { A } from "../models/a.js";', "import ../models/a.js"],
  ["core/src/quality/a.ts", 'import "../column/profile.js";', "import ../column/profile.js"],
  ["core/src/records/a.ts", 'import "../index.js";', "import ../index.js"],
  ["pipeline/src/a.ts", 'import "@wetdelay/adapter-csv";', "import @wetdelay/adapter-csv"],
  ["pipeline/src/a.ts", 'import "node:fs";', "import node:fs"],
  ["cli/src/built-in/a.ts", 'import "node:fs";', "import node:fs"],
  ["io/src/a.ts", 'await import("node:zlib");', "import node:zlib"],
  ["adapter-a/src/a.ts", 'export * from "@wetdelay/adapter-b";', "import @wetdelay/adapter-b"],
  ["adapter-a/src/a.ts", 'import "../../core/src/index.js";', "import ../../core/src/index.js"],
  ["adapter-a/src/a.ts", 'import "@wetdelay/conformance";', "import @wetdelay/conformance"],
  ["adapter-a/test/a.ts", 'import "@wetdelay/adapter-b";', "import @wetdelay/adapter-b"],
  ["models-a/src/a.ts", 'import "@wetdelay/io";', "import @wetdelay/io"],
  ["report/src/a.ts", 'import "wetdelay";', "import wetdelay"],
])("catches %s: %s", (file, text, breach) => {
  expect(sourceBreaches(file, text)).toEqual([`${file} may not ${breach}`]);
});

it("catches a breach in package.json", () => {
  const dependencies = { "@wetdelay/core": "*", "@wetdelay/io": "*" };
  const devDependencies = { "@wetdelay/conformance": "*", wetdelay: "*" };
  expect(manifestBreaches("models-a", { name: "@wetdelay/models-a", dependencies, devDependencies })).toEqual([
    "models-a/package.json may not depend on @wetdelay/io",
    "models-a/package.json may not depend on wetdelay",
  ]);
});
