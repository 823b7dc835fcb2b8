import { columnOf } from "@wetdelay/core";
import { describe, expect, it } from "vitest";
import { joinTempParts, temp } from "../src/index.js";
import { ascent, parts, read, rowsOf } from "./synthetic.js";

const { A, B, C } = parts();
const CORRECTED_A = `USMS01 WMKK 070000 CCA\n${A.replace("99008 26020", "99008 27020")}`;

async function joined(files) {
  const results = await Promise.all(
    Object.entries(files).map(([name, text]) => read(text, name, { month: "2020-11" })),
  );
  const items = joinTempParts(results.flatMap(({ records }) => records));
  return {
    soundings: items.filter(({ kind }) => kind === "sounding"),
    problems: items.filter(({ kind }) => kind === "problem"),
  };
}

describe("joinTempParts", () => {
  it("joins parts from several files as one file would, under the origin of Part A", async () => {
    const { soundings, problems } = await joined({ c: C, b: B, a: A });
    expect(soundings).toEqual((await joined({ a: [A, B, C].join("\n") })).soundings);
    expect(soundings[0].caveat).toBeUndefined();
    expect(problems).toEqual([]);
    expect(temp.joinSoundings).toBe(joinTempParts);
  });

  it.each([
    { first: ascent(), second: CORRECTED_A },
    { second: CORRECTED_A, first: ascent() },
    { first: A, rest: ascent().replace(A, ""), second: CORRECTED_A },
  ])("replaces a part by its correction in another file, case %#", async (files) => {
    const { soundings, problems } = await joined(files);
    expect(soundings).toHaveLength(1);
    expect(rowsOf(soundings[0])[0]).toEqual([1008, NaN, 27, 25]);
    expect(soundings[0].pressureHpa).toContain(780);
    expect(problems).toMatchObject([{ severity: "note", file: "first", cause: expect.stringContaining("in second") }]);
  });

  it("drops the levels that only the original has", async () => {
    const { soundings } = await joined({ first: ascent(), second: `COR ${B.replace("22780", "22790")}` });
    expect([...soundings[0].pressureHpa].filter((pressure) => pressure > 700 && pressure < 850)).toEqual([790]);
  });

  it("keeps a copy apart, and warns where it differs", async () => {
    expect(await joined({ a: ascent(), b: ascent() })).toMatchObject({ soundings: { length: 2 }, problems: [] });
    const { problems } = await joined({ a: ascent(), b: A.replace("26020", "27020") });
    expect(problems).toMatchObject([{ severity: "warning", file: "b", topic: "temp-versions-differ" }]);
  });

  it("warns of Part A without Part B, and marks its column", async () => {
    const { soundings, problems } = await joined({ a: A, c: C });
    expect(columnOf(soundings[0])).toMatchObject({ status: "ok", caveat: "part-a-only" });
    expect(problems).toMatchObject([{ severity: "warning", file: "a", cause: expect.stringContaining("Part B") }]);
  });
});
