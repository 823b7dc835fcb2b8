// The first promise. released/ is the record as the last release had it; only a release replaces it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { ROOT } from "../checks/packages.js";
import { commandBreaks, libraryBreaks } from "./breaks.js";
import { RECORD_FOLDER } from "./records.js";

const RELEASED = join(ROOT, "tools", "api", "released");
const read = (folder: string, file: string) => readFileSync(join(folder, file), "utf8");

it("the libraries still fit a program that was written against the release, and the check sees when not", () => {
  const files = readdirSync(RELEASED).filter((file) => file !== "cli.txt");
  const released = new Map(files.map((file) => [file.replace(".txt", ""), read(RELEASED, file)]));
  // What a release might have had, and the code has not.
  const planted = [
    "function gone(): void;",
    "function isoTime(timeMs: string): string;",
    "interface Origin {\n    readonly line?: number;\n}",
  ];
  released.set("core", [released.get("core"), ...planted].join("\n\n"));
  expect(libraryBreaks(released).map((each) => each.split(":")[0])).toEqual([
    "core gone",
    "core isoTime",
    "core Origin",
  ]);
});

describe("the command", () => {
  const [released, current] = [read(RELEASED, "cli.txt"), read(RECORD_FOLDER, "cli.txt")];

  it("keeps every flag, default, status and model, and adds columns at the end only", () => {
    expect(commandBreaks(released, current)).toEqual([]);
  });

  it.each([
    ["a changed default", "--window <minutes> = 30", "--window <minutes> = 20"],
    ["a column in the middle", "  zhd_mm: number\n", "  new: number\n  zhd_mm: number\n"],
    ["a lost status", "  weather-stuck\n", ""],
    ["a new flag that is required", "wetdelay tm\n", "wetdelay tm\n  --new <x> (required)\n"],
  ])("would not get away with %s", (_, before, after) => {
    expect(commandBreaks(released, current.replace(before, after))).toHaveLength(1);
  });
});
