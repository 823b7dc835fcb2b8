import { type Adapter, InputError, type Problem, problem, type Source, type Station } from "@wetdelay/core";
import { defineAdapter, headText } from "@wetdelay/io";
import { antennaOf, barometerOf } from "./barometer.js";
import { identityOf, positionOf } from "./site.js";
import { readXml } from "./xml.js";

const recognises = (head: Uint8Array): boolean => /<([\w.-]{1,40}:)?GeodesyML[\s>]/.test(headText(head));

async function* parse(source: Source): AsyncGenerator<Station | Problem> {
  const document = await readXml(source);
  const logs = document.all("siteLog");
  if (logs.length === 0) throw new InputError("the file has no GeodesyML siteLog");
  for (const log of logs) {
    const origin = { file: source.name };
    const identity = identityOf(log, document);
    if (!identity) {
      yield problem("warning", origin, "a site log is skipped: it has no four- or nine-character id");
      continue;
    }
    const { position, fault } = positionOf(log);
    const site = antennaOf(log, { ...identity, ...position });
    if (fault) yield problem("warning", origin, `the site log of ${site.id} ${fault}`);
    const { sensor, remark } = barometerOf(log, site);
    if (remark) yield problem("note", origin, remark);
    yield { kind: "station", origin, site, ...(sensor && { sensor }) };
  }
}

/** Reads a GNSS station's identifiers, antenna position and barometer height from GeodesyML site logs. */
export const geodesyMl: Adapter<Station> = defineAdapter<Station>({
  format: "geodesyml",
  recognises,
  listsStations: () => true,
  parse,
});
