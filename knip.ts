import type { KnipConfig } from "knip";
import { libraryPackages, workspacePackages } from "./tools/checks/packages.js";

/** Our packages are bundled into the command, so it must depend on what they depend on. */
const bundledDependencies = libraryPackages()
  .flatMap(({ manifest }) => Object.keys(manifest.dependencies ?? {}))
  .filter((name) => !name.startsWith("@wetdelay/"));

const commandDependencies = Object.keys(
  workspacePackages().find(({ folder }) => folder === "cli")?.manifest.dependencies ?? {},
);

export default {
  workspaces: {
    ".": {
      // The benchmark starts this as a process of its own.
      entry: ["tools/bench/readline-pass.js"],
      // tsconfig.json resolves our packages for the tools, and tools/setup runs pnpm. Installed from git, the root is
      // the command, so it has the command's dependencies.
      ignoreDependencies: [/^@wetdelay\//, "pnpm", ...commandDependencies],
    },
    "packages/*": {},
    "packages/cli": {
      entry: [
        "src/main.ts",
        "src/index.ts",
        "src/host/worker.ts",
        "src/host/iwv-worker.ts",
        "src/page/main.ts",
        "src/page/worker.ts",
      ],
      ignoreDependencies: [...new Set(bundledDependencies)],
    },
    "packages/report": { entry: ["atlas.d.cts"] },
  },
} satisfies KnipConfig;
