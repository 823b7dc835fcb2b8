import { addCount, BEVIS_1994, counted, countsText, rangeOf, type WaterVapour } from "@wetdelay/core";
import { HeldRows } from "../held-rows.js";
import type { Product, ProductOptions, ProductOrigin } from "../product.js";
import { descriptionBlock, referenceBlock } from "./description.js";
import { siteBlocks, siteCodes } from "./sites.js";
import { parametersOf, sinexTime, solutionLines, VALUE_WIDTH } from "./solution.js";
import { comment } from "./text.js";

/** The placeholder for an agency. A code of our own would pass for an analysis centre. */
const AGENCY = "XXX";
const NO_TIME = "0000:000:00000";

function commonestStepMs({ stations, timeMs }: HeldRows<WaterVapour>): number | undefined {
  const counts = new Map<number, number>();
  const times = timeMs.reader();
  for (const { count } of stations) {
    for (let row = 1, lastMs = times.next(); row < count; row++) {
      const nextMs = times.next();
      counts.set(nextMs - lastMs, (counts.get(nextMs - lastMs) ?? 0) + 1);
      lastMs = nextMs;
    }
  }
  return [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0]?.[0];
}

/**
 * Delays, weather, Tm and water vapour as SINEX_TRO 2.00. The format has no status, so epochs without a result are
 * left out, and counted in a comment and a note.
 */
export function sinexTroOfEpochs(options: ProductOptions = {}): Product<WaterVapour> {
  const { refractivity = BEVIS_1994, scratch, onNotice } = options;
  const parameters = parametersOf(refractivity);
  const rows = new HeldRows(
    parameters.map(({ get }) => get),
    scratch,
  );
  const leftOut = new Map<string, number>();
  const sources = new Set<string>();

  function add(row: WaterVapour): void {
    if (row.status === "ok") {
      sources.add(row.weatherSource);
      rows.add(row);
    } else addCount(leftOut, row.status);
  }

  function header(origin: ProductOrigin, codes: readonly string[]): string[] {
    const span = rangeOf(rows.stations.flatMap(({ firstMs, lastMs }) => [firstMs, lastMs]));
    const [start = NO_TIME, end = NO_TIME] = span?.map(sinexTime) ?? [];
    const weatherSources = [...new Set([...sources].flatMap((source) => source.split("+")))].sort();
    return [
      `%=TRO 2.00 ${AGENCY} ${end} ${AGENCY} ${start} ${end} P ${codes.length === 1 ? codes[0] : "MIX"}`,
      ...referenceBlock(origin),
      ...descriptionBlock({ parameters, refractivity, samplingMs: commonestStepMs(rows), weatherSources }),
      ...siteBlocks(rows.stations, codes),
      ...(leftOut.size > 0 ? comment(`Left out for want of a result: ${countsText(leftOut)}.`) : []),
      "+TROP/SOLUTION",
      `*STATION__ ____EPOCH_____ ${parameters.map(({ name }) => name.padStart(VALUE_WIDTH)).join(" ")}`,
    ];
  }

  function* bytes(origin: ProductOrigin): Generator<Uint8Array> {
    const encoder = new TextEncoder();
    const codes = siteCodes(rows.stations, options);
    const count = [...leftOut.values()].reduce((sum, each) => sum + each, 0);
    const message = `SINEX_TRO has no status, so the file leaves out ${counted(count, "epoch")} without a result`;
    if (count > 0) onNotice?.({ severity: "note", message });
    yield encoder.encode(`${header(origin, codes).join("\n")}\n`);
    yield* solutionLines(rows, codes);
    yield encoder.encode("-TROP/SOLUTION\n%=ENDTRO\n");
  }
  return { add, bytes };
}
