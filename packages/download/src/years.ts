import { UsageError } from "@wetdelay/core";

/** A year, a list of years, or text as `--years` takes it, such as `"2006-2008,2012"`. */
export type Years = number | string | readonly (number | string)[];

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
