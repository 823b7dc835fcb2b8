import { createHash } from "node:crypto";
import { readAllBytes } from "@wetdelay/io";
import { describe, expect, it } from "vitest";
import { bevis, DAY, delays, goodLevels, range, START, sample, soundingOf } from "../../core/test/builders.js";
import { createPipeline, NothingToDo } from "../src/index.js";
import { ColumnLog } from "../src/intake/column-log.js";
import { SeriesStore } from "../src/intake/series-store.js";

/** A synthetic format: "DAYS 30" is that many days of one sounding. */
const days = {
  format: "days",
  recognises: (head) => new TextDecoder().decode(head).startsWith("DAYS "),
  async *read(source) {
    const count = Number(new TextDecoder().decode(await readAllBytes(source)).slice(5));
    for (let day = 0; day < count; day++) yield soundingOf(goodLevels(), { timeMs: START + day * DAY });
  },
};
const file = (name: string, text: string) => ({ name, bytes: new TextEncoder().encode(text) });
const { tm, inspect, study } = createPipeline({ adapters: [days], plugins: [{ name: "test", models: [bevis] }] });

async function all(rows) {
  const list = [];
  for await (const row of rows) list.push(row);
  return list;
}

describe("with no host", () => {
  it("gives rows from bytes, and keeps what it had to say of the other inputs", async () => {
    const rows = tm([file("a.txt", "DAYS 200"), file("b.txt", "something else")], { from: "2020-02" });
    expect((await all(rows)).map(({ timeMs }) => timeMs)).toEqual(
      Array.from({ length: 169 }, (_, day) => START + (31 + day) * DAY),
    );
    expect(rows.notices).toMatchObject([{ severity: "error", message: expect.stringMatching(/^b.txt: not read/) }]);
  });

  it("records a study's inputs with their checksums", async () => {
    const { provenance, soundingCounts } = await study(file("a.txt", "DAYS 3"));
    const sha256 = createHash("sha256").update("DAYS 3").digest("hex");
    expect(provenance.inputs).toEqual([{ file: "a.txt", bytes: 6, sha256 }]);
    expect(soundingCounts.text()).toBe("3 soundings: 3 ok");
  });

  it("says why there is nothing to do, and that a path needs a host", async () => {
    await expect(all(tm(file("b.txt", "something else")))).rejects.toThrow(/no soundings.*b.txt: not read/);
    await expect(study(file("a.txt", "DAYS 0"))).rejects.toBeInstanceOf(NothingToDo);
    await expect(all(inspect("a.txt"))).rejects.toThrow("has no files");
  });

  it("refuses an option that names a file which is not there", async () => {
    await expect(all(tm(file("a.txt", "DAYS 1"), { utcOffset: "b.txt=8" }))).rejects.toThrow(
      '--utc-offset names "b.txt"',
    );
  });
});

it("closes its host when the reader stops early", async () => {
  let closed = 0;
  const pipeline = createPipeline({ adapters: [days] }, () => ({ close: () => closed++ }));
  for await (const _ of pipeline.tm(file("a.txt", "DAYS 1000"))) break;
  expect(closed).toBe(1);
});

describe("scratch space", () => {
  const scratch = {
    store(columns) {
      const joined = Float64Array.from(columns.flatMap((column) => [...column]));
      return () => joined;
    },
  };

  it("gives back runs as they were", () => {
    const store = new SeriesStore(scratch, 100);
    const runs = [3, 50, 7].map((count) => delays(range(count), { zwdMm: range(count).with(1, NaN), centre: "COD" }));
    expect(runs.map((run) => store.keep(run)).map((stored) => stored.load())).toEqual(runs);
  });

  it("gives back columns in their order", () => {
    const log = new ColumnLog(scratch);
    const caveatAt = (index: number) => (index % 7 ? undefined : "part-a-only");
    for (let index = 0; index < 20_010; index++) log.add(sample({ timeMs: index, caveat: caveatAt(index) }));
    expect([...log].filter(({ timeMs, caveat }, index) => timeMs === index && caveat === caveatAt(index))).toHaveLength(
      20_010,
    );
  });
});
