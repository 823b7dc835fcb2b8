import { createHash } from "node:crypto";
import { problem } from "@wetdelay/core";
import { afterEach, describe, expect, it, vi } from "vitest";
import { checkStatement, holdsFor, withAnswers, workOf } from "../src/questions/answers.js";
import { findingsOf } from "../src/questions/findings.js";
import { flagsIn, plainWords } from "../src/questions/plain-words.js";
import { blobInput } from "../src/worker/blob-input.js";
import { sha256 } from "../src/worker/sha256.js";

const reportOf = (rest) => ({
  file: "a.csv",
  format: "csv",
  stations: [],
  lacks: [],
  columns: [],
  problems: [],
  delayEpochs: 0,
  ...rest,
});
const findingOf = (severity, cause) =>
  findingsOf(reportOf({ problems: [problem(severity, { file: "a.csv" }, cause)] }), [])[0];

describe("plainWords", () => {
  it.each([
    ["times are read as UTC; for local time, give --utc-offset", "times are read as UTC"],
    ["its times are taken as 8 h ahead of UTC (--utc-offset)", "its times are taken as 8 h ahead of UTC"],
    ["--header names 3 columns, and the table has 4", "your answer names 3 columns, and the table has 4"],
    ['"1,0" reads two ways; give --decimal (and 2 more like it)', '"1,0" reads two ways (and 2 more like it)'],
    ['"a; b --month" is not a number, and is left out', '"a; b --month" is not a number, and is left out'],
    ["it has no year: rename it, or give --station and --year", "it has no year: rename it, or answer below"],
    ["the file is cut; get the file again", "the file is cut; get the file again"],
  ])("%s", (message, words) => expect(plainWords(message)).toBe(words));

  it("takes nothing that a file says for a flag", () => {
    expect(flagsIn('"x --month" has no unit; give --columns "t= --year"')).toEqual(["--columns"]);
  });
});

describe("findings", () => {
  it("waits for what stops a file from being read, and only offers to change an assumption", () => {
    expect(findingOf("error", "the time is local; give --utc-offset").isNeeded).toBe(true);
    expect(findingOf("note", "times are read as UTC; give --utc-offset")).toMatchObject({
      isNeeded: false,
      questions: [{ prompt: "Which time zone are its times in?" }],
    });
    expect(findingOf("error", "the file is cut")).toMatchObject({ isNeeded: false, questions: [] });
  });

  it("offers the readings that a message names", () => {
    const cause = '"T" could be °C (--columns "temperature_c=T") or °F (--columns "temperature_f=T"); say which';
    const { text, questions } = findingOf("error", cause);
    expect(text).toBe('"T" could be °C or °F; say which.');
    expect(questions[0].fields[0].choices).toEqual([
      ["temperature_c=T", "“T” is temperature, in °C"],
      ["temperature_f=T", "“T” is temperature, in °F"],
    ]);
  });

  it("names a column by its place where the message has cut its heading short", () => {
    const cause =
      'a table whose headings are not known: "A", "Long…" and 1 more. Name them as in --columns "time=HEADING"';
    const [question] = findingOf("error", cause).questions;
    expect(question.statement(["time", ""])).toMatchObject([{ option: "columns", value: "time=A" }]);
    expect(question.statement(["time", "ztd"])).toMatchObject({ option: "header", value: "time,ztd,-" });
    expect(() => question.statement(["time", "time"])).toThrow("Only one column can be the date and time.");
  });

  it("has a heading typed where the message lists none", () => {
    const [question] = findingOf("error", 'there is no date; name its column with --columns "date=HEADING"').questions;
    expect(question.statement(["Tag"])).toMatchObject([{ option: "columns", value: "date=Tag" }]);
  });

  it("asks only for the positions that have not been given", () => {
    const report = reportOf({ stations: ["A", "B"], lacks: ["a position (--stations)"], delayEpochs: 5 });
    const [{ questions, isNeeded }] = findingsOf(report, [{ option: "stations", subject: "A" }]);
    expect([questions[0].prompt, isNeeded]).toEqual(["Where is B?", true]);
    expect(questions[0].statement(["1", "2", "30", "ellipsoid"]).value).toBe("B,1,2,,30");
  });
});

describe("answers", () => {
  const zone = (file, value) => ({ file, option: "utcOffset", value });

  it("scopes each to its file, with the longer path last, and keeps the latest", () => {
    const answers = withAnswers(
      [zone("a/met.csv", "1"), zone("met.csv", "2")],
      [zone("met.csv", "8"), zone("x=y", "3")],
    );
    expect(workOf([], answers).reading).toEqual({ utcOffset: ["met.csv=8", "./x?y=3", "a/met.csv=1"] });
  });

  it("keeps one meaning for each column, and joins those to skip", () => {
    const column = (value) => ({ file: "a.csv", option: "columns", subject: value.split("=")[1], value });
    const answers = withAnswers(["temperature=T", "skip=A"].map(column), ["temperature_f=T", "skip=B"].map(column));
    expect(workOf([], answers).reading).toEqual({ columns: ["a.csv=temperature_f=T,skip=A+B"] });
  });

  it("knows that a name also stands for a longer path", () => {
    const files = ["met.csv", "a/MET.csv.gz", "comet.csv"];
    expect(files.map((file) => holdsFor(file, zone("met.csv", "8")))).toEqual([true, true, false]);
  });

  it("refuses what the pipeline would", () => {
    expect(() => checkStatement({ option: "year", value: "2016.5" })).toThrow("Give a year such as 2016.");
  });
});

describe("sha256", () => {
  afterEach(() => vi.unstubAllGlobals());

  it.each([true, false])("agrees with Node's, where Web Crypto is there: %s", async (hasCrypto) => {
    if (!hasCrypto) vi.stubGlobal("crypto", {});
    const bytes = Uint8Array.from({ length: 200_000 }, (_, index) => index % 251);
    const input = blobInput({ path: "a", blob: new Blob([bytes]) });
    expect(await sha256(input)).toBe(createHash("sha256").update(bytes).digest("hex"));
  });
});
