import { HALVES, type SondeRecord } from "../data/record.js";
import type { ProfileWords } from "../data/reference.js";
import { tallyBy, tallyOf } from "../data/tally.js";
import { monthlyCycleFigure } from "../figures/monthly-cycle.js";
import { timeSeriesFigure } from "../figures/time-series.js";
import { type Block, needs, type Section } from "../page/block.js";
import { numberColumn, table, textColumn } from "../page/table.js";
import { listed } from "../page/words.js";

/** What a section says when there is no accepted sounding. */
export const NEEDS_SOUNDINGS = needs(
  "This needs radiosonde soundings that pass quality control (IGRA, Wyoming, TEMP or BUFR), or a CSV of Ts and Tm.",
);

function statisticsTable(records: readonly SondeRecord[], column: "tmK" | "tsK", name: string, caption: string): Block {
  return table(
    records.map(({ sonde, half }) => {
      const [day, night] = tallyBy(sonde[column], HALVES.length, (index) => half[index] as number);
      return { station: sonde.site.id, all: tallyOf(sonde[column]), day, night };
    }),
    {
      name,
      caption,
      columns: [
        textColumn("Station", ({ station }) => station),
        numberColumn("n", 0, ({ all }) => all.n),
        numberColumn("Min (K)", 3, ({ all }) => all.min),
        numberColumn("Max (K)", 3, ({ all }) => all.max),
        numberColumn("Mean (K)", 3, ({ all }) => all.mean),
        numberColumn("SD (K)", 3, ({ all }) => all.sd),
        numberColumn("Day mean (K)", 3, ({ day }) => day?.mean),
        numberColumn("Night mean (K)", 3, ({ night }) => night?.mean),
      ],
    },
  );
}

/** Tables 3 and 4 and Figure 2 of Musa et al. (2017), and the monthly cycle. */
export function temperaturesSection(records: readonly SondeRecord[], words: ProfileWords): Section {
  const untimed = records.filter(({ hasTimes }) => !hasTimes).map(({ sonde }) => sonde.site.id);
  const timed = records.filter(({ hasTimes }) => hasTimes);
  return {
    id: "temperatures",
    heading: "Tm and Ts",
    blocks: [
      records.length === 0 && NEEDS_SOUNDINGS,
      statisticsTable(
        records,
        "tmK",
        "tm-statistics",
        `Weighted mean temperature, Tm, of the accepted ${words.records}. SD is the standard deviation.`,
      ),
      statisticsTable(records, "tsK", "ts-statistics", `Surface temperature, Ts, of the same ${words.records}.`),
      timeSeriesFigure(timed, words),
      monthlyCycleFigure(timed, words),
      untimed.length > 0 &&
        needs(`Time series and the monthly cycle need times, and the samples of ${listed(untimed)} have none.`),
    ],
  };
}
