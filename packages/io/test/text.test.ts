import { gzipSync } from "node:zlib";
import { InputError } from "@wetdelay/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as io from "../src/index.js";
import { inChunks, zipOf } from "./archives.js";

async function linesOf(bytes, lines = []) {
  for await (const batch of io.readLines({ name: "a", bytes })) {
    expect(batch.firstLine).toBe(lines.length + 1);
    for (const line of batch.lines) lines.push(batch.isUnterminated ? `${line}…` : line);
  }
  return lines;
}

const latin1 = (text: string) => Buffer.from(text, "latin1");
const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(text, "utf16le"),
  (text) => Buffer.from(text, "utf16le").swap16(),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
];

describe("readLines", () => {
  it("gives the same lines in any encoding, line end and chunking", async () => {
    const line = fc.string({ unit: fc.constantFrom(..."a1 ,°€🎈"), maxLength: 6 });
    const property = fc.asyncProperty(
      fc.array(line, { maxLength: 5 }),
      fc.constantFrom(...ENCODINGS),
      fc.constantFrom("\n", "\r\n", "\r", "\r\r\n"),
      fc.constantFrom("", "\x1a"),
      fc.integer({ min: 1, max: 400 }),
      async (rest, encode, end, mark, size) => {
        const lines = ["station,time,pressure,temperature,humidity,height,latitude,longitude", ...rest];
        const bytes = encode(lines.join(end) + end + mark);
        expect(await linesOf(inChunks(bytes, size))).toEqual(lines);
        expect(io.headText(bytes)).toBe(`${lines.join("\n")}\n`);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it.each([1, 3, 999])("decides on Windows-1252 line by line, in chunks of %i", async (size) => {
    const bytes = Buffer.concat([Buffer.from("Köln\n"), latin1("\x80 \x96 \xb0C\nLom\xe9")]);
    expect(await linesOf(inChunks(bytes, size))).toEqual(["Köln", "€ – °C", "Lomé…"]);
  });

  it("drops the marks between joined files, but no Ctrl-Z inside a number", async () => {
    const bytes = Buffer.from("\ufeffa\r\n\x1a\ufeffb\n1\x1a2\nc\x1a");
    expect(await linesOf(inChunks(bytes, 1))).toEqual(["a", "b", "1\x1a2", "c…"]);
  });

  it.each([1000, 65_536, 1e9])("limits a line exactly, in chunks of %i", async (size) => {
    const file = (length: number) => inChunks(Buffer.from(`a\r\nb\r\n${"x".repeat(length)}\r\nc\r\n`), size);
    expect(await linesOf(file(io.LIMITS.lineBytes))).toHaveLength(4);
    await expect(linesOf(file(io.LIMITS.lineBytes + 1))).rejects.toMatchObject({ name: "InputError", line: 3 });
  });

  it("keeps the whole lines of a source that fails, and not the part of one", async () => {
    function* bytes() {
      yield Buffer.from("1013.2\n101");
      throw new InputError("cut");
    }
    const lines = [];
    await expect(linesOf(bytes(), lines)).rejects.toThrow("cut");
    expect(lines).toEqual(["1013.2"]);
  });
});

it("keeps a head UTF-8 where it ends inside a character", () => {
  const head = Buffer.from(`x${"é".repeat(io.HEAD_BYTES)}`).subarray(0, io.HEAD_BYTES);
  expect(io.headText(head)).toBe(`x${"é".repeat(io.HEAD_BYTES / 2 - 1)}`);
});

it("makes adapters that read each member, and turn an InputError into a problem", async () => {
  const adapter = io.defineAdapter({
    format: "ids",
    recognises: () => true,
    async *parse(source) {
      yield { kind: "station", site: { id: io.decodeText(await io.readAllBytes(source, 4)) } };
    },
  });
  const items = [];
  const bytes = zipOf({ x: "too long", y: gzipSync("SPNG") });
  for await (const item of adapter.read({ name: "a", bytes })) items.push(item);
  expect(items).toMatchObject([{ severity: "error", file: "a/x" }, { site: { id: "SPNG" } }]);
});

it.each([
  ["=1+1", "'=1+1"],
  ["@a,b", '"\'@a,b"'],
  ['say "a"', '"say ""a"""'],
  ["Kuantan", "Kuantan"],
])("writes %s as the cell %s", (text, cell) => {
  expect(io.csvTextCell(text)).toBe(cell);
});

const rinex = (version: string, type: string, system = "") =>
  `${version.padStart(9).padEnd(20)}${type.padEnd(20)}${system.padEnd(20)}RINEX VERSION / TYPE\n`;

it.each([
  ["", "empty"],
  ["\xef\xbb\xbf\r\n", "empty"],
  ["\n<!DOCTYPE html><html>", "an HTML page"],
  ['<?xml version="1.0"?>\n<html>', "an HTML page"],
  ['<?xml version="1.0"?><Error/>', "XML"],
  ['{ "error": 404 }', "JSON"],
  ["[section]\n", "text of no known format"],
  [rinex("3.04", "OBSERVATION DATA", "M"), "a RINEX observation file"],
  [rinex("3.04", "N: GNSS NAV DATA", "M"), "a RINEX navigation file"],
  [rinex("2.11", "G: GLONASS NAV DATA"), "a RINEX navigation file"],
  [`${"1.0".padEnd(20)}${"COMPACT RINEX FORMAT".padEnd(40)}CRINEX VERS   / TYPE`, "a Hatanaka"],
  ["% program   : RTKPOST ver.2.4.3\n", "an RTKLIB position file"],
  ["#dP2024  1 14", "an SP3 file"],
  ["GRIB\0\0\0\x02\0\0", "a GRIB file of edition 2"],
  ["%PDF-1.7", "a PDF"],
  ["\x89PNG\r\n", "an image"],
  ["BZh91AY", "compressed with bzip2"],
  ["\x02\x90\0\0\x05\xff", "binary data"],
  [zipOf({ "_rels/.rels": "", "xl/workbook.xml": "" }), "an Excel workbook"],
  [
    zipOf({ mimetype: "application/vnd.oasis.opendocument.spreadsheet" }, { method: 0 }),
    "an OpenDocument workbook; save it as .xlsx or CSV",
  ],
  ["\xd0\xcf\x11\xe0\xa1\xb1", "an old Excel workbook (.xls)"],
])("describes unknown file %#", (content, start) => {
  expect(io.describeUnknown(latin1(content), "a.txt").slice(0, start.length)).toBe(start);
});
