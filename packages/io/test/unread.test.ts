import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { describeUnknown, describeUnread, fileNames, readAllBytes, unpack } from "../src/index.js";

const bytesOf = (text) => new TextEncoder().encode(text);
const AMES = "Author\nInstitute\nSonde\nMission\n1 1\n2020 01 02 2020 01 03\n0\n";

describe("describeUnread", () => {
  it.each([
    ["FSL", "    254     12      1      JAN    2020\n      1  99999  12345  32.12N110.93W   751   1102\n"],
    ["SPC", "%TITLE%\n SYN   200101/0000\n\n LEVEL, HGHT, TEMP\n------\n%RAW%\n 1000.0, 10.0, 20.0\n"],
    ["EOL", "Data Type/Direction:   GAUS SOUNDING DATA/Ascending\nFile Format/Version:   EOL Sounding Format/1.1\n"],
    ["CLASS", "Data Type:   Sounding\r\nProject ID:   SYN\r\nRelease Site Type/Site ID:   SYN\r\n"],
    ["NASA Ames", `25 1001\n${AMES}`],
    ["NASA Ames", `AUTHOR O3SONDE SYN\n  102  2160\n${AMES}`],
    ["WOUDC", "* A comment\n\n#CONTENT,,,\nClass,Category,Level,Form\nWOUDC,OzoneSonde,1.0,1\n"],
    ["ISD", "0123999990999992020010100004+32133-110950FM-15+0777"],
    ["ISD", '"STATION","DATE","SOURCE","LATITUDE","WND","CIG","VIS","TMP","DEW","SLP"\n'],
    ["ISD-Lite", "2020 01 01 00   150    20 10180   270    30     0 -9999 -9999\n"],
    ["PREPBUFR", "\0\0\x13`BUFR\0\x13`\x03\0\0\x12\0\x03\x07\0\0\x0b102ADPUPA   UPPER-AIR"],
    [
      "IGS site log",
      "  SYNT Site Information Form (site log)\n\n0.   Form\n\n1.   Site Identification of the GNSS Monument\n",
    ],
  ])("names %s, with what to do", (name, text) => {
    const phrase = describeUnread(bytesOf(text), "999990-99999-2020");
    expect(phrase).toMatch(new RegExp(`${name}.*; (get|save) `));
    expect(describeUnknown(bytesOf(text), "999990-99999-2020")).toBe(phrase);
  });

  it.each([
    "",
    "STATION,DATE,TMP\nA,2020-01-01,3\n",
    "12 1001\n".repeat(9),
    "2020 01 01 00   150    20 10180   270    30     0 -9999 -9999\n",
    "BUFR\0\0\x40\x04",
  ])("says nothing of %j", (text) => expect(describeUnread(bytesOf(text), "a.txt")).toBeUndefined());
});

it("gives a sheet its workbook's name too", () => {
  expect(["a.zip/B.XLSX/Sheet 1", "a.zip/b.csv", "b.xlsx"].map(fileNames)).toEqual([
    ["Sheet 1", "B.XLSX"],
    ["b.csv"],
    ["b.xlsx"],
  ]);
});

describe("blank lines in a compressed file", () => {
  async function lengthOf(bytes) {
    for await (const file of unpack({ name: "a.gz", bytes: gzipSync(bytes, { level: 1 }) })) {
      return (await readAllBytes(file)).length;
    }
  }

  it.each(["\n", " \r\n", "\n\0", `x${"\n".repeat(99_999)}`])("are refused past 4 MiB, case %#", async (unit) => {
    await expect(lengthOf(Buffer.alloc(5 * 2 ** 20, unit))).rejects.toThrow(/4 MiB of blank lines/);
  });

  it("are read where a spreadsheet left all its rows, and zeros or rows of commas are no blank lines", async () => {
    for (const [mebibytes, unit] of [
      [2, "\r\n"],
      [5, "\0"],
      [5, ",,\r\n"],
    ]) {
      expect(await lengthOf(Buffer.alloc(mebibytes * 2 ** 20, unit))).toBe(mebibytes * 2 ** 20);
    }
  });
});
