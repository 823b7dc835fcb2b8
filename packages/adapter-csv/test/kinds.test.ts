import { describe, expect, it } from "vitest";
import { csv } from "../src/index.js";
import { AT, fileOf, LATER, NOON, read } from "./read.js";

describe("stations", () => {
  it("reads identifiers, position and heights", async () => {
    const { records, said } = await read([
      "Station,Name,WMO,ICAO,Latitude,Longitude,Ellipsoidal height (m),Barometer height (ft)",
      'ZURI,"Zürich, Süd",6670,LSZH,47°30\'N,350.5,480,1000',
      "PLAI,,,,35 S,-99.9,,",
      "Total,,,,12,250,480,1000",
    ]);
    expect(records.map(({ site }) => site)).toEqual([
      {
        id: "ZURI",
        aliases: ["06670", "LSZH"],
        name: "Zürich, Süd",
        latDeg: 47.5,
        lonDeg: -9.5,
        ellipsoidHeightM: 480,
      },
      { id: "PLAI", latDeg: -35, lonDeg: -99.9 },
    ]);
    expect(records[0].sensor).toEqual({ heightM: 304.8 });
    expect(said).toEqual([expect.stringMatching(/^warning 4: the row is a summary/)]);
  });

  it("does not take a barometer's height above the ground for one above sea level", async () => {
    const { records, said } = await read(["station,lat,lon,height_m,sensor_height_m", "A,1,2,766,1.5"]);
    expect(records[0].sensor).toBeUndefined();
    expect(said[0]).toMatch(/not above ground/);
  });
});

describe("weather and delays", () => {
  it("parts stations, gives the height to the sensor, and derives humidity", async () => {
    const { records } = await read([
      "station,time,height_m,ps_hpa,temp_c,dew point (°C)",
      `KUAL,${AT},45,1008,20,10`,
      `PENG,${AT},12,1010,25,25`,
      `kual,${LATER},45,1009,21,`,
    ]);
    expect(records).toMatchObject([
      { site: { id: "KUAL" }, sensor: { heightM: 45 }, pressureHpa: [1008, 1009] },
      { site: { id: "PENG" }, relativeHumidityPct: [100] },
    ]);
    // Steam tables: 12.28 hPa at 10 °C and 23.39 hPa at 20 °C.
    expect(records[0].relativeHumidityPct[0]).toBeCloseTo(52.5, 1);
  });

  it("takes the station from the options, and not from row numbers", async () => {
    const lines = ["id,time,ps_hpa", `1,${AT},1000`, `2,${LATER},1001`];
    expect((await read(lines)).records).toMatchObject([{ site: { id: "" } }]);
    expect((await read(lines, { station: "X" })).records).toMatchObject([{ site: { id: "X" } }]);
  });

  it("refuses to mix stations whose column it does not know", async () => {
    const { records, said } = await read(["logger,time,ps_hpa", `a,${AT},1000`, `b,${AT},950`]);
    expect(records).toEqual([]);
    expect(said[0]).toMatch(/^error 3.*station=HEADING/);
  });

  it("reads the output of iwv as delays with weather", async () => {
    const { records, said } = await read([
      "station,time,ztd_mm,zhd_mm,zwd_mm,ps_hpa,ts_k,tm_k,iwv_kgm2,iwv_sigma_kgm2,model,weather_source,status",
      `SA46,${AT},2300,2100,200,922,300,286,32.6,0.5,bevis-1992,file,ok`,
    ]);
    expect(said).toEqual([]);
    expect(records).toMatchObject([
      { kind: "delays", timeMs: [NOON], ztdMm: [2300], zwdMm: [200], tmK: [286] },
      { kind: "weather", pressureHpa: [922], temperatureK: [300] },
    ]);
  });

  it("yields a long series whole, in pieces", async () => {
    const rows = Array.from({ length: 200_010 }, (_, index) => `${1_600_000_000 + index},1000`);
    const { records } = await read(["unix time,ps_hpa", ...rows]);
    expect(records.map(({ timeMs }) => timeMs.length)).toEqual([200_000, 10]);
    expect(records[1].timeMs.at(-1)).toBe(1_600_200_009_000);
  });
});

describe("levels", () => {
  const HEADER = "station,time,p_hpa,z_m,t_k,td_k";
  const rows = ["1000,80,,", "925,750,300,285", "700,3100,283,270", "300,9600,240,220"].map((row) => `A,${AT},${row}`);

  it.each([rows, rows.toReversed()])("finds the surface in either order", async (...lines) => {
    expect((await read([HEADER, ...lines])).records).toMatchObject([
      { kind: "sounding", timeMs: NOON, surfaceIndex: 1, pressureHpa: [1000, 925, 700, 300] },
    ]);
  });

  it("obeys the surface column, keeps impossible values, and parts repeated soundings", async () => {
    const tail = "2020-03-14T11:05:00Z,32,-111,750";
    const twice = [`A,${AT},925,750,336,285,,true,${tail}`, `A,${AT},700,3100,283,,40,false,${tail}`];
    const header = `${HEADER},rh_pct,surface,launch_time,lat,lon,height_m`;
    const { records, said } = await read([header, ...twice, ...twice, `B,${AT},700,3100,283,,40,false,${tail}`]);
    expect(said).toEqual([]);
    expect(records.map(({ surfaceIndex }) => surfaceIndex)).toEqual([0, 0, undefined]);
    expect(records[1]).toMatchObject({
      site: { id: "A", latDeg: 32, lonDeg: -111, heightM: 750 },
      launchTimeMs: NOON - 55 * 60_000,
      temperatureK: [336, 283],
      relativeHumidityPct: [NaN, 40],
    });
  });

  it("tells levels from weather by their values", async () => {
    const { records } = await read([
      "time,pressure,height,temp_c,rh",
      ...["92500,750,27,40", "70000,3100,10,30", "30000,9600,-33,1"].map((row) => `2020-03-14T11:10Z,${row}`),
    ]);
    expect(records).toMatchObject([{ timeMs: NOON, pressureHpa: [925, 700, 300], heightM: [750, 3100, 9600] }]);
    expect((await read([HEADER, `A,${AT},925,750,300,285`, `A,${LATER},924,750,301,285`])).records[0].kind).toBe(
      "weather",
    );
  });

  it("marks a cut or damaged sounding", async () => {
    expect((await read(`${[HEADER, ...rows].join("\n")}\nA,${AT},20`)).records[0].defect).toBe("truncated");
    expect((await read([HEADER, `A,${AT},950,500,3o1,285`, ...rows.slice(1)])).records[0].defect).toBe("unreadable");
  });
});

describe("samples", () => {
  const HEADER =
    "station,time,launch_time,lat,lon,height_m,ps_hpa,ts_k,es_hpa,tm_k,iwv_kgm2,zwd_mm,zhd_mm,levels,top_hpa,status";

  it("reads joined outputs of tm back with every field", async () => {
    const { records, said } = await read([
      HEADER,
      `'=A,${AT},2020-03-14T11:00:00Z,32,-111,751,925,300,12.5,285,30,185,2105,55,100,ok`,
      HEADER,
      `B,${AT},,,,,425,336.15,1.5,280,,,,12,100,implausible-surface`,
    ]);
    expect(said).toEqual([]);
    expect(records[0]).toEqual({
      kind: "column",
      origin: { file: "table.csv", line: 2 },
      site: { id: "=A", latDeg: 32, lonDeg: -111, heightM: 751 },
      timeMs: NOON,
      launchTimeMs: NOON - 3_600_000,
      psHpa: 925,
      tsK: 300,
      esHpa: 12.5,
      tmK: 285,
      iwvKgm2: 30,
      zwdMm: 185,
      zhdMm: 2105,
      levels: 55,
      topHpa: 100,
      status: "ok",
    });
    expect(records[1]).toMatchObject({ tsK: 336.15, tmK: NaN, status: "implausible-surface" });
  });

  it.each(["72 274", "72274.0", '"72,274"'])("takes %s for the station's number", async (id) => {
    expect((await read(["station,ts_k,tm_k", `${id},300,285`])).records[0].site.id).toBe("72274");
  });

  it("follows a later header whose columns are in another order", async () => {
    const { records } = await read(["Ts,Tm", "300,285", "tm_k,ts_k", "286,301"]);
    expect(records).toMatchObject([
      { site: { id: "" }, timeMs: NaN, tsK: 300, tmK: 285 },
      { tsK: 301, tmK: 286 },
    ]);
  });

  it.each(["300,,ok", ",285,", "300,2850,ok", "3000,285,", "300,-999,"])("does not pass %s as ok", async (row) => {
    const { records, said } = await read(["ts_k,tm_k,status", "300,285,ok", row]);
    expect(records.map(({ status }) => status === "ok")).toEqual([true, false]);
    expect(records[1].tmK).toBeNaN();
    expect(said).toEqual([expect.stringMatching(/^warning 3/)]);
  });
});

describe("recognising", () => {
  it.each([
    ["time,Baro,Temp", true],
    ["pressure,temperature", true],
    ["time,mslp", true],
    ["station,lat", true],
    ["model,station,period,form,n,slope,intercept,r,rmse_k,cv_rmse_k", false],
    ["model,station,period,n,bias_k,rmse_k", false],
    ["gnss,sonde,distance_km,height_diff_m,model,period,n,bias_kgm2,rmse_kgm2", false],
    ["id,name,price", false],
    ["The columns are time, pressure, and more.\nRead on", false],
  ])("%s: %s", (text, isOurs) => {
    expect(csv.recognises(fileOf(`${text}\n`).bytes, "a.csv")).toBe(isOurs);
  });

  it("leaves a README", () => {
    expect(csv.recognises(fileOf("time,pressure,temperature\n").bytes, "README.md")).toBe(false);
  });

  it("knows a station list", () => {
    expect(csv.listsStations(fileOf("station,lat,lon\n").bytes, "a")).toBe(true);
    expect(csv.listsStations(fileOf("station,lat,lon,time,ps_hpa\n").bytes, "a")).toBe(false);
  });

  it("says which column is lacking and how to name it", async () => {
    expect((await read(["When,ps_hpa", "17,1000"])).said[0]).toMatch(/^error 1.*no time column.*"time=HEADING"/);
    expect((await read(["time,ps_hpa"])).said[0]).toMatch(/no usable row/);
  });
});
