import {
  type AssembleOptions,
  assembleStation,
  type Field,
  type GnssStation,
  type NoticeOptions,
  type PlanOptions,
  planStations,
  type SiteRuns,
} from "@wetdelay/core";
import type { Call } from "../call.js";
import type { Pace } from "../progress/pace.js";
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

function* assembled(
  { held, directory }: Intake,
  options: AssembleOptions & PlanOptions,
  pace: Pace,
): Generator<GnssStation> {
  const epochsOf = (runs: readonly Stored<unknown>[]): number => runs.reduce((sum, { epochs }) => sum + epochs, 0);
  pace.start("Retrieving", epochsOf(held.delays));
  for (const plan of planStations(held.delays, held.weather, directory, options)) {
    const runs = { delays: loaded(plan.delays), weather: plan.weather.map(loaded) };
    const station = assembleStation(runs, directory, options);
    warnOfFields(station, held.fields, options);
    // With `--centre`, a station may have been left with no epochs, which has been said.
    if (station.timeMs.length > 0) yield station;
    pace.advance(epochsOf(plan.delays.runs));
  }
  pace.finish();
}

/** The GNSS stations in order of name, with their pressure set against the `checks`. Each is put together when its turn comes. */
export async function gnssNetwork(
  intake: Intake,
  { settings, toolkit, messages, pace }: Pick<Call, "settings" | "toolkit" | "messages" | "pace">,
  checks: Pick<AssembleOptions, "weatherModels" | "sondes">,
): Promise<Iterable<GnssStation>> {
  if (intake.held.delays.length === 0) return [];
  const options = {
    ...checks,
    centre: settings.centre,
    geoid: await toolkit.geoid?.(),
    weatherLimits: settings.qc,
    maxWeatherDistanceKm: settings.maxWeatherDistance,
    onNotice: messages.notice,
  };
  return assembled(intake, options, pace);
}
