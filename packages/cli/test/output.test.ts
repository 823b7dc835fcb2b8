import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parquetReadObjects } from "hyparquet";
import { describe, expect, it, vi } from "vitest";
import { BIN, folderWith, SAMPLE, wetdelay } from "./run.js";

describe("formats", () => {
  const csv = wetdelay(["tm", SAMPLE]).rows;
  const typed = csv.map((row) =>
    Object.fromEntries(
      Object.entries(row).map(([name, cell]) => [
        name,
        name === "caveat" ? cell : cell === "" ? null : Number.isNaN(Number(cell)) ? cell : Number(cell),
      ]),
    ),
  );

  it("has the same values in JSON", () =>
    expect(JSON.parse(wetdelay(["tm", SAMPLE, "--format", "json"]).stdout)).toEqual(typed));

  it("has the same values in Parquet, as another library reads it", async () => {
    const path = join(folderWith(), "new/tm.parquet");
    expect(wetdelay(["tm", SAMPLE, "--output", path])).toMatchObject({ status: 0, stdout: "" });
    const rows = await parquetReadObjects({ file: new Uint8Array(readFileSync(path)).buffer });
    expect(rows).toEqual(
      typed.map((row) => ({ ...row, time: new Date(row.time), launch_time: new Date(row.launch_time) })),
    );
  });

  it("aligns a table", () => {
    const lines = wetdelay(["tm", SAMPLE, "--format", "table"]).stdout.trimEnd().split("\n");
    expect(lines[1].split(/ +/)).toEqual(Object.values(csv[0]).filter(Boolean));
    expect(new Set(lines.map((line) => line.search(/ (status|ok)\b/)).filter((at) => at >= 0)).size).toBe(1);
  });
});

describe("ending early", () => {
  async function ending(child) {
    let stderr = "";
    child.stderr.on("data", (chunk) => {
      stderr += chunk;
    });
    const [status, signal] = await once(child, "close");
    return { status, signal, stderr };
  }

  it("is quiet when the pipe closes", async () => {
    const child = spawn(process.execPath, [
      BIN,
      "iwv",
      join(SAMPLE, "synthetic-1-delays.tro.gz"),
      join(SAMPLE, "synthetic-1-weather.csv.gz"),
    ]);
    child.stdout.once("data", () => child.stdout.destroy());
    expect(await ending(child)).toEqual({ status: 0, signal: null, stderr: "" });
  });

  it("is quiet on Ctrl-C, and leaves no file", async () => {
    const [cwd, scratch] = [folderWith(), folderWith()];
    const child = spawn(process.execPath, [BIN, "tm", "-", "--output", "tm.csv"], {
      cwd,
      env: { ...process.env, TMPDIR: scratch },
    });
    await vi.waitFor(() => expect([readdirSync(cwd).length, readdirSync(scratch).length]).toEqual([1, 1]), 60_000);
    child.kill("SIGINT");
    expect(await ending(child)).toEqual({ status: null, signal: "SIGINT", stderr: "" });
    expect([readdirSync(cwd), readdirSync(scratch)]).toEqual([[], []]);
  });
});

describe("models", () => {
  const idsNear = (place: string) => wetdelay(["models", "--near", place]).rows.map(({ model }) => model);

  it("lists those that cover a place", () => {
    expect(idsNear("2.73,101.7")).toEqual(
      expect.arrayContaining(["yao-2014", "suparta-2013", "musa-2017", "musa-2017-spng-day"]),
    );
    expect(idsNear("2.73,101.7")).not.toContain("musa-2017-wmkc");
    expect(idsNear("-33.9,18.4").filter((id) => /musa|liou|raju|suparta/.test(id))).toEqual([]);
  });

  it("gives each one's equation and source", () => {
    expect(wetdelay(["models"]).rows.find(({ model }) => model === "bevis-1992")).toMatchObject({
      aliases: "global-1",
      equation: "Tm = 0.72·Ts + 70.2",
      source: expect.stringContaining("Bevis"),
    });
  });
});
