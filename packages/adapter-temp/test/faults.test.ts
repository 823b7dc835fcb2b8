import { columnOf, isoTime } from "@wetdelay/core";
import { describe, expect, it } from "vitest";
import { ascent, parts, read, rowsOf } from "./synthetic.js";

const { A } = parts();
const replaced = (changes) => Object.entries(changes).reduce((text, [from, to]) => text.replace(from, to), A);

describe("wrong heights, with no station list", () => {
  it.each([
    ["ok", {}],
    ["ok", { 50585: "50485" }],
    ["inconsistent-heights", { 85495: "85290", 70135: "70690", 50585: "50500", 40757: "40650", 30968: "30830" }],
    ["inconsistent-heights", { 50585: "50685", 40757: "40857", 30968: "30068" }],
  ])("are %s, case %#", async (status, changes) => {
    expect(columnOf((await read(replaced(changes))).records[0]).status).toBe(status);
  });
});

describe("a level that Part A should not have", () => {
  it.each([
    ["600", { 50585: "60440 02058 12515 50585" }],
    ["600", { 50585: "60440 02058 50585" }],
    ["775 and 600", { 70135: "77290 13650 11512 70135", 50585: "60440 02058 12515 50585" }],
    ["950", { 92760: "95530 22420 09508 92760" }],
  ])("at %s hPa costs only its groups, case %#", async (pressures, changes) => {
    const { records, problems } = await read(replaced(changes));
    expect(rowsOf(records[0])).toEqual(rowsOf((await read(A)).records[0]));
    expect(records[0].defect).toBeUndefined();
    expect(problems).toMatchObject([{ severity: "warning", cause: expect.stringContaining(`${pressures} hPa`) }]);
  });
});

describe("a date in a file's name", () => {
  it.each([
    "7.8.2014-11.30.txt",
    "07-08-2014_12.txt",
    "0708_2014_12.txt",
    "07Aug2014-11.30.txt",
    "08_2014_12.txt",
    "201107.txt",
    "20110712.txt",
    "saved-2021-05-03_202011.txt",
  ])("is refused where %s can be read in two ways, until --month says which", async (name) => {
    expect(await read(ascent(), name)).toMatchObject({
      records: [],
      problems: [{ severity: "error", cause: expect.stringMatching(/could mean .* or .*--month/) }],
    });
    expect(isoTime((await read(ascent(), name, { month: "2014-08" })).records[0].timeMs)).toMatch(/^2014-08-07/);
  });

  it.each([
    ["12_20201107.txt", "2020-11"],
    ["temp_00_2020-11-07.txt", "2020-11"],
    ["20201105-20201205.txt", "2020-11"],
    ["20110707.txt", "2011-07"],
    ["201103.txt", "2011-03"],
  ])("is taken from %s", async (name, month) => {
    const { records, problems } = await read(ascent(), name);
    expect([isoTime(records[0].timeMs), problems]).toEqual([`${month}-07T00:00:00Z`, []]);
  });

  it("gets a warning where its day is far from every report's", async () => {
    const { problems } = await read(ascent(), "2020-11-22.txt");
    expect(problems).toMatchObject([{ severity: "warning", cause: expect.stringContaining("--month") }]);
  });
});
