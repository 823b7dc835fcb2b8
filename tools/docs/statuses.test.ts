import { readFileSync } from "node:fs";
import { join } from "node:path";
import { EPOCH_STATUSES, LOW_COVERAGE, SOUNDING_STATUSES } from "@wetdelay/core";
import { expect, it } from "vitest";
import { ROOT } from "../checks/packages.js";

const read = (path: string) => readFileSync(join(ROOT, path), "utf8");
const page = read("docs/statuses.md");

/** The statuses of a file are in no exported list, so they come from the record of the command. */
const ofFiles = /^statuses of a file\n((?: {2}.+\n)+)/m.exec(read("tools/api/record/cli.txt"))[1].match(/\S+/g);
const ofDownloads = /status: (.+);/.exec(read("packages/download/src/result.ts"))[1].match(/[a-z-]+/g);

it.each([
  ["an epoch", Object.keys(EPOCH_STATUSES)],
  ["a mean", [LOW_COVERAGE, "no-delay"]],
  ["a sounding", Object.keys(SOUNDING_STATUSES)],
  ["a file", ofFiles.filter((status) => status !== "ok")],
  ["a download", ofDownloads],
])("the manual says what each status of %s means and what to do, and has no other", (of, statuses) => {
  const section = page.split(/^## /m).find((text) => text.startsWith(`Statuses of ${of}\n`));
  const explained = Array.from(section.matchAll(/^\| `([^`]+)` \| [^|]+ \| [^|]+ \|$/gm), ([, status]) => status);
  expect(explained.sort()).toEqual(statuses.toSorted());
});
