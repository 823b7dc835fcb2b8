import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { workOf } from "../src/questions/answers.js";
import { excessOf, withAdded } from "../src/selection/chosen-files.js";
import { commandLine } from "../src/selection/command-line.js";

const files = (...paths) => paths.map((path) => ({ path, blob: { size: 1 } }));

it("takes a folder's files in order of name, without hidden entries", () => {
  const chosen = withAdded(
    files("d/a.txt"),
    files("d/b", "d/.git/x", "d/a/z", "d/B", "d/.DS_Store", ".named", "d/a.txt"),
  );
  expect(chosen.map(({ path }) => path)).toEqual([".named", "d/B", "d/a/z", "d/a.txt", "d/b"]);
});

it("states its limit, by which an archive counts five times", () => {
  const excess = (path, size) => excessOf([{ path, blob: { size } }]);
  expect([excess("a.txt", 1e9), excess("a.zip", 2e8)]).toEqual([undefined, undefined]);
  expect(excess("a.zip", 2.1e8)).toBe(
    "These files have 210.0 MB, and the page takes at most 1 GB of files, or 200 MB of archives.",
  );
});

it.skipIf(process.platform === "win32")("gives a command whose words a shell leaves as they are", () => {
  const names = ["my data", "it's $HOME", "`echo x`;*", 'a"b\\', "~", "a\nb!"];
  const work = workOf(files(...names, "-x/y"), [{ file: "my data", option: "station", value: "$(echo x)" }]);
  const { stdout } = spawnSync("sh", ["-c", `printf '%s\\0' ${commandLine(work)}`], { encoding: "utf8" });
  expect(stdout.split("\0").slice(2, -1)).toEqual([
    ...names,
    "./-x",
    ...["--station", "./my data=$(echo x)", "--out", "wetdelay-results"],
  ]);
});
