import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { sinexTroFile } from "../../../tools/synthetic/formats.js";
import { iwv } from "../src/index.js";
import { BIN, folderWith, wetdelay } from "./run.js";

const STEP_MS = 300_000;
const timesOf = (from: number, count: number) =>
  Array.from({ length: count }, (_, step) => Date.UTC(2021, 0, 1) + (from + step) * STEP_MS);

function delays(id: string, latDeg: number, from: number, count: number) {
  const epochs = timesOf(from, count).map((timeMs) => ({ timeMs, ztdMm: 2550 + 20 * Math.sin(timeMs / 3e7) }));
  return sinexTroFile({ id, latDeg, lonDeg: 100, heightM: 10 }, 5, epochs);
}

function weather(ids: string[], count: number) {
  const rows = timesOf(0, count).flatMap((timeMs) => {
    const wave = Math.sin(timeMs / 1.4e7);
    return ids.map(
      (id) => `${id},${new Date(timeMs).toISOString()},${(1008 + 2 * wave).toFixed(1)},${(27 + 3 * wave).toFixed(1)}\n`,
    );
  });
  return `station,time,pressure_hpa,temperature_c\n${rows.join("")}`;
}

/** A synthetic network. AAAA is in two files, BBBB borrows its weather, CCCC has none, and one line is damaged. */
const network = folderWith({
  "1.tro": delays("DDDD", 8, 0, 600) + delays("AAAA", 2, 4500, 4500),
  "2.tro": delays("CCCC", 5, 0, 900).replace("2021:001:00300", "2021:001:x"),
  "3.tro": delays("AAAA", 2, 0, 4500),
  "4.tro": delays("BBBB", 2.01, 0, 600),
  "weather.csv": weather(["AAAA", "DDDD", "NONE"], 8800),
});

function run(jobs: string, ...args: string[]) {
  const { status, stdout, stderr } = wetdelay(["iwv", network, "--jobs", jobs, ...args]);
  return { status, stdout, stderr };
}

describe("iwv with two jobs", () => {
  it("gives the rows, the messages and the counts of one", () => {
    const one = run("1", "--model", "world", "--verbose");
    expect(run("2", "--model", "world", "--verbose")).toEqual(one);
    expect(one.stdout).toMatch(/^BBBB,.*,measured,ok,/m);
    // The damaged line is not counted, and AAAA's last 200 epochs outlast the weather.
    expect(one.stderr).toMatch(/11,099 epochs: 10,00\d ok, 1,09\d no-pressure/);
    expect(one.stderr).toMatch(/2\.tro:\d+: the line is skipped/);
    expect(one.stderr).toContain("the weather of NONE is not used");
    expect(one.stderr).toContain("CCCC has no pressure at 899 epochs");
  });

  it("gives the same means, within the same dates", () => {
    const args = ["--every", "1h", "--from", "2021-01-02", "--standard-atmosphere"];
    const one = run("1", ...args);
    expect(one.status).toBe(0);
    expect(run("2", ...args)).toEqual(one);
  });

  it("shares the reading alone for another format, and says so", () => {
    const [one, two] = ["1", "2"].map((jobs) => run(jobs, "--format", "json", "--to", "2021-01-01"));
    const note = "note: --jobs shares out only the reading, as the output is not CSV\n";
    expect(two.stderr).toContain(note);
    expect({ ...two, stderr: two.stderr.replace(note, "") }).toEqual(one);
  });

  function started(args: string[]) {
    const [cwd, scratch] = [folderWith(), folderWith()];
    const env = { ...process.env, TMPDIR: scratch };
    const child = spawn(process.execPath, [BIN, "iwv", network, "--jobs", "2", ...args], { cwd, env });
    return { child, left: () => [...readdirSync(cwd), ...readdirSync(scratch)] };
  }

  it("leaves nothing behind when its reader goes away", async () => {
    const { child, left } = started([]);
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect([await once(child, "exit"), left()]).toEqual([[0, null], []]);
  });

  it.skipIf(process.platform === "win32")("leaves nothing behind after Ctrl-C", async () => {
    const { child, left } = started(["--output", "iwv.csv"]);
    await vi.waitFor(() => expect(left()).toHaveLength(2), { timeout: 60_000, interval: 5 });
    child.kill("SIGINT");
    expect([await once(child, "exit"), left()]).toEqual([[null, "SIGINT"], []]);
  });
});

describe("the function iwv", () => {
  const bytes = ["3.tro", "weather.csv"].map((name) => ({ name, bytes: readFileSync(join(network, name)) }));

  it.each([
    [{}, []],
    [{ jobs: 2 }, ["one thread reads 2 inputs, as --jobs cannot share gridded files or bytes in memory"]],
    [{ jobs: 2, plugin: { name: "empty", models: [] } }, ["--jobs is not used, as threads cannot share plugins"]],
  ])("with %j gives rows to keep, and speaks of threads only where asked for them", async (options, expected) => {
    const result = iwv(bytes, options);
    const rows = [];
    for await (const row of result) rows.push(row);
    expect(rows.map(({ timeMs }) => timeMs)).toEqual(timesOf(0, 4500));
    expect(new Set(rows.map(({ uncertainty }) => uncertainty)).size).toBe(4500);
    expect(result.notices.map(({ message }) => message).filter((text) => text.includes("--jobs"))).toEqual(expected);
  });
});
