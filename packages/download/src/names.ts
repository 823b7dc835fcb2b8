import { UsageError } from "@wetdelay/core";

/** Names go into addresses and paths, so no pattern admits a dot, slash or escape. */
const NAMES = {
  igra: {
    pattern: /^(?:[a-z]{3}[a-z\d]{8}|\d{5})$/i,
    expected: "an IGRA id such as MYM00048650, or a WMO number of five digits such as 48650",
  },
  ngl: { pattern: /^\w{4}$/, expected: "a site's four characters, such as GETI" },
  site: { pattern: /^\w{2,9}$/, expected: "a GNSS station's name, such as NTUS or NTUS00SGP" },
  weather: {
    pattern: /^(?:\w{2,9}|[a-z]{2}[\w-]{9})$/i,
    expected: "a GNSS station such as NTUS, an ICAO code such as WSSS, or a GHCNh id such as USW00023160",
  },
};

/** Station names in upper case, each once. A text may hold several, with commas. A wrong one throws a `UsageError`. */
export function checkedNames(
  command: "igra" | "ngl" | "site" | "weather",
  texts: string | readonly string[],
): string[] {
  const { pattern, expected } = NAMES[command];
  const names = [texts].flat().flatMap((text) =>
    String(text)
      .split(",")
      .map((name) => name.trim()),
  );
  if (!names.every((name) => pattern.test(name))) throw new UsageError(`Give ${expected}.`);
  return [...new Set(names.map((name) => name.toUpperCase()))];
}
