import { DAY_MS, DELAY_FLAGS, HOUR_MS, MINUTE_MS } from "@wetdelay/core";
import { type AnySeriesColumn, type LineScanner, readFixedNumbers, SeriesBuilder } from "@wetdelay/io";
import { Header } from "./header.js";

/** Hour, minute, second and eight hexadecimal digits of flags. */
const SAMPLE = /^\s*(\d\d?)\s+(\d\d?)\s+(\d\d?)\s+([0-9A-F]{8})(?![0-9A-F])/i;
/** The number of slant delays, or one of them: a satellite and its four values. */
const SLANT = /^\s*(\d{1,4}|([A-Z] {0,2})?\d{1,3}(\s*-\d*\.\d+|\s+\d*\.\d+){1,5})$/i;
const WIDTH = 7;
const MISSING = -9.9;

const positive = (value = NaN): number => (value > 0 && value < 9999 ? value : NaN);

/** In a sample's confidence word, the bit for a poor delay, and the one that says that the word is missing. */
const POOR = 0x40;
const NO_CONFIDENCE = 0x8000_0000;

function flagOf(confidence = ""): number {
  const bits = Number.parseInt(confidence, 16);
  return bits < NO_CONFIDENCE && bits & POOR ? DELAY_FLAGS.poor : NaN;
}

/** One station's part of a file: a header, then samples, each followed by its slant delays. */
export class StationBlock {
  readonly header = new Header();
  readonly series: SeriesBuilder<AnySeriesColumn>;
  /** The line that names the format. */
  readonly firstLine: number;
  /** Sample lines so far, damaged ones too. */
  samplesSeen = 0;
  private readonly values = new Float64Array(7);
  private latestMs = NaN;

  constructor(file: string, firstLine: number) {
    this.firstLine = firstLine;
    const names = [
      "ztdMm",
      "ztdSigmaMm",
      "zwdMm",
      "pressureHpa",
      "temperatureK",
      "relativeHumidityPct",
      "flag",
    ] as const;
    this.series = new SeriesBuilder(file, names);
  }

  /** Takes a line, or gives the reason that it cannot. */
  read(line: LineScanner): string | undefined {
    const text = line.text();
    const sample = SAMPLE.exec(text);
    if (!sample && this.samplesSeen === 0 && this.header.sampleCount === undefined) {
      if (!line.isUnterminated) this.header.read(text);
      return undefined;
    }
    if (!sample && SLANT.test(text)) return undefined;
    this.samplesSeen++;
    if (!sample) return "it is neither a sample nor a slant delay";
    const [hour = NaN, minute = NaN, second = NaN] = sample.slice(1).map(Number);
    if (hour > 24 || minute > 59 || second > 60) return "it has no time of day";
    line.column = sample[0].length;
    // In a cut line, only a field after them shows that the values which are read are whole.
    if (!readFixedNumbers(line, WIDTH, this.values) || (line.isUnterminated && !line.hasField())) {
      return "a value is not a number, or is out of its column";
    }
    const [ztd, sigma, zwd = NaN, , pressure, temperature, humidity] = this.values;
    const zwdMm = zwd === MISSING || zwd <= -99 || zwd >= 999 ? NaN : zwd;
    const values = [
      positive(ztd),
      positive(sigma),
      zwdMm,
      ...[pressure, temperature, humidity].map(positive),
      flagOf(sample[4]),
    ];
    this.series.add("", line.line, this.dated(hour * HOUR_MS + minute * MINUTE_MS + second * 1000), values);
    return undefined;
  }

  /** Samples have only a time of day and are in order, so a step back is midnight. */
  private dated(sinceMidnightMs: number): number {
    const isFirst = Number.isNaN(this.latestMs);
    const earlierMs = isFirst ? this.header.startMs : this.latestMs;
    const dayMs = Math.floor(earlierMs / DAY_MS) * DAY_MS;
    const timeMs = dayMs + sinceMidnightMs;
    this.latestMs = timeMs < earlierMs - (isFirst ? 12 : 1) * HOUR_MS ? timeMs + DAY_MS : timeMs;
    return this.latestMs;
  }
}
