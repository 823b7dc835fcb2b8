import { describe, expect, it } from "vitest";
import { AT, LATER, read } from "./read.js";

const one = (header: string, cells: string, options = {}) => read([`time;${header}`, `${AT};${cells}`], options);

describe("units", () => {
  it.each([
    ["Pressure [Pa]", "100000", "pressureHpa", 1000],
    ["pressure", "10132", "pressureHpa", 1013.2],
    ["pressure_dapa", "10132", "pressureHpa", 1013.2],
    ["pressure", "100.5", "pressureHpa", 1005],
    ["Station pressure in inHg", "29.92", "pressureHpa", 1013.21],
    ["P (mmHg)", "760", "pressureHpa", 1013.25],
    ["pressure", "1,013", "pressureHpa", 1013],
    ["ps_hpa", "1.013,2", "pressureHpa", 1013.2],
    ["ps_hpa", "１０１３．２", "pressureHpa", 1013.2],
    ["ps_hpa", "999.9", "pressureHpa", 999.9],
    ["tmpf", "50", "temperatureK", 283.15],
    ["AirTemp_degC_Avg", "−2,5", "temperatureK", 270.65],
    ["temperature", "300", "temperatureK", 300],
    ["temperature", "0", "temperatureK", 273.15],
    ["temperature", "50 °F", "temperatureK", 283.15],
    ["ZTD", "2.345", "ztdMm", 2345],
    ["ZWD", "0.25", "zwdMm", 250],
    ["ZTD;sigma", "2.3456;0.0012", "ztdSigmaMm", 1.2],
    ["ts_k;RH", "300;0.45", "relativeHumidityPct", 45],
  ])("reads %s: %s", async (header, cells, name, value) => {
    expect((await one(header, cells)).records[0][name][0]).toBeCloseTo(value, 1);
  });

  it.each([
    ["ps_hpa", "100000", /said to be in hPa.*pressure_pa=ps_hpa/],
    ["ts_k", "25", /said to be in K.*temperature_c=ts_k/],
    ["zwd_mm", "0.25", /said to be in mm/],
    ["temperature", "50", /°C .* or °F/],
    ["pressure;temperature", "29.9;30", /°C .* or °F/],
    ["zwd", "25", /mm .* or cm/],
    ["pressure", "3013", /fit no usual one.*--columns/],
    ["ps_hpa;height_m", "900;1,013", /--decimal/],
    ["temp;temperature", "20;21", /both "temp" and "temperature"/],
  ])("does not guess %s: %s", async (header, cells, cause) => {
    const { records, said } = await one(header, cells);
    expect(records).toEqual([]);
    expect(said).toEqual([expect.stringMatching(cause)]);
  });

  it("says that it takes a bare temperature for °C", async () => {
    expect((await one("ps_hpa;temp", "1000;25")).said).toEqual([
      expect.stringMatching(/^note.*°C.*temperature_f=temp/),
    ]);
  });

  it("takes the decimal mark from the option or from other cells", async () => {
    expect((await one("ps_hpa;height_m", "900;1,013", { decimal: "." })).records[0].sensor.heightM).toBe(1013);
    expect((await one("ps_hpa;height_m", "900,5;1.013")).records[0].sensor.heightM).toBe(1013);
  });
});

describe("--columns", () => {
  it.each([
    [{ ps_hpa: "Baro", ts_k: "Outside" }, 283.15],
    [{ pressure: "baro", temperature_f: "outside" }, 260.93],
  ])("takes %o", async (columns, temperatureK) => {
    const [record] = (await one("Baro;Outside", "1000;10", { columns })).records;
    expect(record.pressureHpa).toEqual([1000]);
    expect(record.temperatureK[0]).toBeCloseTo(temperatureK, 2);
  });

  it("lets a heading's unit stand beside our own name", async () => {
    const { records } = await one("Outside (°F)", "50", { columns: { ts_k: "Outside (°F)" } });
    expect(records[0].temperatureK).toEqual([283.15]);
  });

  it("names an unknown key and an absent heading", async () => {
    expect((await one("a", "1", { columns: { presure: "a" } })).said[0]).toMatch(/unknown key "presure".*ps_hpa/);
    expect((await one("rh", "1", { columns: { pressure: "Baro" } })).said[0]).toMatch(
      /"Baro", which is not in the header/,
    );
  });

  it.each(["slp", "MSLP (hPa)", "QNH", "altimeter", "Sea level pressure", "pressure_msl", "Relative Pressure"])(
    "never takes %s for station pressure",
    async (heading) => {
      const { records, said } = await one(`${heading};ts_k`, "1013;300", { columns: { pressure: heading } });
      expect(records[0].pressureHpa).toEqual([NaN]);
      expect(said).toEqual([expect.stringMatching(/^warning.*sea level/)]);
    },
  );
});

describe("cells and rows", () => {
  it.each(["NA", "NaN", "-999", "-9999.0", "-99.9", "999.9", "", "M", "--", "#N/A"])(
    "takes %j as missing",
    async (code) => {
      const { records, said } = await read(["time,ps_hpa,temp_c", `${AT},1000,${code}`, `${LATER},1000,20`]);
      expect(records[0].temperatureK).toEqual([NaN, 293.15]);
      expect(said).toEqual([]);
    },
  );

  it.each(["1000,2o", "1000,85", "1000,0x10", "1000,20,5", '"1000,20'])(
    "warns of %s and keeps the rest",
    async (cells) => {
      const { records, said } = await read(["time,ps_hpa,temp_c", `${AT},${cells}`, `${LATER},1000,20`]);
      expect(records[0].temperatureK.filter(Number.isFinite)).toEqual([293.15]);
      expect(said).toEqual([expect.stringMatching(/^warning 2/)]);
    },
  );

  it.each([
    ["a title and blank rows", `Weather, 2020\n,,\ntime,pressure,temp_c\n\n${AT},1000,20\n,,\n`],
    ["a row of units", `"TOA5","x"\n"TIMESTAMP","BP","Temp"\n"TS","kPa","Deg F"\n"","Avg","Smp"\n"${AT}",100,68\n`],
    ["line breaks in quotes", `time,"Pressure\n(hPa)",remark,temp_c\n${AT},1000,"a,\nb",20\n`],
    ["blanks for delimiters", `# time ps_hpa temp_c\n${AT}   1000  20\n`],
    ["no last line end", `time\tps_hpa\ttemp_c\r\n${AT}\t1000\t20`],
  ])("reads %s", async (_, text) => {
    const { records, said } = await read(text);
    expect(records).toMatchObject([{ pressureHpa: [1000], temperatureK: [293.15] }]);
    expect(said.filter((problem) => !problem.startsWith("note"))).toEqual([]);
  });

  it("reads a block of stations above the weather", async () => {
    const { records } = await read(["station,lat,lon", "A,1,2", "", "time,ps_hpa,temp_c", `${AT},1000,20`]);
    expect(records).toMatchObject([{ site: { id: "A", latDeg: 1 } }, { pressureHpa: [1000] }]);
  });

  it("gives no shorter number from a cut line", async () => {
    const whole = `time,ps_hpa,temp_c\n${AT},1000,20.50\n${LATER},1000,21.25\n2020-03-14T14:00Z,1000,22.75`;
    for (const lost of [1, 2, 3, 4, 6, 8, 15]) {
      const { records, said } = await read(whole.slice(0, -lost));
      expect(records[0].temperatureK).toEqual([293.65, 294.4]);
      expect(said).toEqual([expect.stringMatching(/^error 4.*cut/)]);
    }
  });

  it("counts the warnings that it does not list", async () => {
    const { said } = await read(["ts_k,tm_k", ...Array(130).fill("300,")]);
    expect(said).toHaveLength(101);
    expect(said.at(-1)).toMatch(/^warning 131: 30 more/);
  });
});
