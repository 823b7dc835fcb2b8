import type { Height, Site } from "@wetdelay/core";
import type { XmlElement } from "./xml.js";

/** A smaller move is under 0.1 kg/m² of water vapour. */
const NOTABLE_MOVE_M = 2;
const MAX_OFFSET_M = 1000;

const isDate = (text: string): boolean => /^\d{4}-\d\d/.test(text);

/** The entries of a kind, without those that the log's editor has withdrawn. */
const entriesOf = (log: XmlElement, name: string): XmlElement[] =>
  log.all(name).filter((entry) => !isDate(entry.text("dateDeleted")));

/** The entry without an end that began last. */
function currentOf(entries: readonly XmlElement[], begin: string, end: string): XmlElement | undefined {
  const open = entries.filter((entry) => !isDate(entry.text(end)));
  return open.sort((a, b) => a.text(begin).localeCompare(b.text(begin), "en")).at(-1);
}

const offsetOfM = (barometer: XmlElement | undefined): number => barometer?.numbers("heightDiffToAntenna")[0] ?? NaN;

/** The marker's site, raised to the current antenna. */
export function antennaOf(log: XmlElement, marker: Site): Site {
  const antenna = currentOf(entriesOf(log, "gnssAntenna"), "dateInstalled", "dateRemoved");
  const [upM = NaN] = antenna?.numbers("marker-arpUpEcc.") ?? [];
  const ellipsoidHeightM = (marker.ellipsoidHeightM ?? NaN) + upM;
  return Math.abs(upM) < MAX_OFFSET_M && !Number.isNaN(ellipsoidHeightM) ? { ...marker, ellipsoidHeightM } : marker;
}

/** The current barometer's ellipsoidal height: the antenna's, plus `heightDiffToAntenna`, which is positive upward. */
export function barometerOf(log: XmlElement, { id, ellipsoidHeightM }: Site): { sensor?: Height; remark?: string } {
  const barometers = entriesOf(log, "pressureSensor");
  const offsetM = offsetOfM(currentOf(barometers, "beginPosition", "endPosition"));
  if (ellipsoidHeightM === undefined || !(Math.abs(offsetM) < MAX_OFFSET_M)) return {};
  const sensor = { ellipsoidHeightM: ellipsoidHeightM + offsetM };
  const moveM = barometers.map((other) => Math.abs(offsetOfM(other) - offsetM)).find((m) => m > NOTABLE_MOVE_M);
  if (moveM === undefined) return { sensor };
  return {
    sensor,
    remark: `the height of ${id}'s current barometer is used; another was ${moveM.toFixed(1)} m from it`,
  };
}
