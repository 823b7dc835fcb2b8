import { type DelaySeries, InputError, problem, type WeatherSeries } from "@wetdelay/core";
import { delayRecords, type Emit, type LineParser, type LineScanner, weatherRecords } from "@wetdelay/io";
import { StationBlock } from "./station-block.js";

/** The line that starts each station's part of a file. */
export const FIRST_LINE = /^ {0,4}COST-716\s+V ?\d/im;
const END_LINE = /^\s*-{10,}$/;

/** A parser that follows a file from station to station. */
export function cost716Parser(file: string, emit: Emit<DelaySeries | WeatherSeries>): LineParser {
  const warn = (line: number, cause: string): void => emit(problem("warning", { file, line }, cause));
  let block: StationBlock | undefined;
  let hasStarted = false;
  let isSkipping = false;

  function read(line: LineScanner): void {
    const text = line.text();
    const isStart = FIRST_LINE.test(text);
    if (isStart || END_LINE.test(text)) {
      closeBlock();
      if (isStart) block = new StationBlock(file, line.line);
      hasStarted ||= isStart;
      isSkipping = false;
    } else if (block) {
      const fault = block.read(line);
      if (fault && line.isUnterminated) throw new InputError("the file is cut short inside this line", line.line);
      if (fault) warn(line.line, `the line is skipped: ${fault}`);
      if (block.series.isFull) flush();
    } else if (hasStarted && line.isUnterminated && ("COST-716 V".startsWith(text) || text.startsWith("-"))) {
      throw new InputError("the file is cut short inside this line", line.line);
    } else if (!isSkipping && (hasStarted || /\d\.\d/.test(text))) {
      warn(line.line, "the lines from here to the next station are skipped: no COST-716 line starts them");
      isSkipping = true;
    }
  }

  function closeBlock(): void {
    if (!block) return;
    const { header, samplesSeen, firstLine } = block;
    const { sampleCount = -1 } = header;
    if (sampleCount >= 0 && samplesSeen !== sampleCount) {
      warn(firstLine, `the station has ${samplesSeen} samples, and its header says ${sampleCount}`);
    }
    flush();
    block = undefined;
  }

  function flush(): void {
    if (!block) return;
    const { site, startMs, centre } = block.header;
    for (const station of block.series.take()) {
      if (!site || Number.isNaN(startMs)) {
        warn(block.firstLine, `the station is skipped: its header has no ${site ? "date" : "station code"}`);
        continue;
      }
      const delays = delayRecords(station, site).map((run) => (centre ? { ...run, centre } : run));
      const records = [...delays, ...weatherRecords(station, { site, fromDelayFile: true })];
      if (records[0]?.kind !== "delays") warn(block.firstLine, `every delay of ${site.id} is missing`);
      for (const record of records) emit(record);
    }
  }

  function end(lastLine: number): void {
    if (!hasStarted) throw new InputError("this is not a COST-716 file: no line says so");
    if (block && block.samplesSeen < (block.header.sampleCount ?? 1)) {
      throw new InputError("the file is cut short: its last station lacks samples", lastLine);
    }
    closeBlock();
  }

  return { read, flush, end };
}
