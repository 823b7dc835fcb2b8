import { cellAt, type Row } from "../layout/rows.js";
import type { Header } from "./header.js";
import type { HeaderColumn } from "./header-column.js";
import { squash, timeHintsOf } from "./heading.js";
import { parseTime } from "./time-text.js";

const JUDGED_ROWS = 200;

const isMoment = (text: string): boolean => /\d\D+\d/.test(text) && parseTime(text)?.clock !== undefined;
const isJulianDate = (text: string): boolean => /^24[4-8]\d{4}[.,]\d+$/.test(text);

/**
 * The column of times in a table where no heading names one, such as a data frame's nameless index. It is the only
 * unread column that holds dates with times of day, and these change.
 */
export function foundTime(
  { headings, columns }: Header,
  sample: readonly Row[],
  skipped: readonly string[],
): HeaderColumn | undefined {
  const rows = sample.slice(0, JUDGED_ROWS);
  const found = headings.flatMap((heading, index): HeaderColumn[] => {
    if (skipped.includes(heading) || columns.some((column) => column.index === index)) return [];
    const holdsTime = /^(?:jd|julian)/.test(squash(heading)) ? isJulianDate : isMoment;
    const moments = rows.map((row) => cellAt(row, { index })).filter(holdsTime);
    if (moments.length * 2 <= rows.length || (rows.length > 1 && new Set(moments).size === 1)) return [];
    const { zone, dateOrder } = timeHintsOf(heading);
    return [{ field: "time", rank: 0, index, heading, zone, dateOrder }];
  });
  return found.length === 1 ? found[0] : undefined;
}
