import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { lacksSharedData, sharedPath } from "../testing/shared-data.js";
import { INPUT_FOLDER, igraFiles, stationYears, thirtyYears, zippedIgra } from "./inputs.js";
import { type Measure, measure, outputChecksum } from "./measure.js";
import { page } from "./page.js";

const script = (path: string): string[] => [process.execPath, fileURLToPath(new URL(path, import.meta.url))];
const wetdelay = (...args: string[]): string[] => [...script("../../packages/cli/bin/wetdelay.js"), ...args];
const readline = (folder: string): Record<"loop" | "events", string[]> => ({
  loop: [...script("readline-pass.js"), folder],
  events: [...script("readline-pass.js"), folder, "events"],
});

const cost = ({ seconds, megabytes }: Measure): string => `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;
const times = (a: Measure, b: Measure): string => (a.seconds / b.seconds).toFixed(2);
const inPasses = (work: Measure, { loop, events }: Record<"loop" | "events", Measure>): string =>
  `${times(work, loop)} times a readline loop (${cost(loop)}) and ${times(work, events)} times one by events (${cost(events)})`;

interface Settings {
  readonly runs: number;
  /** A shell command that reads the 70 MB file, whose path replaces `{}` or else is appended. */
  readonly peer?: string;
}

/** Each case measures, and gives its lines of the report. */
export const CASES: Readonly<Record<string, (settings: Settings) => string[] | Promise<string[]>>> = {
  igra({ runs, peer }) {
    const file = join(igraFiles(70), "0.txt");
    const shell = ["sh", "-c", peer?.includes("{}") ? peer.replaceAll("{}", '"$0"') : `${peer} "$0"`, file];
    const peerCommand: { other?: string[] } = peer ? { other: shell } : {};
    const { tm, other, ...passes } = measure(
      { tm: wetdelay("tm", file), ...readline(igraFiles(70)), ...peerCommand },
      runs,
    );
    return [
      `tm, 70 MB: ${cost(tm)}; ${inPasses(tm, passes)}`,
      ...(other ? [`the peer: ${cost(other)}; tm is ${times(other, tm)} times as fast`] : []),
    ];
  },
  large({ runs }) {
    return [igraFiles, zippedIgra].map((input) => {
      const { small, large } = measure({ small: wetdelay("tm", input(70)), large: wetdelay("tm", input(700)) }, runs);
      return `tm, 700 MB ${input === zippedIgra ? "zipped" : "plain"}: ${cost(large)}; ${times(large, small)} times 70 MB (${cost(small)})`;
    });
  },
  jobs({ runs }) {
    const withJobs = (jobs: string): string[] => wetdelay("tm", igraFiles(70, 24), "--jobs", jobs);
    const files = readdirSync(igraFiles(70, 24)).map((name) => join(igraFiles(70, 24), name));
    const quoted = (half: string[]): string =>
      wetdelay("tm", "--jobs", "1", ...half)
        .map((word) => `'${word}'`)
        .join(" ");
    // What the machine's two cores give at best.
    const halves = ["sh", "-c", `${quoted(files.slice(0, 12))} & ${quoted(files.slice(12))}; wait`];
    const { one, two, split } = measure({ one: withJobs("1"), two: withJobs("2"), split: halves }, runs);
    const isSame = outputChecksum(withJobs("1")) === outputChecksum(withJobs("2"));
    return [
      `tm, 24 files of 70 MB, two jobs: ${cost(two)}; ${times(one, two)} times as fast as one (${cost(one)}); output ${isSame ? "identical" : "DIFFERS"}`,
      `two separate processes, on half each: ${times(one, split)} times as fast as one`,
    ];
  },
  iwv({ runs }) {
    const { ten, hundred, ...passes } = measure(
      {
        ten: wetdelay("iwv", stationYears(10)),
        hundred: wetdelay("iwv", stationYears(100)),
        ...readline(stationYears(100)),
      },
      runs,
    );
    return [
      `iwv, 100 station-years: ${cost(hundred)}; ${inPasses(hundred, passes)}; ${times(hundred, ten)} times 10 station-years (${cost(ten)})`,
    ];
  },
  bufr({ runs }) {
    if (lacksSharedData || spawnSync("bufr_dump", ["-V"]).error)
      return ["BUFR: skipped, as it needs the real test data and ecCodes' bufr_dump"];
    const file = sharedPath("bufr/pdbufr_temp.bufr");
    const { tm, dump } = measure({ tm: wetdelay("tm", file), dump: ["bufr_dump", "-p", file] }, runs);
    return [`tm, BUFR: ${cost(tm)}; ${times(dump, tm)} times as fast as bufr_dump -p (${cost(dump)})`];
  },
  study({ runs }) {
    const studyOf = (stations: number): string[] =>
      wetdelay("study", thirtyYears(stations), "--out", join(INPUT_FOLDER, `results-${stations}`));
    const { ten, fifty } = measure({ ten: studyOf(10), fifty: studyOf(50) }, runs);
    return [`study, 50 stations of 30 years: ${cost(fifty)}; ${times(fifty, ten)} times 10 stations (${cost(ten)})`];
  },
  page,
  version({ runs }) {
    const { version, bare } = measure(
      { version: wetdelay("--version"), bare: [process.execPath, "-e", "0"] },
      5 * runs,
    );
    return [
      `--version: ${(1000 * version.seconds).toFixed(0)} ms; ${times(version, bare)} times node -e 0 (${(1000 * bare.seconds).toFixed(0)} ms)`,
    ];
  },
};
