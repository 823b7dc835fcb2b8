import { describe, expect, it } from "vitest";
import { decodeText, encodingProblem, isKnownEncoding, readAllBytes, recoded } from "../src/index.js";

const peeked = (bytes) => ({ name: "a.csv", head: bytes.subarray(0, 16_384), bytes });
const latin1 = (text) => peeked(Uint8Array.from(text, (character) => character.charCodeAt(0)));

/** The bytes are from each code page's published table. */
const FOREIGN = [
  ["windows-1251", "\xcc\xee\xf1\xea\xe2\xe0", "Москва"],
  ["gbk", "\xb1\xb1\xbe\xa9", "北京"],
  ["shift_jis", "\x93\x8c\x8b\x9e", "東京"],
  ["windows-1250", "Wroc\xb3aw", "Wrocław"],
  ["iso-8859-7", "\xc1\xe8\xde\xed\xe1", "Αθήνα"],
];

describe("recoded", () => {
  it.each([...FOREIGN, ["latin1", "\x80 \xb0C", "€ °C"]])("reads %s, byte by byte", async (label, written, text) => {
    const source = latin1(`name\n${written}\n`);
    const result = recoded({ ...source, bytes: [...source.bytes].map((byte) => Uint8Array.of(byte)) }, label);
    expect([decodeText(result.head), decodeText(await readAllBytes(result))]).toEqual(Array(2).fill(`name\n${text}\n`));
  });

  it("recodes what follows a head of ASCII", async () => {
    const result = recoded(latin1(`${"a\n".repeat(9000)}\xcc\xee`), "cp1251");
    expect(decodeText(await readAllBytes(result)).slice(-3)).toBe("\nМо");
  });

  it.each(["\xef\xbb\xbfa", "\xff\xfea\0", "a\0b\0c\0", "BUFR\0\0\xe9\x04", "caf\xc3\xa9\n"])(
    "leaves %j alone",
    (bytes) => {
      const source = latin1(bytes);
      expect([recoded(source, "gbk") === source, encodingProblem(source)]).toEqual([true, undefined]);
    },
  );

  it("knows its labels", () => {
    expect(["KOI8-R", "utf8", "klingon", ""].map(isKnownEncoding)).toEqual([true, true, false, false]);
    expect(() => recoded(latin1("a"), "klingon")).toThrow(/--encoding klingon is not known/);
  });
});

describe("encodingProblem", () => {
  it.each(FOREIGN)("notes text in %s, at its line", (_, written) => {
    expect(encodingProblem(latin1(`a\r\nb\r\n${written},1`))).toMatchObject({
      severity: "note",
      line: 3,
      cause: expect.stringContaining("--encoding"),
    });
  });

  it.each([
    "PRESSÃO ESTAÇÃO (°C)",
    "Jyväskylä ääni",
    "Größe, kg/m², g/m³",
    "L\x92Aquila \x96 \x93é\x94",
    "5\xa0\xa0\xa0±½",
  ])("says nothing of %s in Windows-1252", (text) => expect(encodingProblem(latin1(`${text}\n`))).toBeUndefined());
});
