import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { sharedPath } from "../../../tools/testing/shared-data.js";
import { wetdelay } from "./run.js";

const FAULTS = join(sharedPath(""), "..", "faults");
const cases = (existsSync(FAULTS) ? readFileSync(join(FAULTS, "cases.tsv"), "utf8").trim().split("\n").slice(1) : [])
  .map((line) => line.split("\t"))
  .map(([name, command, time, column, right, within]) => ({ name, command, time, column, right, within }));
const run = (name: string) =>
  wetdelay([...cases.find((each) => each.name === name).command.split(" "), "."], { cwd: join(FAULTS, name) });

describe.skipIf(cases.length === 0)("inputs that can give a plausible wrong number", () => {
  it.each(cases.filter(({ within }) => within))("$name gives $right", ({ name, time, column, right, within }) => {
    const row = run(name).rows.find((each) => each.time === time);
    expect(row.status).toBe("ok");
    expect(Math.abs(row[column] - Number(right))).toBeLessThanOrEqual(Number(within));
  });

  it.each(cases.filter(({ right }) => right === "not ok"))("$name has no result", ({ name, time, column }) => {
    const row = run(name).rows.find((each) => !time || each.time === time);
    expect(row.status).not.toBe("ok");
    expect(row[column]).toBe("");
  });

  it("takes one of two analysis centres, whose delays are 12 mm apart", () => {
    const delaysMm = run("centres").rows.map(({ ztd_mm }) => Number(ztd_mm));
    expect(delaysMm.length).toBeGreaterThan(1);
    expect(Math.max(...delaysMm) - Math.min(...delaysMm)).toBeLessThan(6);
  });

  it("asks for the month where a file's name could mean two", () => {
    expect(run("month-in-name")).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("--month") });
  });
});
