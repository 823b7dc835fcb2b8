import { describe, expect, it } from "vitest";
import { csv } from "../src/index.js";
import { fileOf, NOON, near, read } from "./read.js";

const HOUR = 3_600_000;
const timesOf = async (lines: string[], options = {}) => (await read(lines, options)).records[0]?.timeMs;

describe("a time that no heading names", () => {
  it.each(["", "Unnamed: 0", "report_timestamp", "时间"])("is found under %j by its values", async (heading) => {
    const { records, said } = await read([`${heading},ztd`, "2020-03-14 12:00Z,2400", "2020-03-14 13:00Z,2401"]);
    expect(records[0].timeMs).toEqual([NOON, NOON + HOUR]);
    expect(said.join()).toContain("no heading names the time");
  });

  it("is found above a row of totals", async () => {
    expect(await timesOf([",ztd", "2020-03-14 12:00Z,2400", "2020-03-14 13:00Z,2401", "Total,4801"])).toHaveLength(2);
  });

  it("is not guessed between two columns, nor taken from one that never changes", async () => {
    const two = ["from,until,ztd", "2020-03-14 12:00,2020-03-14 13:00,2400", "2020-03-14 13:00,2020-03-14 14:00,2401"];
    const fixed = ["made,ztd", "2020-03-14 12:00,2400", "2020-03-14 12:00,2401"];
    for (const lines of [two, fixed]) expect((await read(lines)).faults.join()).toContain("no time column");
  });

  it("needs an offset where its heading calls it local", async () => {
    const lines = ["Local time in Tver,ztd", "14.03.2020 15:00,2400"];
    expect((await read(lines)).faults.join()).toContain("--utc-offset");
    expect(await timesOf(lines, { utcOffsetHours: 3 })).toEqual([NOON]);
  });
});

describe("the times of geodesists", () => {
  // 14 March 2020 is the Saturday of GPS week 2096, day 74 of its year, and MJD 58922.
  it.each([
    ["week,tow", "2096,561600"],
    ["epoch", "20:074:43200"],
    ["epoch", "2020:074:43200"],
    ["JD", "2458923.0"],
    ["GPST", "2020/03/14 12:00:00.000"],
    ["Y,M,D,H", "2020,3,14,12"],
  ])("reads %s as %s", async (headings, cells) => {
    expect(await timesOf([`${headings},ztd`, `${cells},2400`])).toEqual([NOON]);
  });

  it("tells the month from the minute by their order", async () => {
    expect(await timesOf(["YYYY MM DD HH MM SS ZTD", "2020 03 14 12 30 15 2400"])).toEqual([NOON + 1_815_000]);
  });

  it("does not take rain for the minute", async () => {
    expect(await timesOf(["year,month,day,hour,mm,ztd", "2020,3,14,12,5,2400"])).toEqual([NOON]);
  });

  it("refuses a GPS week that may have rolled over", async () => {
    expect((await read(["week,tow,ztd", "48,561600,2400"])).faults.join()).toContain("write full weeks");
  });
});

describe("weather whose plain reading would be wrong", () => {
  it("places ERA5's table at the height of its geopotential, as a model", async () => {
    const lines = ["valid_time,sp,t2m,z,latitude,longitude", "2020-03-14 12:00:00,96000,283.1,4903.325,47,8"];
    const { records, faults } = await read(lines);
    expect(records[0]).toMatchObject({ modelledBy: "era5", pressureHpa: [960], sensor: { heightM: near(500)[0] } });
    expect(faults).toEqual([]);
  });

  it("warns of ERA5 with no height, and keeps a station that the user added", async () => {
    const { records, faults } = await read([
      "station,valid_time,sp,t2m,latitude,longitude",
      "ABCD,2020-03-14 12:00:00,96000,283.1,47,8",
    ]);
    expect(records[0].site.id).toBe("ABCD");
    expect(faults.join()).toContain("its own ground");
  });

  it("takes NASA POWER's place and the height of its cell from its title", async () => {
    const { records } = await read([
      "NASA/POWER Source Native Resolution Hourly Data",
      "Location: latitude  -1.5   longitude 36.75 ",
      "elevation from MERRA-2: Average for 0.5 x 0.625 degree lat/lon region = 1712.5 meters",
      "YEAR,MO,DY,HR,T2M,PS",
      "2020,3,14,12,21.5,82.9",
    ]);
    expect(records[0]).toMatchObject({
      modelledBy: "nasa-power",
      site: { latDeg: -1.5, lonDeg: 36.75 },
      sensor: { heightM: 1712.5 },
      pressureHpa: [829],
    });
  });

  it("knows that OpenWeather's pressure is at sea level", async () => {
    const { records } = await read(["dt,dt_iso,temp,pressure", "1584187200,2020-03-14 12:00:00 +0000 UTC,283.1,1015"]);
    expect(records[0]).toMatchObject({ timeMs: [NOON], pressureHpa: [NaN], seaLevelPressureHpa: [1015] });
  });

  it("knows that rp5's P is at sea level, in millimetres of mercury", async () => {
    const lines = ["Local time in Tver;T;Po;P;Pa;U;DD;Ff", "14.03.2020 15:00;2.5;750.06;765.06;0.3;80;Calm;0"];
    const { records } = await read(lines, { utcOffsetHours: 3 });
    expect(records[0]).toMatchObject({ timeMs: [NOON], pressureHpa: near(1000), seaLevelPressureHpa: near(1020) });
  });

  it("knows that NOAA's Local Climatological Data keep local time", async () => {
    const lines = ["DATE,HourlyDryBulbTemperature,HourlyStationPressure", "2020-03-14T05:00:00,70,27.35"];
    expect((await read(lines)).faults.join()).toContain("--utc-offset");
    expect(await timesOf(lines, { utcOffsetHours: -7 })).toEqual([NOON]);
  });

  it.each([
    ["5", "343", true],
    ["5", "223", false],
    ["U", "343", true],
    ["U", "223", false],
  ])("reads GHCNh's code %s by its source, %s", async (code, source, isKept) => {
    const { records } = await read([
      "STATION|DATE|station_level_pressure|temperature|temperature_Quality_Code|temperature_Source_Code",
      `X|2020-03-14T12:00:00|1000|10|${code}|${source}`,
    ]);
    expect(records[0].temperatureK).toEqual(near(isKept ? 283.15 : NaN));
  });

  it("names a station in GHCNh's list that has no WMO number or airport code", async () => {
    const { records } = await read(["GHCN_ID,LATITUDE,LONGITUDE,ELEVATION,WMO_ID,ICAO", "XXW00012345,17.5,-61.8,5,,"]);
    expect(records[0].site.id).toBe("XXW00012345");
  });
});

describe("a table that is not what it seems", () => {
  const recognises = (lines: string[]) => csv.recognises(fileOf(`${lines.join("\n")}\n`).bytes, "table.csv");

  it("takes a sun photometer's files for neither stations nor weather", () => {
    const [place, at] = ["Site_Latitude(Degrees),Site_Longitude(Degrees)", "14:03:2020,12:00:00"];
    const time = "Date(dd:mm:yyyy),Time(hh:mm:ss)";
    expect(recognises([`${time},Precipitable_Water(cm),AERONET_Site_Name,${place}`, `${at},2.1,Bay,5,100`])).toBe(
      false,
    );
    expect(recognises([`${time},AOD_500nm-Rayleigh,Pressure(hPa),${place}`, `${at},0.1,1001,5,100`])).toBe(false);
  });

  it("warns where readings under unknown headings are read only as a station list", async () => {
    const rows = Array.from({ length: 24 }, (_, hour) => `ABCD,2020-03-14,${hour},5,100,${1000 + hour}`);
    expect((await read(["station,date,hour,lat,lon,Baro", ...rows])).faults.join()).toContain("only as a station list");
  });
});

it("takes the name and the height of a Vaisala station from above its levels", async () => {
  const { records } = await read([
    "Station name                       \tHilltop",
    "Balloon release date and time      \t2020-03-14T11:15:00",
    "Release point latitude             \t40.5°N",
    "Release point longitude            \t105.1°W",
    "Release point height from sea level\t1500.5 m",
    "",
    "Elapsed time HeightMSL     P  Temp   RH",
    "           s         m   hPa    °C    %",
    "           0    1500.5 850.0   5.0 30.0",
    "         300    3050.0 700.0  -4.0 30.0",
    "         800    5600.0 500.0 -20.0 30.0",
  ]);
  expect(records[0].site).toMatchObject({ id: "Hilltop", latDeg: 40.5, lonDeg: -105.1, heightM: 1500.5 });
});
