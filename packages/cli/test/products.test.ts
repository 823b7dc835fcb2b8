import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { lacksPython, python } from "../../../tools/testing/python.js";
import { lacksSharedData, sharedPath } from "../../../tools/testing/shared-data.js";
import { iwv, study, tm } from "../src/functions.js";
import { folderWith, SAMPLE, wetdelay } from "./run.js";

const sample = [1, 2].flatMap((station) =>
  ["delays.tro.gz", "weather.csv.gz"].map((name) => join(SAMPLE, `synthetic-${station}-${name}`)),
);
const tucson = ["SA46dy_2016.plt", "stations.csv"].map((name) => sharedPath(`tucson/${name}`));

async function all(rows) {
  const gathered = [];
  for await (const row of rows) gathered.push(row);
  return gathered;
}

/** Three synthetic days of hourly rows, with a spike in the delay and some hours without weather. */
function synthetic(weatherHeadings?: string, weatherOf?: (hour: number) => string) {
  const hours = Array.from({ length: 72 }, (_, hour) => hour);
  const timeOf = (hour: number) => new Date(Date.UTC(2020, 5, 1, hour)).toISOString();
  const table = (name: string, headings: string, rows: string[]) => ({
    name,
    bytes: Buffer.from([`station,time,${headings}`, ...rows, ""].join("\n")),
  });
  const ztdOf = (hour: number) => (2400 + 30 * Math.sin(hour / 9) + (hour === 20 ? 200 : 0)).toFixed(1);
  const delays = hours.map((hour) => `HILL,${timeOf(hour)},47,8,400,${ztdOf(hour)}`);
  const weather = hours
    .filter((hour) => hour < 40 || hour > 50)
    .map((hour) => `HILL,${timeOf(hour)},${weatherOf?.(hour)}`);
  return [
    table("delays.csv", "lat,lon,height_m,ztd_mm", delays),
    ...(weatherHeadings ? [table("weather.csv", weatherHeadings, weather)] : []),
  ];
}
const varying = (hpa: number, hour: number) =>
  `${(hpa + Math.sin(hour / 5)).toFixed(1)},${(15 + 4 * Math.sin(hour / 4)).toFixed(1)}`;
const lowBarometer = synthetic("height_m,pressure_hpa,temperature_c", (hour) => `300,${varying(980, hour)}`);

describe.skipIf(lacksPython)("means", () => {
  const PANDAS = `
import pandas as pd
read = lambda name: pd.read_csv(f"{args[0]}/{name}.csv", parse_dates=["time"])
epochs, result = read("epochs"), []
for every, rule in [("1h", "60min"), ("1d", "D"), ("1mo", "MS")]:
    ours = read(every).set_index(["station", "time"])
    theirs = epochs.set_index("time").groupby("station").iwv_kgm2.resample(rule).agg(["mean", "std", "count"])
    seconds = (pd.to_datetime(ours.period_end) - ours.index.get_level_values("time")).dt.total_seconds()
    coverage = 100 * theirs["count"] * int(args[1]) / seconds
    ok = coverage >= 50
    result.append({
        "rows": ours.index.equals(theirs.index) and ours.n.equals(theirs["count"]),
        "statuses": ok.equals(ours.status == "ok") and ok.equals(ours.iwv_kgm2.notna()),
        "mean": bool((ours.iwv_kgm2 - theirs["mean"]).abs().max() <= 0.001),
        "spread": not ((ours.iwv_sd_kgm2 - theirs["std"]).abs() > 0.0015).any(),
        "coverage": bool((ours.coverage_pct - coverage).abs().max() <= 0.0501),
    })`;

  async function expectAsPandas(inputs, samplingSeconds: string) {
    const folder = folderWith();
    for (const every of [undefined, "1h", "1d", "1mo"])
      await iwv(inputs, { every, output: join(folder, `${every ?? "epochs"}.csv`) });
    const agreement = { rows: true, statuses: true, mean: true, spread: true, coverage: true };
    expect(python(PANDAS, folder, samplingSeconds)).toEqual([agreement, agreement, agreement]);
  }

  it("equal those of pandas on the sample", () => expectAsPandas(sample, "3600"));
  it.skipIf(lacksSharedData)("equal those of pandas at Tucson", () => expectAsPandas(tucson, "1800"));
});

describe("NetCDF", () => {
  const folder = folderWith();
  const write = (name: string, every?: string) => iwv(sample, { to: "2020-03", every, output: join(folder, name) });
  beforeAll(async () => {
    for (const ending of ["nc", "csv"]) {
      await write(`epochs.${ending}`);
      await write(`means.${ending}`, "1mo");
    }
  });

  it.skipIf(lacksPython)("holds the CSV's rows, as xarray reads it", () => {
    const script = `
import numpy as np, pandas as pd, xarray
result = []
for name in ["epochs", "means"]:
    data = xarray.open_dataset(f"{args[0]}/{name}.nc").sel(station="SYNTH2")
    table = pd.read_csv(f"{args[0]}/{name}.csv", parse_dates=["time"]).query("station == 'SYNTH2'")
    names = {c: c.rsplit("_", 1)[0] if c != "n_rejected" else c for c in table.select_dtypes("number") if c != "note"}
    result.append([
        len(names),
        [c for c, v in names.items() if not np.array_equal(table[c].astype("f4"), data[v], equal_nan=True)],
        bool((data.time.values == table.time.values).all()),
        [data.status.flag_meanings.split()[code] for code in data.status.values] == list(table.status),
    ])
result.append([str(time)[:10] for time in data.time_bounds.values[1]])`;
    expect(python(script, folder)).toEqual([
      [9, [], true, true],
      [6, [], true, true],
      ["2020-02-01", "2020-03-01"],
    ]);
  });

  it.skipIf(spawnSync("ncdump").error)("is CF, as ncdump reads it", () => {
    const { status, stdout } = spawnSync("ncdump", ["-t", join(folder, "means.nc")], { encoding: "utf8" });
    expect(status).toBe(0);
    for (const text of [
      'iwv:standard_name = "atmosphere_mass_content_of_water_vapor"',
      'iwv:units = "kg m-2"',
      'iwv:cell_methods = "time: mean"',
      'station:cf_role = "timeseries_id"',
      ':featureType = "timeSeries"',
      ':tm_model = "bevis-1992"',
      "  synthetic-2-weather.csv.gz",
      'time = "2020-01-01", "2020-02-01", "2020-03-01" ;',
    ])
      expect(stdout).toContain(text);
  });

  it("has the same bytes each time", async () => {
    await write("again.nc");
    expect(readFileSync(join(folder, "again.nc")).equals(readFileSync(join(folder, "epochs.nc")))).toBe(true);
  });

  it("is called a result among the inputs", async () => {
    const { notices } = await iwv([...lowBarometer, join(folder, "epochs.nc")], { output: join(folder, "x.csv") });
    expect(notices.map(({ message }) => message).join()).toMatch(/epochs\.nc: .*a result of wetdelay/);
  });
});

describe("SINEX_TRO is read back to the same IWV", () => {
  async function expectReadBack(inputs, options = {}, source?: string) {
    const output = join(folderWith(), "iwv.tro");
    await iwv(inputs, { ...options, output });
    const ok = (await all(iwv(inputs, options))).filter(({ status }) => status === "ok");
    if (source) expect(ok.map(({ weatherSource }) => weatherSource)).toContain(source);
    for (const model of options.model ? ["from-file"] : [undefined, "from-file"]) {
      const rows = iwv(output, { model });
      const back = await all(rows);
      const keyOf = ({ site, timeMs, status }) => `${site.id} ${timeMs} ${status}`;
      expect(back.map(keyOf)).toEqual(ok.map(keyOf));
      expect(Math.max(...back.map((row, at) => Math.abs(row.iwvKgm2 - ok[at].iwvKgm2)))).toBeLessThan(0.0005);
      expect(rows.notices.filter(({ severity }) => severity !== "note")).toEqual([]);
    }
    return ok;
  }

  it("with any model", () => expectReadBack(sample, { to: "2020-01", model: "world" }));

  it("where pressure was reduced, and without the rejected epochs", async () => {
    const ok = await expectReadBack(lowBarometer);
    expect([ok.length, ok[0].heightCorrectionM]).toEqual([72 - 11 - 1, 100]);
  });

  it("where pressure came from sea level", () =>
    expectReadBack(
      synthetic("sea_level_pressure_hpa,temperature_c", (hour) => varying(1015, hour)),
      {},
      "sea-level",
    ));

  it("where all weather came from a model", () =>
    expectReadBack(synthetic(), { standardAtmosphere: true }, "standard-atmosphere"));

  it("where some did", () => expectReadBack(lowBarometer, { standardAtmosphere: true }, "standard-atmosphere"));

  it.skipIf(lacksSharedData)("at Tucson", () => expectReadBack(tucson));
});

describe("what makes no sense is refused, and leaves no file", () => {
  it.each([
    [iwv, { every: "1d", output: "a.tro" }, /SINEX_TRO holds epochs/],
    [iwv, { every: "7h", output: "a.csv" }, /divides the day or the year/],
    [iwv, { minCoverage: 80, output: "a.csv" }, /give --every/],
    [iwv, { every: "1d", minCoverage: 0.8, output: "a.csv" }, /a percentage/],
    [iwv, { format: "csv", output: "a.nc" }, /is NetCDF/],
    [tm, { output: "a.nc" }, /only iwv writes/],
    [tm, { format: "sinex-tro", output: "a" }, /only iwv writes/],
    [study, { every: "1d", output: "a" }, /only iwv has/],
  ])("case %#", async (command, options, message) => {
    const folder = folderWith();
    await expect(command(sample, { ...options, output: join(folder, options.output) })).rejects.toThrow(message);
    expect(readdirSync(folder)).toEqual([]);
  });
});

it.each(["nc", "tro"])("replaces an earlier .%s among the inputs, and nobody else's", async (ending) => {
  const theirs = ending === "nc" ? "CDF\x02 timeSeries" : "%=TRO 2.00 GOP\n";
  const folder = folderWith({
    ...Object.fromEntries(lowBarometer.map(({ name, bytes }) => [name, bytes])),
    [`theirs.${ending}`]: theirs,
  });
  const [output, other] = [join(folder, `ours.${ending}`), join(folder, `theirs.${ending}`)];
  await iwv(folder, { output, to: "2020-06-01" });
  const first = readFileSync(output).length;
  await iwv(folder, { output });
  expect(readFileSync(output).length).toBeGreaterThan(first);
  await expect(iwv(folder, { output: other })).rejects.toThrow("would overwrite the input");
  await expect(iwv(output, { output })).rejects.toThrow("would overwrite the input");
  expect(readFileSync(other, "latin1")).toBe(theirs);
});

it("prints means and counts them, and fails where no period has one", () => {
  const args = ["iwv", ...sample.slice(0, 2), "--to", "2020-02-02", "--every"];
  const months = wetdelay([...args, "1mo"]);
  expect(months.rows.map(({ time, status }) => [time, status])).toEqual([
    ["2020-01-01T00:00:00Z", "ok"],
    ["2020-02-01T00:00:00Z", "low-coverage"],
  ]);
  expect(months).toMatchObject({ status: 0, stderr: expect.stringContaining("2 periods: 1 ok, 1 low-coverage") });
  expect(wetdelay([...args, "1y"])).toMatchObject({ status: 1, stderr: expect.stringContaining("--min-coverage") });
});
