import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { libraryPackages, ROOT } from "../checks/packages.js";
import { lacksPython, PYTHON } from "../testing/python.js";
import { codeBlocks } from "./code-blocks.js";
import { allPages } from "./pages.js";
import { firstMissingLine, readTranscript } from "./transcript.js";
import { usageError, wetdelayCalls } from "./usage.js";

// Each page has a folder in here, from which the built packages resolve and the built command is on PATH.
const scratch = mkdtempSync(join(tmpdir(), "wetdelay-examples-"));
const PATH = [join(scratch, "bin"), dirname(process.execPath), process.env.PATH].join(delimiter);

/** What runs a block of each language, and the ending of its file. */
const INTERPRETERS = {
  js: { command: process.execPath, ending: "mjs", isAbsent: false },
  python: { command: PYTHON, ending: "py", isAbsent: lacksPython },
  r: { command: "Rscript", ending: "R", isAbsent: spawnSync("Rscript", ["--version"]).status !== 0 },
};

beforeAll(() => {
  mkdirSync(join(scratch, "node_modules", "@wetdelay"), { recursive: true });
  for (const { manifest, path } of libraryPackages()) symlinkSync(path, join(scratch, "node_modules", manifest.name));
  symlinkSync(join(ROOT, "packages/cli"), join(scratch, "node_modules", "wetdelay"));
  mkdirSync(join(scratch, "bin"));
  writeFileSync(join(scratch, "bin", "wetdelay"), '#!/bin/sh\nexec node "$WETDELAY_BIN" "$@"\n', { mode: 0o755 });
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

function run(cwd, command, args) {
  const env = {
    ...process.env,
    PATH,
    WETDELAY_BIN: join(ROOT, "packages/cli/bin/wetdelay.js"),
    FORCE_COLOR: undefined,
  };
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: "utf8", maxBuffer: 2 ** 28 });
  expect(status, `it ended with:\n${`${stdout}${stderr}`.slice(-2000)}`).toBe(0);
  return stdout;
}

for (const page of allPages()) {
  const markdown = readFileSync(join(ROOT, page), "utf8");
  const blocks = codeBlocks(markdown);
  const folder = join(scratch, page);

  describe(page, () => {
    it("starts with its title, which names it in the site", () => expect(markdown).toMatch(/^# \S/));
    beforeAll(() => cpSync(join(ROOT, "packages/cli/sample"), join(folder, "sample"), { recursive: true }));

    if (page.startsWith("packages/")) {
      it("has an example that is run", () => {
        expect(blocks.filter(({ language }) => language === "js" || language === "console")).not.toEqual([]);
      });
    }

    for (const { language, text, line, output } of blocks) {
      if (Object.hasOwn(INTERPRETERS, language)) {
        const { command, ending, isAbsent } = INTERPRETERS[language];
        it.skipIf(isAbsent)(`line ${line}: the program runs`, () => {
          writeFileSync(join(folder, `line-${line}.${ending}`), text);
          const printed = run(folder, command, [`line-${line}.${ending}`]);
          if (output !== undefined) expect(printed).toBe(output);
        });
      } else if (language === "console") {
        it(`line ${line}: the commands run`, () => {
          const { script, shown } = readTranscript(text);
          const printed = run(folder, "bash", ["-c", script]);
          expect(
            firstMissingLine(shown, printed),
            `a shown line is not in:\n${printed.slice(0, 4000)}`,
          ).toBeUndefined();
        });
      } else if (language === "sh" || language === "bash") {
        for (const args of wetdelayCalls(text))
          it(`line ${line}: wetdelay ${args.join(" ")} parses`, () => expect(usageError(args)).toBeUndefined());
      }
    }
  });
}
