import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { folderWith, readCsv, SAMPLE, wetdelay } from "./run.js";

const packed = readFileSync(join(SAMPLE, "synthetic-1-soundings.txt.gz"));
const igra = gunzipSync(packed).toString();
const inFolder = (files, ...args: string[]) => wetdelay(args, { cwd: folderWith(files) });

describe("wrong usage", () => {
  it.each([
    [["frob"], "unknown command"],
    [["tm"], "missing required argument"],
    [["study", "x"], "--out"],
    [["tm", "x", "--from", "2020-02-30"], "UTC date"],
    [["tm", "x", "--from", "2021", "--to", "2020"], "--from is after --to"],
    [["tm", "x", "--qc", "levels=3"], "min-levels"],
    [["iwv", "x", "--model", "beavis"], "wetdelay models"],
    [["iwv", "x", "--model", "gpt3"], "--gpt3"],
    [["iwv", "x", "-m", "global-1", "-m", "global-2"], "one --model"],
    [["models", "--near", "91,0"], "LAT,LON"],
  ])("%j exits 2", (args, message) => {
    expect(wetdelay(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });

  it.each(["tm", "levels", "fit", "rank", "iwv", "assess", "study", "models", "inspect"])(
    "%s has help with an example",
    (command) => {
      expect(wetdelay([command, "--help"])).toMatchObject({
        status: 0,
        stdout: expect.stringMatching(new RegExp(`Examples?:\n  wetdelay ${command} `)),
      });
    },
  );

  it.each([
    ["tm", "in", "-o", "in/iwv.csv"],
    ["study", "in", "--out", "in"],
    ["tm", "in/a.txt", "--stations", "in/iwv.csv", "-o", "in/iwv.csv"],
  ])("does not write over a table that %s %s %s reads", (...args) => {
    const files = { "in/a.txt": igra, "in/iwv.csv": "station,lat,lon\nA,1,2\n" };
    expect(inFolder(files, ...args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("overwrite the input in/iwv.csv"),
    });
  });

  it("does not write over an input", () => {
    expect(inFolder({ "a.txt": igra }, "tm", "a.txt", "-o", "./a.txt")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("overwrite"),
    });
  });
});

describe("a file that cannot be used", () => {
  it.each([
    ["empty.txt", "", "empty"],
    ["page.zip", "<!DOCTYPE html><html><body>404 Not Found</body></html>", "HTML page"],
    ["noise.bin", Uint8Array.from({ length: 999 }, (_, index) => (index * 37) % 256), "binary"],
    [
      "site0010.20o",
      `     2.11           OBSERVATION DATA    G (GPS)             RINEX VERSION / TYPE\n`,
      "RINEX observation",
    ],
  ])("%s is named for what it seems: an error by itself, a warning in a folder", (name, content, seems) => {
    const files = { [`in/${name}`]: content, "in/good.txt": igra };
    const alone = inFolder(files, "tm", `in/${name}`);
    expect(alone).toMatchObject({ status: 1, stdout: "" });
    expect(alone.stderr).toMatch(new RegExp(`^error: in/${name}: .*${seems}.*\n$`));
    expect(inFolder(files, "tm", "in")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining(`warning: in/${name}`),
    });
  });

  it("does not lose the others", () => {
    const { status, rows, stderr } = inFolder({ "good.txt": igra }, "tm", "gone.txt", "good.txt");
    expect([status, rows.length]).toEqual([1, 246]);
    expect(stderr).toContain("error: gone.txt: cannot be read: no such file or directory");
  });

  it("gives one bad record its file and line, and keeps the rest", () => {
    const { status, rows, stderr } = inFolder(
      { "a.txt": igra.split("\n").with(19, "20 -9999  9x500   1z0").join("\n") },
      "tm",
      "a.txt",
    );
    expect(status).toBe(0);
    expect(rows.slice(0, 3).map((row) => row.status)).toEqual(["ok", "unreadable", "ok"]);
    expect(stderr).toContain("warning: a.txt:20: ");
  });

  it.each([
    ["a.txt", igra.slice(0, 100_000)],
    ["a.gz", packed.subarray(0, 15_000)],
    ["a.zip", zipSync({ "a.txt": Buffer.from(igra) }).subarray(0, 15_000)],
  ])("keeps the whole records of the cut %s, and exits 1", (name, content) => {
    const { status, rows, stderr } = inFolder({ [name]: content }, "tm", name);
    const whole = wetdelay(["tm", "-"], { input: packed }).rows;
    expect([status, rows.length > 50]).toEqual([1, true]);
    expect(rows.slice(0, -1)).toEqual(whole.slice(0, rows.length - 1));
    expect(stderr.match(/^error: .*cut/gm)).toHaveLength(1);
  });

  it("says what a damaged model file lacks", () => {
    const { status, stderr } = inFolder(
      { "m.json": '{\n"format": "wetdelay-model",\n"version": 1,,\n}' },
      "iwv",
      SAMPLE,
      "--model",
      "m.json",
    );
    expect([status, stderr]).toEqual([
      1,
      "error: m.json:3: it is not a saved model: its JSON is broken or cut short\n",
    ]);
  });

  it("is an error to fit too few soundings", () => {
    expect(inFolder({ "a.txt": igra }, "fit", "a.txt", "--to", "2020-01-05")).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("at least 10 soundings"),
    });
  });

  it("leaves no output behind when nothing is usable", () => {
    const cwd = folderWith({ "in/notes.txt": "hello\n", "old.csv": "kept" });
    expect([
      wetdelay(["tm", "in", "-o", "old.csv"], { cwd }).status,
      wetdelay(["study", "in", "--out", "results"], { cwd }).status,
    ]).toEqual([1, 1]);
    expect(readdirSync(cwd, { recursive: true }).sort()).toEqual(["in", "in/notes.txt", "old.csv"]);
    expect(readFileSync(join(cwd, "old.csv"), "utf8")).toBe("kept");
  });
});

describe("files as people keep them", () => {
  const clean = wetdelay(["tm", "-"], { input: igra }).stdout;

  it.each([
    ["CRLF and a byte-order mark", `\uFEFF${igra.replaceAll("\n", "\r\n")}`],
    ["UTF-16", Buffer.from(`\uFEFF${igra}`, "utf16le")],
    ["trimmed lines", igra.replace(/ +$/gm, "")],
    ["gzip inside zip", zipSync({ "x/a.gz": gzipSync(igra) })],
  ])("reads %s on standard input", (_, input) => expect(wetdelay(["tm", "-"], { input }).stdout).toBe(clean));

  it("reads each file once through links and repeats, and marks a copy's soundings", () => {
    const cwd = folderWith({ "in/a.txt": igra, "in/.hidden": "x", "copy.txt": igra });
    symlinkSync("..", join(cwd, "in/loop"));
    const { rows } = wetdelay(["tm", "in", "in/a.txt"], { cwd });
    expect([rows.length, rows.filter(({ status }) => status === "duplicate").length]).toEqual([492, 242]);
  });

  it("does not read its own results on a second run", () => {
    const cwd = folderWith({ "a.txt": igra });
    const [first, second] = [1, 2].map(() => wetdelay(["study", ".", "--out", "results"], { cwd }));
    expect(second).toEqual({ ...first, rows: expect.anything() });
  });

  it("prefers a sounding to an earlier result of it, and is not failed by a study's bare tables", () => {
    const cwd = folderWith({ "z.txt": igra });
    wetdelay(["study", ".", "--out", "results"], { cwd });
    const { status, stdout, stderr } = wetdelay(["tm", ".", "--method", "paper"], { cwd });
    expect(status).toBe(0);
    expect(stdout.startsWith(wetdelay(["tm", "z.txt", "--method", "paper"], { cwd }).stdout)).toBe(true);
    expect(stderr).toMatch(/ready-made[\s\S]*242 duplicate/);
    expect(stderr).toMatch(/not read: it seems to be a result of wetdelay.*ranking.csv/);
  });

  it("warns of station lists that disagree, and takes the first", () => {
    const files = {
      "a.txt": igra,
      "s1.csv": "station,lat,lon,height_m\nSYNTHETIC01,2.9,101.5,25\n",
      "s2.csv": "station,lat,lon,height_m\nSYNTHETIC01,2.9,101.5,60\n",
    };
    const { rows, stderr } = inFolder(files, "tm", "a.txt", "--stations", "s1.csv", "--stations", "s2.csv");
    expect(rows[0].height_m).toBe("25.0");
    expect(stderr).toContain("warning: s2.csv:2: SYNTHETIC01 has another position or height in s1.csv");
  });

  it("joins the parts of a TEMP ascent from separate files", () => {
    const partA =
      "TTAA 57001 48650 99008 25010 00000 00088 24810 00000 92770 21020 00000 85500 17430 00000 70140 09650 00000 50586 05356 00000 40758 15758 00000 30969 30760 00000 88999 77999=\n";
    const partB = "TTBB 57008 48650 00008 25010 11780 14070 22600 02420=\n";
    const [joined, split] = [{ "ab.txt": partA + partB }, { "a.txt": partA, "b.txt": partB }].map(
      (files) => inFolder(files, "tm", ".", "--month", "2020-11").rows,
    );
    const copies = { "a.txt": partA.slice(0, 90), "b.txt": partA + partB, "c.txt": partA };
    expect(inFolder(copies, "tm", ".", "--month", "2020-11").rows).toMatchObject([
      joined[0],
      { status: "duplicate" },
      { status: "truncated" },
    ]);
    expect(split).toEqual(joined);
    expect(split).toMatchObject([{ time: "2020-11-07T00:00:00Z", levels: "10", status: "ok" }]);
  });

  it("reads a spreadsheet's weather in local time, with the options that settle it", () => {
    const files = {
      "d.csv": "station,time,lat,lon,height_m,ztd_mm\nA,2020-04-03T00:00Z,45,0,0,2476.7\n",
      "w.csv": "Wetterstation\n\nDate;Baro;Outside\n03/04/2020 08:00;1000,0;26,85\n03/04/2020 09:00;1000,5;27,85\n",
    };
    const args = [
      "iwv",
      "d.csv",
      "w.csv",
      "--columns",
      "pressure=Baro,temperature_c=Outside",
      "--utc-offset",
      "+08:00",
    ];
    expect(inFolder(files, ...args)).toMatchObject({ status: 1, stderr: expect.stringContaining("--date-order") });
    expect(inFolder(files, ...args, "--date-order", "dmy").rows).toMatchObject([
      { ps_hpa: "1000.00", ts_k: "300.00", tm_k: "286.200", zwd_mm: "200.02" },
    ]);
  });

  it("keeps a sounding's own height beside a list that has a later one, unless --stations gives the list", () => {
    const files = { "a.txt": igra, "s.csv": "station,lat,lon,height_m\nSYNTHETIC01,2.9,101.5,300\n" };
    expect(inFolder(files, "tm", ".").stdout).toBe(clean);
    expect(inFolder(files, "tm", "a.txt", "--stations", "s.csv").rows[0]).toMatchObject({
      height_m: "300.0",
      status: "implausible-surface",
    });
  });

  it("lets --stations correct a file's height, through the geoid", () => {
    // EGM96 is 17.16 m above the ellipsoid at 0°, 0°.
    const files = {
      "in/d.csv": "station,time,lat,lon,height_m,ztd_mm\nA,2020-04-03T00:00Z,0,0,900,2500\n",
      "in/w.csv": "station,time,lat,lon,height_m,ps_hpa,ts_k\nA,2020-04-03T00:00Z,0,0,10,1010,300\n",
      "s.csv": "station,lat,lon,ellipsoid_height_m\nA,0,0,127.16\n",
    };
    expect(inFolder(files, "iwv", "in", "--stations", "s.csv").rows).toMatchObject([
      { height_correction_m: "100.0", status: "ok" },
    ]);
  });
});

describe("text from a file", () => {
  it("stays text in tables, and cannot steer a path", () => {
    const names = ["=cmd|' /C calc'!A0", "../../escape", 'a, ""b""', "\u001b[2J"];
    const rows = names.flatMap((name) =>
      Array.from(
        { length: 20 },
        (_, day) =>
          `"${name}",2020-01-${String(day + 1).padStart(2, "0")}T00:00Z,-3.5,-60,${290 + day / 2},${280 + (day % 7)}\n`,
      ),
    );
    const cwd = folderWith({ "s.csv": `station,time,lat,lon,ts_k,tm_k\n${rows.join("")}` });
    mkdirSync(join(cwd, "deep/er"), { recursive: true });
    const { status, stdout, stderr } = wetdelay(["study", "s.csv", "--out", "deep/er"], { cwd });
    expect(status).toBe(0);
    expect(stdout + stderr).not.toContain("\u001b");
    expect(readCsv(join(cwd, "deep/er/soundings.csv"))[0]).toMatchObject({ station: `'${names[0]}`, lat: "-3.5000" });
    expect(readCsv(join(cwd, "deep/er/soundings.csv"))[40].station).toBe('a, "b"');
    expect(readdirSync(join(cwd, "deep/er/models"))).toContain("site-escape.json");
    expect([readdirSync(cwd).sort(), readdirSync(join(cwd, "deep"))]).toEqual([["deep", "s.csv"], ["er"]]);
    expect(wetdelay(["tm", "deep/er/soundings.csv"], { cwd }).stdout).toBe(
      readFileSync(join(cwd, "deep/er/soundings.csv"), "utf8"),
    );
  });
});
