import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { iwv } from "../src/index.js";
import { folderWith } from "./run.js";

const folder = folderWith({
  "delays.csv": "station,time,ztd_mm,ps_hpa,ts_k\nABCD,2020-06-01T00:00Z,2350,960,293.1\n",
  "polish.csv": "Kod,Szer,Dlug,Wys\nABCD,45,8,500\n",
  "bare.txt": "ABCD 45 8 500\nEFGH 46 7 400\nIJKL 47 7 300\n",
});

async function run(list: string, options) {
  const [rows, said] = [[], []];
  const all = { ...options, stations: join(folder, list), onNotice: ({ message }) => said.push(message) };
  try {
    for await (const row of iwv(join(folder, "delays.csv"), all)) rows.push(row);
  } catch (error) {
    said.push(error.message);
  }
  return { rows, said: said.join("\n") };
}

describe("a list of --stations", () => {
  it.each([
    ["polish.csv", { columns: "station=Kod,lat=Szer,lon=Dlug,height=Wys" }],
    ["bare.txt", { header: "bare.txt=station,lat,lon,height" }],
  ])("can have its columns named: %s", async (list, options) => {
    // k₁·Rd·P / g at 45° and 500 m: 0.0776 × 287.05 × 960 / (9.784 × 0.99986).
    expect((await run(list, options)).rows[0].zhdMm).toBeCloseTo(2185.92, 1);
  });

  it("gets advice that suits a list", async () => {
    expect((await run("polish.csv", {})).said).toContain('--columns "station=HEADING,lat=HEADING');
  });

  it("is still refused where it holds readings", async () => {
    expect((await run("delays.csv", { columns: "lat=Szer" })).said).toContain("needs a station list");
  });
});
