import fc from "fast-check";
import { expect, it } from "vitest";
import { csvRowWriter, csvWriter, IWV_TABLE, iwvCsvRowWriter, number, text, time } from "../src/index.js";

it("writes numbers and times as the platform does", () => {
  const table = [
    text("s", ([s]) => s),
    number("a", 3, ([, n]) => n / 1000),
    number("b", 0, ([, n]) => n),
    time("t", ([, , t]) => t * 1000),
  ];
  const row = fc.tuple(
    fc.stringMatching(/^[a-z][a-zé",; ]{0,300}$/),
    fc.oneof(fc.integer({ min: -2000, max: 2000 }), fc.integer({ min: -1e12, max: 1e12 })),
    fc.integer({ min: -2e9, max: 4e9 }),
  );
  const rows = fc.sample(row, { seed: 1, numRuns: 5000 });
  const chunks: Buffer[] = [];
  const writer = csvWriter(table, { write: (bytes) => chunks.push(Buffer.from(bytes)) });
  for (const each of rows) writer.add(each);
  writer.end();
  const cellsOf = (line: string) =>
    Array.from(`${line},`.matchAll(/"((?:[^"]|"")*)",|([^,]*),/g), (cell) => cell[1]?.replaceAll('""', '"') ?? cell[2]);
  expect(Buffer.concat(chunks).toString().trimEnd().split("\n").map(cellsOf)).toEqual([
    ["s", "a", "b", "t"],
    ...rows.map(([s, n, t]) => [
      s,
      (n / 1000).toFixed(3),
      String(n),
      new Date(t * 1000).toISOString().replace(".000", ""),
    ]),
  ]);
});

it("writes the lines of iwv by the quick way as its table defines them", () => {
  const value = fc.oneof(fc.double({ min: -3000, max: 3000 }), fc.constantFrom(NaN, Infinity, -0.0001, 1e12));
  const word = fc.constantFrom("ok", "", "=1+1", 'a "b", é');
  const numbers = ["ztdMm", "zhdMm", "zwdMm", "psHpa", "tsK", "tmK", "iwvKgm2"].map((name) => [name, value]);
  const steady = {
    site: fc.record({ id: word }),
    model: word,
    weatherSource: word,
    status: word,
    note: word,
    heightCorrectionM: value,
  };
  const changing = fc.record({
    ...Object.fromEntries(numbers),
    timeMs: fc.integer({ min: 0, max: 4e12 }),
    uncertainty: fc.option(fc.record({ totalKgm2: value }), { nil: undefined }),
  });
  // One steady cell changes at a time, so that none is hidden by another.
  const change = fc.oneof(...Object.entries(steady).map(([name, cell]) => fc.record({ [name]: cell })));
  const [first] = fc.sample(fc.record(steady), { seed: 1, numRuns: 1 });
  const changes = fc.sample(fc.tuple(changing, change), { seed: 2, numRuns: 1500 });
  function textOf(open) {
    const chunks: Buffer[] = [];
    const writer = open({ write: (bytes) => chunks.push(Buffer.from(bytes)) });
    const row = { ...first };
    for (const parts of changes) writer.add(Object.assign(row, ...parts));
    writer.end();
    return Buffer.concat(chunks).toString();
  }
  expect(textOf(iwvCsvRowWriter)).toBe(textOf((sink) => csvRowWriter(IWV_TABLE, sink)));
});
