import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

const packages = fileURLToPath(new URL("packages", import.meta.url));

/** The tests that mock modules or globals, or whose helpers clean up after each file. */
const ISOLATED = ["packages/{cli,download,io,report,web}/test/**/*.test.ts", "tools/**/*.test.ts"];

/** The tests that install or run the command take longest. Started last, they would leave the other cores idle. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const lengthOf = ({ moduleId }: TestSpecification): number =>
      [/cli\/test|examples|train-world/, /tarballs|new-model/].findIndex((pattern) => pattern.test(moduleId));
    return (await super.sort(files)).sort((a, b) => lengthOf(b) - lengthOf(a));
  }
}

export default defineConfig({
  // Unit tests run on the source; tests of the command run the built packages.
  resolve: { alias: [{ find: /^@wetdelay\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` }] },
  test: {
    projects: [
      { extends: true, test: { name: "isolated", include: ISOLATED } },
      // Loading the source afresh for each file would take longer than these tests do.
      {
        extends: true,
        test: {
          name: "shared",
          include: ["packages/*/test/**/*.test.ts"],
          exclude: [...ISOLATED, "**/node_modules/**"],
          isolate: false,
        },
      },
    ],
    // Many tests wait for a process or a server, so there is one worker more than cores.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
    sequence: { sequencer: LongestFirst },
    testTimeout: 180_000,
    hookTimeout: 600_000,
  },
});
