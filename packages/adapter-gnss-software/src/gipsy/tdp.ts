import { type Adapter, counted, type DelaySeries, InputError } from "@wetdelay/core";
import { defineAdapter, type Emit, headText, type LineParser, type LineScanner, scanLines } from "@wetdelay/io";
import { flagUnconverged } from "../shared/convergence.js";
import { Reporter } from "../shared/reporter.js";
import { type Solution, Solutions } from "../shared/solutions.js";
import { j2000Ms } from "../shared/times.js";
import { Track } from "../shared/track.js";
import { DryDelays } from "./dry-delays.js";
import { ParameterNames } from "./parameter.js";

/** Time, nominal value, value, error, and a name of GipsyX or of GIPSY-OASIS. */
const ROW =
  /^[ \t]{0,9}-?\d{1,10}(?:\.\d*)?(?:[ \t]{1,20}[-+.\d][-+.\dE]{0,30}){3}[ \t]{1,20}(?:\.(?:Station|Satellite|Earth)\.|(?:WET|DRY)ZTROP|TRPAZ|STA (?:BIAS|[XYZ] )|PB GPS)/im;
const NOT_ESTIMATED = "wet delays that have no error are nominal values, not estimates, and are left out";
const WET_ONLY =
  "the file has no dry delay, so its wet delay is used as it is: that is only as good as the nominal dry delay of the run, and a barometer cannot correct it; add the DRYZTROP or Trop.DryZ lines to get the total";

function entryOf<Entry>(entries: Map<string, Entry>, id: string, Kind: new () => Entry): Entry {
  const entry = entries.get(id) ?? new Kind();
  entries.set(id, entry);
  return entry;
}

class TdpParser implements LineParser {
  private readonly emit: Emit<DelaySeries>;
  private readonly reporter: Reporter;
  private readonly wet: Solutions;
  private readonly dry = new Map<string, DryDelays>();
  private readonly tracks = new Map<string, Track>();
  private readonly names = new ParameterNames();
  private latestMs = NaN;
  private hasEstimate = false;

  constructor(file: string, emit: Emit<DelaySeries>) {
    this.emit = emit;
    this.reporter = new Reporter(file, emit);
    this.wet = new Solutions(file);
  }

  read(line: LineScanner): void {
    if (line.takes("#")) return;
    const timeMs = j2000Ms(line.number());
    line.skipField();
    const valuesColumn = line.column;
    line.skipField();
    line.skipField();
    if (Number.isNaN(timeMs) || !line.hasField()) {
      this.reporter.skip(line, "it is not a time, a nominal value, a value, an error and a name");
      return;
    }
    const parameter = this.names.read(line);
    if (!parameter) return;
    const { station, part, unitM } = parameter;
    line.column = valuesColumn;
    const valueM = line.number() * unitM;
    const sigmaM = line.number();
    // An epoch's dry delay can follow its wet one, so a piece ends between epochs.
    if (timeMs !== this.latestMs && this.wet.isFull) this.flush();
    this.latestMs = timeMs;
    // In GIPSY-OASIS the station ends the line, so a cut can leave a shorter name.
    if (Number.isNaN(valueM + sigmaM) || (line.isUnterminated && station.length < 4)) {
      this.reporter.skip(line, "its value or its error is not a number");
    } else if (typeof part === "number") entryOf(this.tracks, station, Track).add(part, valueM);
    else if (part === "dry") entryOf(this.dry, station, DryDelays).add(timeMs, valueM);
    else if (sigmaM > 0) {
      this.wet.add(station, line.line, timeMs, valueM, sigmaM);
      this.hasEstimate = true;
    } else this.reporter.once("warning", line.line, "gipsy-nominal", NOT_ESTIMATED);
  }

  end(): void {
    if (!this.hasEstimate) throw new InputError("the file has no estimate of Trop.WetZ or WETZTROP, and so no delays");
  }

  flush(): void {
    const positions = new Map([...this.tracks].map(([id, track]) => [id, track.position(this.reporter)]));
    this.wet.emitTo(
      this.emit,
      ({ id }) => ({ id, ...positions.get(id) }),
      (solution) => this.complete(solution),
    );
    this.dry.clear();
    this.tracks.clear();
  }

  private complete(solution: Solution): void {
    const { id, origin, columns } = solution;
    flagUnconverged(solution);
    const dry = this.dry.get(id);
    if (!dry) {
      [columns.zwdMm, columns.ztdMm] = [columns.ztdMm, undefined];
      this.reporter.once("warning", origin.line, "gipsy-wet-only", WET_ONLY);
      return;
    }
    const lacking = dry.addTo(solution);
    if (lacking === 0) return;
    const cause = `${id} has no dry delay, and so no total, at ${counted(lacking, "epoch")}`;
    this.reporter.once("warning", origin.line, "gipsy-no-dry", cause);
  }
}

/**
 * Reads the time-dependent parameters (`.tdp`) of GipsyX and GIPSY-OASIS. The delay is `Trop.WetZ` + `Trop.DryZ`; a
 * file without the dry part gives its wet delay, with a warning. A forward filter's first epochs are flagged.
 */
export const gipsyTdp: Adapter<DelaySeries> = defineAdapter<DelaySeries>({
  format: "gipsy-tdp",
  recognises: (head) => ROW.test(headText(head).slice(0, 4000)),
  parse: (source) => scanLines(source, (emit) => new TdpParser(source.name, emit)),
});
