import {
  type AssembleOptions,
  assembleStation,
  type DelaySeries,
  type Field,
  type GnssStation,
  type NoticeOptions,
  planStations,
  type SiteRuns,
  type StationDirectory,
  type StationPlan,
  type WeatherSeries,
} from "@wetdelay/core";
import type { Call } from "../call.js";
import type { Intake } from "./intake.js";
import type { Stored } from "./series-store.js";

function loaded<Series>({ site, runs }: SiteRuns<Stored<Series>>): SiteRuns<Series> {
  return { site, runs: runs.map((run) => run.load()) };
}

function warnOfFields({ site }: GnssStation, fields: readonly Field[], { onNotice }: NoticeOptions): void {
  const { latDeg, lonDeg, heightM } = site;
  if (latDeg === undefined || lonDeg === undefined || heightM === undefined) return;
  const reasons = fields.map((field) => field.lacks({ latDeg, lonDeg, heightM }));
  if (reasons.length === 0 || reasons.includes(undefined)) return;
  const others = fields.length > 1 ? "; nor does any other gridded file cover it" : "";
  onNotice?.({
    severity: "warning",
    message: `${site.id}: ${fields[0]?.origin.file}: ${reasons[0]}${others}`,
    topic: "outside the gridded files",
  });
}

type StoredPlan = StationPlan<Stored<DelaySeries>, Stored<WeatherSeries>>;
type Needs = Pick<Call, "settings" | "toolkit" | "messages" | "pace">;

export const epochsOf = (runs: readonly { readonly epochs: number }[]): number =>
  runs.reduce((sum, { epochs }) => sum + epochs, 0);

/** Which runs make up each station, in order of name. This starts the progress of retrieving. */
export function plannedStations({ held, directory }: Intake, { settings, messages, pace }: Needs): StoredPlan[] {
  pace.start("Retrieving", epochsOf(held.delays));
  const options = { maxWeatherDistanceKm: settings.maxWeatherDistance, onNotice: messages.notice };
  return planStations(held.delays, held.weather, directory, options);
}

export async function assemblyOptions({ settings, toolkit, messages }: Needs): Promise<AssembleOptions> {
  return {
    centre: settings.centre,
    geoid: await toolkit.geoid?.(),
    weatherLimits: settings.qc,
    onNotice: messages.notice,
  };
}

export function stationOf(plan: StoredPlan, directory: StationDirectory, options: AssembleOptions): GnssStation {
  return assembleStation({ delays: loaded(plan.delays), weather: plan.weather.map(loaded) }, directory, options);
}

function* assembled(intake: Intake, call: Needs, options: AssembleOptions): Generator<GnssStation> {
  for (const plan of plannedStations(intake, call)) {
    const station = stationOf(plan, intake.directory, options);
    warnOfFields(station, intake.held.fields, options);
    // With `--centre`, a station may have been left with no epochs, which has been said.
    if (station.timeMs.length > 0) yield station;
    call.pace.advance(epochsOf(plan.delays.runs));
  }
  call.pace.finish();
}

/** The GNSS stations in order of name, with their pressure set against the `checks`. Each is put together when its turn comes. */
export async function gnssNetwork(
  intake: Intake,
  call: Needs,
  checks: Pick<AssembleOptions, "weatherModels" | "sondes">,
): Promise<Iterable<GnssStation>> {
  if (intake.held.delays.length === 0) return [];
  return assembled(intake, call, { ...checks, ...(await assemblyOptions(call)) });
}
