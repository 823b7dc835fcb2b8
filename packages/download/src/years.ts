import { type NoticeOptions, UsageError } from "@wetdelay/core";

/** A year, a list of years, or text as `--years` takes it, such as `"2006-2008,2012"`. */
export type Years = number | string | readonly (number | string)[];

export const thisYear = (): number => new Date().getUTCFullYear();

/** Years in order, as `--years` takes them: "2006-2008,2012". */
export function yearsText(years: readonly number[]): string {
  const starts = years.filter((year) => !years.includes(year - 1));
  const ends = years.filter((year) => !years.includes(year + 1));
  return starts.map((start, index) => (start === ends[index] ? `${start}` : `${start}-${ends[index]}`)).join(",");
}

/** The years in order, each once. A wrong one throws a `UsageError`. */
export function checkedYears(years: Years): number[] {
  const given = String(years)
    .split(",")
    .flatMap((part) => {
      const [, first, last = first] = /^\s*((?:19|20)\d\d)(?:[-–]((?:19|20)\d\d))?\s*$/.exec(part) ?? [];
      const length = Number(last) - Number(first) + 1;
      if (!(length > 0)) throw new UsageError("Give years such as 2008, 2006-2008 or 2006,2008.");
      return Array.from({ length }, (_, index) => Number(first) + index);
    });
  return [...new Set(given)].sort((a, b) => a - b);
}

/** The years that have begun. A search for a later one would ask every station in vain. */
export function begunYears(years: Years, { onNotice }: NoticeOptions): number[] {
  const checked = checkedYears(years);
  const later = checked.filter((year) => year > thisYear());
  const message = `--years has ${yearsText(later)}, which has not begun`;
  if (later.length === checked.length) throw new UsageError(message);
  if (later.length > 0) onNotice?.({ severity: "note", message: `${message} and is left out` });
  return checked.filter((year) => !later.includes(year));
}
