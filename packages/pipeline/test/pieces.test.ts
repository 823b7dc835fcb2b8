import { gzipSync } from "node:zlib";
import { igra } from "@wetdelay/adapter-igra";
import { LIMITS } from "@wetdelay/io";
import fc from "fast-check";
import { expect, it } from "vitest";
import { header, level, surface } from "../../adapter-igra/test/synthetic.js";
import { inputReader, unpackedItems } from "../src/index.js";
import { itemsOfPieces, piecesOf } from "../src/intake/pieces.js";

const PIECE_BYTES = 20_000;

const inputOf = (bytes: Uint8Array) => ({
  name: "synthetic.txt",
  size: bytes.length,
  isNamed: true,
  *open() {
    for (let start = 0; start < bytes.length; start += 50_000) yield bytes.subarray(start, start + 50_000);
  },
  slice: (start: number, end: number) => inputOf(bytes.subarray(start, end)),
});

const aloft = Array.from({ length: 15 }, (_, step) =>
  level({ pa: 95_000 - 5000 * step, m: -9999, t: 220 - 45 * step }),
).join("");

/** Each has its release to the hour only, of which the reader tells once. */
const soundings = Array.from({ length: 150 }, (_, index) => {
  return header({ time: `${1870 + index} 01 02 00 2399`, count: 16 }) + surface + aloft;
});

/** The columns and the problems of a file, read in these pieces. */
async function readAs(pieces, settings = {}) {
  const read = inputReader({ adapters: [igra] }, { settings, wanted: ["soundings"], stations: [] });
  const readers = {
    async *itemsOf(piece) {
      yield unpackedItems(structuredClone(await read(piece)));
    },
  };
  const items = [];
  for await (const batch of itemsOfPieces(pieces, readers, () => {})) items.push(...batch);
  return {
    columns: items.filter(({ kind }) => kind === "column"),
    problems: items.filter(({ kind }) => kind === "problem"),
  };
}

async function compared(content: string | Buffer, settings = {}) {
  const input = inputOf(new Uint8Array(typeof content === "string" ? Buffer.from(content, "latin1") : content));
  const pieces = await piecesOf(input, igra, PIECE_BYTES);
  const whole = await readAs([input], settings);
  expect(await readAs(pieces, settings)).toEqual(whole);
  return { ...whole, pieceCount: pieces.length };
}

it.each(["\n", "\r\n"])("reads a file in pieces as it reads the whole, with %j", async (end) => {
  const { columns, problems, pieceCount } = await compared(soundings.join("").replaceAll("\n", end));
  expect(pieceCount).toBeGreaterThan(4);
  expect(columns.map(({ origin, status }) => [origin.line, status])).toEqual(
    soundings.map((_, index) => [1 + 17 * index, "ok"]),
  );
  expect(problems).toMatchObject([{ severity: "note", line: 1 }]);
});

it("counts the lines of pieces whose soundings are outside the dates", async () => {
  const { columns } = await compared(soundings.join(""), { from: Date.UTC(2019, 0) });
  expect(columns).toMatchObject([{ origin: { line: 1 + 17 * 149 } }]);
});

const DAMAGES = {
  "lacks its last level": (text) => text.slice(0, -53),
  "lacks its header": (text) => text.slice(72),
  "has an impossible date": (text) => text.replace(" 01 02 ", " 13 02 "),
  "has no levels": (text) => text.slice(0, 72).replace("  16", "   0"),
  "lacks its last line end": (text) => text.slice(0, -1),
  "has a bad level": (text) => text.replace("95000", "95O00"),
  "is followed by blank lines": (text) => `${text}\n\r\n\r`,
  "is followed by a remark": (text) => `${text}# checked\n`,
  "has old Macintosh line ends": (text) => text.replaceAll("\n", "\r"),
  "was a file of its own": (text) => `\xef\xbb\xbf${text}\x1a`,
  "has a letter of Latin-1": (text) => text.replace("ncdc", "ncd\xe9"),
};

it.each(Object.entries(DAMAGES))("gives the same where every other sounding %s", async (_, damage) => {
  for (const parity of [0, 1])
    await compared(soundings.map((text, index) => (index > 25 && index % 2 === parity ? damage(text) : text)).join(""));
});

it("gives the same for mixed damage and a cut end", async () => {
  const damages = fc.array(fc.tuple(fc.nat(149), fc.constantFrom(...Object.values(DAMAGES))), {
    minLength: 20,
    maxLength: 40,
  });
  const isSame = fc.asyncProperty(damages, fc.nat(900), async (planted, cutBytes) => {
    const texts = [...soundings];
    for (const [index, damage] of planted) texts[index] = damage(texts[index]);
    await compared(texts.join("").slice(0, -1 - cutBytes));
  });
  await fc.assert(isSame, { seed: 1, numRuns: 25 });
});

it.each([
  ["a line", `${"x".repeat(LIMITS.lineBytes + 1)}\n`],
  ["a sounding", header() + level().repeat(LIMITS.levels + 1)],
])("stops where %s is over its limit", async (_, excess) => {
  const { columns, problems, pieceCount } = await compared(soundings.toSpliced(70, 0, excess).join(""));
  expect(pieceCount).toBeGreaterThan(4);
  expect(columns).toHaveLength(70);
  expect(problems.at(-1)).toMatchObject({ severity: "error", line: 1 + 17 * 70 });
});

it.each([
  ["UTF-16", (text) => Buffer.from(text, "utf16le")],
  ["lone CRs", (text) => text.replaceAll("\n", "\r")],
  ["a gzip that only stores", (text) => gzipSync(text, { level: 0 })],
])("leaves a file whole in %s", async (_, saved) => {
  const { columns, pieceCount } = await compared(saved(soundings.join("")));
  expect([columns.length, pieceCount]).toEqual([150, 1]);
});
