import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { crc32, deflateRawSync, gunzipSync } from "node:zlib";
import { airAt, truthOf } from "../synthetic/atmosphere.js";
import { normalNumbers, tropicalClimate } from "../synthetic/climate.js";
import { igraSounding, sinexTroFile } from "../synthetic/formats.js";
import { lacksSharedData, sharedPath } from "../testing/shared-data.js";

const MINUTE_MS = 60_000;
const HALF_DAY_MS = 720 * MINUTE_MS;
const YEAR_MS = 365 * 2 * HALF_DAY_MS;
/** Profiles repeat after four years, which keeps the seasons in step and generation quick. */
const DISTINCT_SOUNDINGS = 2922;
const WIND_ONLY_LEVEL = "30  1230  -9999  3600 -9999 -9999 -9999   245    62 \n";

export const INPUT_FOLDER = join(tmpdir(), "wetdelay-bench");

/** A folder of inputs, generated on first use and then kept. */
function cached(name: string, fill: (folder: string) => void): string {
  const folder = join(INPUT_FOLDER, name);
  if (existsSync(folder)) return folder;
  console.error(`Generating ${folder}`);
  rmSync(`${folder}.part`, { recursive: true, force: true });
  mkdirSync(`${folder}.part`, { recursive: true });
  fill(`${folder}.part`);
  renameSync(`${folder}.part`, folder);
  return folder;
}

const siteOf = (index: number): Parameters<typeof tropicalClimate>[0] => ({
  latDeg: 2 + (index % 10),
  lonDeg: 100 + Math.floor(index / 10),
  heightM: 10 + 20 * (index % 7),
  seasonK: 0.5 + (index % 4) / 2,
  seed: index + 1,
});

interface RecordShape {
  readonly soundings: number;
  readonly levels: number;
  readonly windLevels: number;
}

function writeIgra(path: string, index: number, { soundings, levels, windLevels }: RecordShape): void {
  const station = { ...siteOf(index), id: `SYNTHETIC${String(index).padStart(2, "0")}` };
  const climate = tropicalClimate(station);
  const noise = normalNumbers(index);
  const bodies: string[] = [];
  const file = openSync(path, "w");
  for (let count = 0; count < soundings; count++) {
    const timeMs = Date.UTC(1900, 0, 1) + count * HALF_DAY_MS;
    if (count < DISTINCT_SOUNDINGS) {
      const all = truthOf(climate(timeMs)).levels;
      const kept = Array.from(
        { length: levels },
        (_, level) => all[Math.floor((level * all.length) / levels)] ?? [],
      ).flat();
      const text = igraSounding(
        station,
        timeMs,
        timeMs,
        kept.map((level) => ({ ...level, dewPointK: level.dewPointK - Math.abs(noise()) })),
      );
      bodies.push(text.slice(text.indexOf("\n") + 1) + WIND_ONLY_LEVEL.repeat(windLevels));
    }
    const header = igraSounding(station, timeMs, timeMs - 45 * MINUTE_MS, []);
    writeSync(
      file,
      header.slice(0, 32) +
        String(levels + windLevels).padStart(4) +
        header.slice(36) +
        bodies[count % DISTINCT_SOUNDINGS],
    );
  }
  closeSync(file);
}

/** Half a year of Vienna's soundings, of 2015, repeated under other years. */
function writeRealIgra(path: string, index: number, years: number): void {
  const text = gunzipSync(readFileSync(sharedPath("igra/AUM00011035-data.txt.gz"))).toString("latin1");
  const file = openSync(path, "w");
  for (let year = 1980; year < 1980 + years; year++)
    writeSync(file, text.replaceAll("#AUM00011035 2015", `#AUM000${11035 + index} ${year}`));
  closeSync(file);
}

/** What the files of {@link igraFiles} hold. */
export const IGRA_TEXT = lacksSharedData ? "synthetic" : "real";
const BYTES_PER_YEAR = 1_833_592;

/**
 * Files of 1.83 MB for each year: real text where the test data is there. Without it they are like a modern record,
 * with 100 levels of temperature and humidity and 50 of wind alone.
 */
export function igraFiles(years: number, files = 1): string {
  return cached(`igra-${IGRA_TEXT}-${files}x${years}`, (folder) => {
    const record = { soundings: Math.round((years * BYTES_PER_YEAR) / (150 * 53 + 72)), levels: 100, windLevels: 50 };
    for (let index = 0; index < files; index++) {
      const path = join(folder, `${index}.txt`);
      if (lacksSharedData) writeIgra(path, index, record);
      else writeRealIgra(path, index, years);
    }
  });
}

/** One such file in a zip, as NOAA serves it. */
export function zippedIgra(years: number): string {
  return cached(`igra-${IGRA_TEXT}-${years}-zip`, (folder) => {
    const plain = readFileSync(join(igraFiles(years), "0.txt"));
    const packed = deflateRawSync(plain);
    const fields = (...values: [value: number, bytes: number][]): Buffer =>
      Buffer.concat(values.map(([value, bytes]) => Buffer.from(Uint32Array.of(value).buffer, 0, bytes)));
    const name = Buffer.from("0.txt");
    // Version, flags, method, time and date, checksum, the two sizes, and the lengths of the name and the extras.
    const entry = fields(
      [20, 2],
      [0, 2],
      [8, 2],
      [0, 4],
      [crc32(plain), 4],
      [packed.length, 4],
      [plain.length, 4],
      [name.length, 2],
      [0, 2],
    );
    const member = Buffer.concat([fields([0x04034b50, 4]), entry, name, packed]);
    const directory = Buffer.concat([fields([0x02014b50, 4], [20, 2]), entry, Buffer.alloc(14), name]);
    const end = fields([0x06054b50, 4], [0, 4], [1, 2], [1, 2], [directory.length, 4], [member.length, 4], [0, 2]);
    writeFileSync(join(folder, "0.zip"), Buffer.concat([member, directory, end]));
  });
}

/** Thirty years of two soundings a day, with 25 levels each. */
export function thirtyYears(stations: number): string {
  return cached(`study-${stations}`, (folder) => {
    for (let index = 0; index < stations; index++)
      writeIgra(join(folder, `${index}.txt`), index, { soundings: 21_915, levels: 25, windLevels: 0 });
  });
}

/** For each station, a year of five-minute delays in SINEX_TRO and of five-minute weather in CSV. */
export function stationYears(stations: number): string {
  return cached(`gnss-${stations}`, (folder) => {
    const climate = tropicalClimate(siteOf(0));
    const epochs = Array.from({ length: YEAR_MS / (5 * MINUTE_MS) }, (_, step) => {
      const timeMs = Date.UTC(2021, 0, 1) + step * 5 * MINUTE_MS;
      const air = climate(timeMs);
      const weather = `${new Date(timeMs).toISOString().slice(0, 19)}Z,${air.pressureHpa.toFixed(1)},${(airAt(air, 0).temperatureK - 273.15).toFixed(1)},${Math.round(2.8 * air.vapourHpa)}`;
      return { timeMs, ztdMm: 2.283 * air.pressureHpa + 0.0049 * air.vapourHpa * air.vapourScaleM, weather };
    });
    const delays = sinexTroFile({ ...siteOf(0), id: "NAME" }, 5, epochs);
    for (let index = 0; index < stations; index++) {
      const id = `S${String(index).padStart(3, "0")}`;
      writeFileSync(join(folder, `${id}.tro`), delays.replaceAll("\n NAME", `\n ${id}`));
      writeFileSync(
        join(folder, `${id}.csv`),
        `station,time,pressure_hpa,temperature_c,rh_pct\n${epochs.map(({ weather }) => `${id},${weather}\n`).join("")}`,
      );
    }
  });
}
