import { createReadStream, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { softwareDelayAdapters, softwarePositionAdapters } from "@wetdelay/adapter-gnss-software";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { BUILT_IN_FORMATS } from "../src/built-in/formats.js";
import { sondePlace } from "../src/built-in/sonde-places.js";
import { InputError, iwv, models, study, tm, UsageError } from "../src/index.js";
import { folderWith, SAMPLE, wetdelay } from "./run.js";

const [SOUNDINGS, DELAYS, WEATHER] = ["soundings.txt", "delays.tro", "weather.csv"].map((name) =>
  join(SAMPLE, `synthetic-1-${name}.gz`),
);

async function all(rows) {
  const list = [];
  for await (const row of rows) list.push(row);
  return list;
}

describe("the functions of the wetdelay package", () => {
  let writes = [];
  beforeEach(() => {
    writes = [process.stdout, process.stderr].map((stream) => vi.spyOn(stream, "write"));
  });
  afterEach(() => {
    for (const write of writes) expect(write).not.toHaveBeenCalled();
    vi.restoreAllMocks();
  });

  it("write the same folder as the command", async () => {
    const [byFunction, byCommand] = [folderWith(), folderWith()];
    const result = await study([SOUNDINGS, DELAYS, WEATHER], { to: "2020-02", out: byFunction });
    wetdelay(["study", SOUNDINGS, DELAYS, WEATHER, "--to", "2020-02", "--out", byCommand]);
    const contents = (folder: string) =>
      readdirSync(folder, { recursive: true, encoding: "utf8" })
        .filter((name) => name.includes("."))
        .map((name) => [name, readFileSync(join(folder, name), "utf8")]);
    expect(contents(byFunction)).toEqual(contents(byCommand));
    expect(result.assessments.map(({ gnss }) => gnss.id)).toEqual(["SYNTH1"]);
  });

  it("take paths, bytes, streams and blobs alike", async () => {
    const options = { to: "2020-01-02", model: "world" };
    const expected = await all(iwv([DELAYS, WEATHER], options));
    expect(expected.filter(({ status }) => status === "ok")).toHaveLength(48);
    for (const bytes of [readFileSync(WEATHER), createReadStream(WEATHER), new Blob([readFileSync(WEATHER)])])
      expect(await all(iwv([DELAYS, { name: "met.csv.gz", bytes }], options))).toEqual(expected);
  });

  it("stop on a signal, and leave no file and no listener behind", async () => {
    const out = folderWith();
    const controller = new AbortController();
    const listeners = process.listenerCount("SIGINT");
    const onProgress = ({ stage }) => stage === "Fitting" && controller.abort(new Error("stopped"));
    await expect(study(SAMPLE, { out, signal: controller.signal, onProgress })).rejects.toThrow("stopped");
    expect(readdirSync(out)).toEqual([]);
    expect(process.listenerCount("SIGINT")).toBe(listeners);
  });

  it("throw what went wrong, where the command would exit", async () => {
    await expect(all(tm("absent.txt"))).rejects.toThrow(/absent.txt: cannot be read/);
    await expect(all(tm("absent.txt"))).rejects.toBeInstanceOf(InputError);
    await expect(models({ model: "absent" })).rejects.toBeInstanceOf(UsageError);
    expect(process.exitCode).toBeUndefined();
  });
});

it("lists every reader of processing software", async () => {
  const listed = await Promise.all(BUILT_IN_FORMATS.map((format) => format.load()));
  expect(listed).toEqual(expect.arrayContaining([...softwareDelayAdapters, ...softwarePositionAdapters]));
});

it("knows where a sonde is by its WMO number", () => {
  // Sepang, as Musa et al. and NOAA give it.
  expect(sondePlace("48650")).toEqual({ latDeg: expect.closeTo(2.72, 1), lonDeg: expect.closeTo(101.7, 1) });
  expect(sondePlace("00000")).toBeUndefined();
});
