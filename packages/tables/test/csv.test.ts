import fc from "fast-check";
import { expect, it } from "vitest";
import { csvWriter, number, text, time } from "../src/index.js";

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
