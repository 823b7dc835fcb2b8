import { EPOCH_STATUSES, groupBy, SOUNDING_STATUSES, type Study } from "@wetdelay/core";
import { profileWords } from "../data/reference.js";
import { sum } from "../data/tally.js";
import type { Block, Section } from "../page/block.js";
import { markup } from "../page/markup.js";
import { numberColumn, table, textColumn } from "../page/table.js";
import { byCodeUnit, counted, grouped, MAX_TOLD } from "../page/words.js";
import { noticeList } from "./notices.js";

/** How many of one station's records had each status, `ok` among them. */
interface Counts {
  readonly station: string;
  readonly statuses: Readonly<Record<string, number>>;
}

function rejectionBlocks(
  noun: string,
  name: string,
  stations: readonly Counts[],
  meanings: Readonly<Record<string, string>>,
): Block[] {
  const totalOf = ({ statuses }: Counts): number => sum(Object.values(statuses));
  const rows = stations.flatMap((counts) =>
    Object.entries(counts.statuses)
      .filter(([status]) => status !== "ok")
      .sort(([a, ofA], [b, ofB]) => ofB - ofA || byCodeUnit(a, b))
      .map(([status, count]) => ({
        station: counts.station,
        status,
        count,
        sharePct: (100 * count) / totalOf(counts),
      })),
  );
  const rejected = sum(rows.map(({ count }) => count));
  const outcome = rejected === 0 ? "none was" : `${grouped(rejected)} ${rejected === 1 ? "was" : "were"}`;
  const why = textColumn<{ status: string }>(
    "Why",
    ({ status }) => (Object.hasOwn(meanings, status) ? meanings[status] : ""),
    "prose",
  );
  // With many rows, each cause is explained once, in a table of its own.
  const causes =
    new Set(rows.map(({ station }) => station)).size > MAX_TOLD ? [...groupBy(rows, ({ status }) => status)] : [];
  return [
    stations.length > 0 && markup`<p>Of ${counted(sum(stations.map(totalOf)), noun)}, ${outcome} rejected.</p>`,
    table(
      causes
        .map(([status, own]) => ({ status, stations: own.length, count: sum(own.map(({ count }) => count)) }))
        .sort((a, b) => b.count - a.count),
      {
        name: `${name}-by-cause`,
        caption: `Rejected ${noun}s at all stations, by cause.`,
        columns: [
          textColumn("Status", ({ status }) => status),
          numberColumn("Stations", 0, (row) => row.stations),
          numberColumn("Count", 0, ({ count }) => count),
          why,
        ],
      },
    ),
    table(rows, {
      name,
      caption: `Rejected ${noun}s, each under the first rule that it failed. The share is of all the station's ${noun}s.`,
      columns: [
        textColumn("Station", ({ station }) => station),
        textColumn("Status", ({ status }) => status),
        numberColumn("Count", 0, ({ count }) => count),
        numberColumn("Share (%)", 1, ({ sharePct }) => sharePct),
        ...(causes.length > 0 ? [] : [why]),
      ],
    }),
  ];
}

/** The soundings and epochs that have no result, and every warning and note. */
export function rejectionsSection(study: Study): Section {
  const { sondes, retrievals, notices } = study;
  const soundings = sondes.map(({ site, rejected, tmK }) => ({
    station: site.id,
    statuses: { ...rejected, ok: tmK.length },
  }));
  const epochs = retrievals.map(({ site, statuses }) => ({ station: site.id, statuses }));
  return {
    id: "rejections",
    heading: "What was rejected",
    blocks: [
      soundings.length + epochs.length === 0 && markup`<p>No sounding and no GNSS epoch was read.</p>`,
      ...rejectionBlocks(profileWords(study).record, "rejected-soundings", soundings, SOUNDING_STATUSES),
      ...rejectionBlocks("GNSS epoch", "rejected-epochs", epochs, EPOCH_STATUSES),
      noticeList(notices, "warning", "Warnings"),
      noticeList(notices, "note", "Notes"),
    ],
  };
}
