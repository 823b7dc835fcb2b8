import { expect, it } from "vitest";
import { header, level, surface } from "../../adapter-igra/test/synthetic.js";
import { folderWith, wetdelay } from "./run.js";

it("gives the same rows and messages when threads share one file", () => {
  const aloft = Array.from({ length: 140 }, (_, step) =>
    level({ pa: 99_000 - 500 * step, m: -9999, t: 240 - 5 * step }),
  );
  const soundings = Array.from({ length: 2400 }, (_, index) => {
    // The last 400 repeat the first, and every 500th lacks a level.
    const time = `${1000 + (index % 2000)} 01 02 00 2399`;
    return header({ time, count: index % 500 === 499 ? 142 : 141 }) + surface + aloft.join("");
  });
  const cwd = folderWith({ "large.txt": soundings.join("") });
  const [one, two] = ["1", "2"].map((jobs) => wetdelay(["tm", "large.txt", "--verbose", "--jobs", jobs], { cwd }));
  expect([two.status, two.stderr, two.stdout]).toEqual([one.status, one.stderr, one.stdout]);
  expect(two.stderr).toContain(`large.txt:${1 + 142 * 1999}: the sounding has only 141 of the 142 levels`);
  expect(two.stderr).toContain("2,400 soundings: 1,996 ok, 400 duplicate, 4 truncated");
});
