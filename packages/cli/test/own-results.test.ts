import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { assess, iwv } from "../src/index.js";
import { folderWith } from "./run.js";

/** A day of delays that rise by 1 mm every ten minutes. */
function delays(day: number, pressureHpa: number) {
  const rows = Array.from({ length: 144 }, (_, step) => {
    const time = new Date(Date.UTC(2020, 5, day, 0, 10 * step)).toISOString();
    return `ABCD,${time},47,8,500,${2300 + step},${pressureHpa + (step % 2) / 10},${290 + (step % 3) / 10}\n`;
  });
  return `station,time,lat,lon,height_m,ztd_mm,ps_hpa,ts_k\n${rows.join("")}`;
}

const folder = folderWith({
  "first.csv": delays(1, 950),
  "second.csv": delays(2, 950),
  "mended.csv": delays(2, 956),
  "dwd/Metadaten_Stationsname_1.txt": "Stations_ID;Von_Datum;Bis_Datum\n1;19900101;20200101\n",
  "dwd/delays.csv": delays(1, 950),
  "grid.nc": "CDF\x01\0\0\0\0",
});
const at = (name: string) => join(folder, name);

async function run(names: string[], options = {}) {
  const [rows, said] = [[], []];
  const onNotice = ({ message }) => said.push(message);
  const result = iwv(names.map(at), { ...options, onNotice });
  if ("output" in options) await result;
  else for await (const row of result) rows.push(row);
  return { rows, said: said.join("\n") };
}

describe("a result of wetdelay as an input", () => {
  it("gives way to the original delays, and serves only where there are none", async () => {
    await run(["first.csv", "second.csv"], { output: at("old.tro") });
    const { rows, said } = await run(["old.tro", "mended.csv"]);
    expect(rows).toHaveLength(288);
    // Saastamoinen: 2.2768 mm for each hPa, less 0.005% at this place.
    expect(rows[0].zhdMm).toBeCloseTo(2162.9, 0);
    expect(rows[200].zhdMm).toBeCloseTo(2176.5, 0);
    expect(said).toContain("is an earlier result");
  });

  it("warns where it was made with other constants than the run's", async () => {
    await run(["first.csv"], { output: at("thayer.tro"), constants: "thayer-1974" });
    expect((await run(["thayer.tro"])).said).toContain("without --constants thayer-1974");
    expect((await run(["thayer.tro"], { constants: "thayer-1974" })).said).not.toContain("--constants");
  });

  it("stands at the middle of its period where it is a reference of means", async () => {
    await run(["first.csv"], { output: at("hourly.csv"), every: "1h" });
    const { assessments } = await assess(at("first.csv"), { reference: at("hourly.csv"), model: "bevis-1992" });
    // The epochs' own middle is 25 minutes past, so 0.5 mm of delay remains. At the period's start it would be 2.5 mm.
    expect(Math.abs(assessments[0].scores[0].biasKgm2)).toBeLessThan(0.15);
  });

  it("is refused as a reference where its means are longer than the window", async () => {
    await run(["first.csv"], { output: at("daily.csv"), every: "1d" });
    await expect(assess(at("first.csv"), { reference: at("daily.csv") })).rejects.toThrow("means over 1440 minutes");
  });
});

it("says where a gridded file belongs that was given as a reference", async () => {
  const said = [];
  const options = { reference: at("grid.nc"), onNotice: ({ message }) => said.push(message) };
  await expect(assess(at("first.csv"), options)).rejects.toThrow("holds no water vapour");
  expect(said.join()).toContain("give the file as an input");
});

it("does not warn of the descriptions that come with a DWD station", async () => {
  const said = [];
  for await (const _ of iwv(at("dwd"), { onNotice: (notice) => said.push(notice) }));
  expect(said.filter(({ message }) => message.includes("Metadaten"))).toMatchObject([{ severity: "note" }]);
});
