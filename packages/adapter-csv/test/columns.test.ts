import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { csv } from "../src/index.js";
import { AT, fileOf, LATER, NOON, near, read } from "./read.js";
import { SAMPLES } from "./samples.js";

describe("--header", () => {
  const header = ["time", "sea_level_pressure", "temperature", "-", "ztd"];
  const rows = [`${AT},101300,300,51.2,2.5`, `${LATER},101250,301,50.9,2.501`];
  const expected = [{ ztdMm: [2500, 2501] }, { pressureHpa: [NaN, NaN], seaLevelPressureHpa: [1013, 1012.5] }];

  it.each([",", ";", "\t", "  "])("names the columns between %j", async (delimiter) => {
    const { records, said } = await read(["A title", ...rows.map((row) => row.replaceAll(",", delimiter))], { header });
    expect(records).toMatchObject(expected);
    expect(said).toEqual([]);
  });

  it.each(["fecha,presion,temperatura,IWV,ZTD", "a,b,c,d,e"])("replaces %s, and says so", async (own) => {
    const { records, said } = await read([own, ...rows], { header });
    expect(records).toMatchObject(expected);
    expect(said).toEqual([expect.stringMatching(/^note 1: --header replaces/)]);
  });

  it("passes over a delimiter at the end of each row", async () => {
    expect(
      (
        await read(
          rows.map((row) => `${row},`),
          { header },
        )
      ).records,
    ).toMatchObject(expected);
  });

  it("keeps the unit of a header that it replaces", async () => {
    const { records } = await read(["when,Temp (°F)", `${AT},32`], { header: ["time", "temperature"] });
    expect(records[0].temperatureK).toEqual([273.15]);
  });

  it.each([
    ["station,lat,lon", "A,10,20"],
    ["station,lat,lon,height_m,name", "A,10,20,30,B"],
  ])("leaves a list headed %s alone", async (...lines) => {
    expect((await read(lines, { header })).records).toMatchObject([{ site: { id: "A", latDeg: 10 } }]);
  });

  it("refuses another number of columns", async () => {
    expect((await read(rows, { header: ["time", "ztd"] })).said).toEqual([
      "error 1: --header names 2 columns, and the rows have 5",
    ]);
  });

  it("loses no row, whatever the order of the columns", async () => {
    const cells = {
      time: (n) => new Date(NOON + n * 60_000).toISOString(),
      ztd_mm: (n) => 2400 + n,
      "-": () => "x",
      ps_hpa: () => 999.5,
    };
    const orders = fc.shuffledSubarray(Object.keys(cells), { minLength: 4 });
    const property = fc.asyncProperty(orders, fc.integer({ min: 1, max: 12 }), async (names, length) => {
      const lines = Array.from({ length }, (_, n) => names.map((name) => cells[name](n)).join(";"));
      expect((await read(lines, { header: names })).records[0].ztdMm).toEqual(lines.map((_, n) => 2400 + n));
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

it.each([
  ["ABMF_12.csv", "ABMF"],
  ["x/ZIMM00CHE.csv", "ZIMM00CHE"],
  ["BRAZ_2020.xlsx/Sheet1", "BRAZ"],
  ["book.xlsx/BRAZ", "BRAZ"],
  ["GNSS_ztd.csv", ""],
  ["2020_ztd.csv", ""],
  ["data.csv", ""],
])("takes the station of the delays in %s to be %j", async (name, id) => {
  expect((await read(["time,ztd_mm", `${AT},2400`], { name })).records[0].site.id).toBe(id);
});

it("does not take a status headed stat for a station", async () => {
  expect((await read(["time,ztd_mm,stat", `${AT},2400,1`, `${LATER},2400,2`])).records).toMatchObject([
    { site: { id: "" } },
  ]);
});

describe("pressure at sea level", () => {
  it.each([
    ["MSLP (hPa)", "1013", {}, "seaLevelPressureHpa"],
    ["QNH", "1013", {}, "altimeterHpa"],
    ["altimeter_inHg", "29.9139", {}, "altimeterHpa"],
    ["Baro", "101300", { sea_level_pressure: "Baro" }, "seaLevelPressureHpa"],
    ["pressure", "101300", { altimeter_pa: "pressure" }, "altimeterHpa"],
  ])("reads %s", async (heading, cell, columns, name) => {
    const { records, said } = await read([`time,${heading},ts_k`, `${AT},${cell},300`], { columns });
    expect(records).toMatchObject([{ pressureHpa: [NaN], [name]: near(1013) }]);
    expect(said).toEqual([]);
  });

  it("does not let it stop a table that has station pressure", async () => {
    const { records, faults } = await read(["time,ps_hpa,slp,ts_k", `${AT},1000,132,300`]);
    expect([records[0].pressureHpa, faults]).toEqual([[1000], []]);
  });

  it("does not take the h of an unread column in hPa for a height", async () => {
    expect((await read(["time,ztd_mm,tendency_hPa", `${AT},2400,1`])).faults).toEqual([]);
  });

  it("does not take a height headed msl for it", async () => {
    const { records, faults } = await read(["time,ztd_mm,msl", `${AT},2400,1000`]);
    expect(records).toHaveLength(1);
    expect(faults).toEqual([expect.stringMatching(/"msl" looks like a height/)]);
  });
});

it("lets --columns for one table leave the others as they are", async () => {
  const columns = { z: "HEIGHT", pressure_dapa: "PRESSURE", time: "MESS_DATUM", clock: "times" };
  for (const lines of [
    ["station,lat,lon,height", "A,10,20,30"],
    ["time,pressure,temp_c,height", `${AT},1000,20,30`],
    SAMPLES.dwd,
    SAMPLES.raider,
  ]) {
    const { records, faults } = await read(lines, { columns });
    expect([records, faults]).toEqual([(await read(lines)).records, []]);
  }
});

describe("what was read", () => {
  it("is told once, with units, and what was not", async () => {
    const { tables } = await read(["# Elevation: 111 m", "Time (UTC+8),P [kPa],wind", "2020-03-14 20:00,100,3"]);
    expect(tables).toEqual([
      [
        { heading: "Time (UTC+8)", readAs: "time", unit: "UTC+8" },
        { heading: "P [kPa]", readAs: "pressure", unit: "kPa" },
        { heading: "wind" },
        { heading: "Elevation (above the header)", readAs: "height", unit: "m above sea level" },
      ],
    ]);
  });

  it.each([
    ["Antenna Hgt", "height"],
    ["Höhe", "height"],
    ["gps_seconds", "time"],
    ["ZTD_corr", "correction"],
    ["dzwd", "correction"],
  ])("warns of %s", async (heading, what) => {
    const lines = [`time,ztd_mm,${heading}`, `${AT},2400,5`];
    expect((await read(lines)).problems).toMatchObject([{ severity: "warning", topic: `unread-${what}` }]);
    expect((await read(lines, { columns: { skip: `other+${heading}` } })).said).toEqual([]);
  });

  it.each(["Wind (km/h)", "speed km/h", "cloud_height", "sunshine hours", "local time", "year", "RMS_ERROR"])(
    "says nothing of %s",
    async (heading) => {
      expect((await read([`time,ztd_mm,${heading}`, `${AT},2400,5`])).said).toEqual([]);
    },
  );
});

describe("positions", () => {
  // On the equator at 90° east, Y is the semi-major axis plus the height.
  it("come from X, Y and Z", async () => {
    const { records } = await read(["site,X (m),Y (m),Z (m)", "A,0,6378237,0"]);
    expect(records[0].site).toEqual({ id: "A", latDeg: 0, lonDeg: 90, ellipsoidHeightM: expect.closeTo(100, 6) });
    expect((await read(["site,x,y,z", "A,500000,4000000,100"])).said[0]).toMatch(/^error.*not Earth-centred/);
  });

  it("have an ellipsoidal height where X, Y and Z say so", async () => {
    const { records } = await read(["site,Hgt(m),X,Y,Z", "A,100.1,0,6378237,0"]);
    expect(records[0].site).toEqual({ id: "A", latDeg: 0, lonDeg: 90, ellipsoidHeightM: 100.1 });
  });

  it("are radians where X, Y and Z say so, and refused where that stays open", async () => {
    const shown = await read(["site;Lat;Lon;X_ECEF;Y_ECEF;Z_ECEF", "A;0.0;1.5707963;0;6378237;0"]);
    expect(shown.records[0].site.lonDeg).toBeCloseTo(90, 4);
    const lines = ["site,lat,lon", "A,0.7853982,-0.5235988"];
    expect((await read(lines)).said).toEqual([expect.stringMatching(/^error.*radians.*lat_rad=lat/)]);
    expect((await read(lines, { columns: { lat_rad: "lat" } })).records[0].site).toMatchObject({
      latDeg: expect.closeTo(45, 4),
      lonDeg: expect.closeTo(-30, 4),
    });
    expect((await read(lines, { columns: { lat_deg: "lat" } })).records[0].site.latDeg).toBe(0.7853982);
    expect((await read(["site,lat,lon,x,y,z", "A,10,20,0,6378237,0"])).said[0]).toMatch(/^error.*not where X/);
  });

  it.each([
    ["h", "ellipsoidHeightM", /above the ellipsoid/],
    ["H", "heightM", /above sea level/],
    ["Height (m)", "heightM", /above sea level/],
    ["H_ellips", "ellipsoidHeightM", /^$/],
    ["height_m", "heightM", /^$/],
  ])("say which height %s is", async (heading, name, note) => {
    const { records, said } = await read([`STAT;LAT;LONG;${heading}`, "A;50;8;159"]);
    expect(records[0].site[name]).toBe(159);
    expect(said[0] ?? "").toMatch(note);
  });

  it.each([
    ["# Latitude: 50.5", "# Longitude: -8.25", "# Elevation: 111 m"],
    ["Site: A, Lat = 50.5 N, Lon = 8.25 W, Alt = 111"],
    ['"Latitude","50.5"', '"Longitude","-8.25"', '"Elevation (m)","111"', "Sensor height: 2 m"],
    ["Source,Latitude,Longitude,Elevation", "model,50.5,-8.25,111"],
  ])("are read above the header: %s", async (...above) => {
    const { records, faults } = await read([...above, "time,ps_hpa,ts_k", `${AT},1000,300`]);
    expect(records).toMatchObject([
      { site: { latDeg: 50.5, lonDeg: -8.25 }, sensor: { heightM: 111 }, pressureHpa: [1000] },
    ]);
    expect(faults).toEqual([]);
  });
});

describe("seconds of the day", () => {
  const timesOf = async (heading, cells, options) =>
    read([`date,${heading},ztd_mm`, ...cells.map((cell) => `2020-03-14,${cell},2400`)], options);

  it("are known by their heading, or by values that are no hhmmss", async () => {
    expect((await timesOf("sod", [43_200], { columns: { clock: "sod" } })).records[0].timeMs).toEqual([NOON]);
    expect((await timesOf("time", [43_200, 46_800])).records[0].timeMs).toEqual([NOON, NOON + 3_600_000]);
  });

  it.each([[[43_200]], [[60, 70, 80, 1390]]])("are not guessed from %j", async (cells) => {
    expect((await timesOf("time", cells)).said).toEqual([expect.stringMatching(/^error.*sod=time/)]);
  });
});

describe("a correction to the wet delay", () => {
  it("is added, and the parts give the total", async () => {
    const { records } = await read(["time zhd zwd dzwd", `${AT} 2.28 0.100 -0.0020`]);
    expect(records).toMatchObject([{ ztdMm: [2378], zwdMm: [98] }]);
  });

  it("shows delays that were never estimated", async () => {
    expect((await read(["time,zhd,zwd,dzwd", `${AT},2.28,0.1,0.0`, `${LATER},2.28,0.1,0.0`])).said[0]).toMatch(
      /^error.*a priori/,
    );
  });
});

describe("a temperature with no unit", () => {
  it("is refused beside other American units", async () => {
    expect((await read(["time,temp,Wind (mph)", `${AT},28,5`])).said[0]).toMatch(/^error.*°C .* or °F/);
  });

  it.each([
    ["01", 45, 1],
    ["07", -45, 1],
    ["07", 45, 0],
    ["01", 5, 0],
  ])("of 28 in month %s at %i° gives %i warning", async (month, lat, count) => {
    const { faults } = await read(["time,lat,lon,temp", `2020-${month}-14T12:00Z,${lat},10,28`]);
    expect(faults).toEqual(Array(count).fill(expect.stringMatching(/may be °F/)));
  });
});

it.each([
  [
    "wann;baro;draussen\n14.03.2020 12:00;1008,2;25,5",
    /^a table whose headings.*"wann", "baro", "draussen".*--columns/,
  ],
  [
    `${AT},1008,25\n${LATER},1009,26`,
    /^a table of 3 columns with no header.*--header time,pressure,temperature, which is only an example$/,
  ],
  ["2020 74 1008.2\n2020 75 1009.1", /--header/],
  [`time,pwv\n${AT},25`, /--reference/],
  ["Dear reader, this is a letter.\nIt has 2 lines, and no more.", /^none$/],
  ['{"a": [1, 2,\n3, 4]}', /^none$/],
])("describes %j", (text, phrase) => {
  expect(csv.describe(fileOf(`${text}\n`).bytes, "a.txt") ?? "none").toMatch(phrase);
});
