import { type Problem, problem, type Site, type Station, StationDirectory } from "@wetdelay/core";
import type { Input } from "../host.js";
import type { Format } from "../toolkit.js";
import { GPT3_GRID } from "./gpt3-grid.js";
import type { OnBytes } from "./inputs.js";
import type { ListedStations } from "./listed-stations.js";
import { type Member, membersOf, type Recognition } from "./members.js";

const NO_LIST = "--stations needs a station list or a site log, and this is neither";

/** The usual advice for an unknown table names the columns of readings. */
const withListAdvice = (found: Problem): Problem => ({
  ...found,
  cause: found.cause
    .replace(
      /--columns "time=HEADING[^;]*; other keys[^;]*/,
      '--columns "station=HEADING,lat=HEADING,lon=HEADING,height=HEADING"',
    )
    .replace(/--header time,\S*/, "--header station,lat,lon,height,"),
});

/** What a look at the first bytes of every input found. Station lists are read whole, so that their place does not matter. */
export class Survey {
  readonly directory = new StationDirectory();
  /** The entries that came from `--stations`. */
  private readonly overriding = new Set<Station>();
  /** The files of `--stations`, and the inputs that are station lists. */
  readonly stationFiles = new Set<Input>();
  /** Inputs that hold a table, which may be an earlier result. */
  readonly tables = new Set<Input>();
  /** The formats that each input holds, with their names. */
  readonly formats = new Map<Input, Map<Format, string>>();

  /** The inputs that hold a GPT3 grid. */
  readonly grids: Input[] = [];
  /** The name of every plain file, read or not. */
  readonly names: string[] = [];
  /** Stations that two lists put in different places. That matters only where the data have the station. */
  readonly rivals: { readonly site: Site; readonly warning: Problem }[] = [];

  constructor(
    private readonly recognition: Recognition,
    private readonly report: (problem: Problem) => void,
    private readonly onBytes?: OnBytes,
  ) {}

  get listed(): ListedStations {
    return this.directory.stations.map((station) => [station, this.overriding.has(station)]);
  }

  /** With `overrides`, the input is a file of `--stations`. */
  async look(input: Input, overrides: boolean): Promise<void> {
    const formats = new Map<Format, string>();
    this.formats.set(input, formats);
    for await (const member of membersOf(input, this.recognition, this.onBytes)) {
      this.names.push(member.kind === "problem" ? member.file : member.source.name);
      if (member.kind === "problem") {
        // An input's other problems are reported when it is read.
        if (overrides) this.report(withListAdvice(member));
        continue;
      }
      const { source, format, adapter, options } = member;
      formats.set(format, adapter.format);
      if (format === GPT3_GRID) this.grids.push(input);
      if (adapter.readsTables) this.tables.add(input);
      // With its columns named, a table's first bytes cannot tell what it is.
      const isNamedList = overrides && adapter.readsTables && (options.columns ?? options.header) !== undefined;
      if (isNamedList || adapter.listsStations?.(source.head, source.name))
        await this.listStations(member, input, overrides);
      else if (overrides) this.report(problem("error", { file: source.name }, NO_LIST));
    }
  }

  private async listStations({ adapter, source, options }: Member, input: Input, overrides: boolean): Promise<void> {
    for await (const record of adapter.read(source, options)) {
      if (record.kind === "problem" && overrides) this.report(record);
      if (overrides && adapter.readsTables && record.kind !== "problem" && record.kind !== "station") {
        this.report(problem("error", { file: source.name }, NO_LIST));
        return;
      }
      if (record.kind !== "station") continue;
      const rival = this.directory.rivalOf(record, overrides);
      if (rival) {
        const cause = `${record.site.id} has another position or height in ${rival.origin.file}; that is used, unless the two are over 50 km apart, and then neither is`;
        this.rivals.push({
          site: record.site,
          warning: { ...problem("warning", record.origin, cause), topic: "rival position" },
        });
      }
      this.directory.add(record, overrides);
      this.stationFiles.add(input);
      if (overrides) this.overriding.add(record);
    }
  }
}
