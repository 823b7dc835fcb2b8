import { InputError, isWithin, type Range, type Site, utcTimeMs, wrapLongitudeDeg } from "@wetdelay/core";

/** A header line's value, and its line. */
interface Entry {
  readonly value: string;
  readonly line: number;
}

/** The `key : value` lines, by their keys in lower case and without a unit in brackets. */
export type Header = Map<string, Entry>;

const GROUND_M: Range = [-450, 6500];
const DEFAULT_MISSING_CODE = 9000;

/** Adds a line to a header, unless it has no key. */
export function addEntry(header: Header, text: string, line: number): void {
  const colon = text.indexOf(":");
  const key = text.slice(0, Math.max(0, colon)).replace(/\(.*/, "").trim().toLowerCase();
  if (key && !header.has(key)) header.set(key, { value: text.slice(colon + 1).trim(), line });
}

/** The value that stands for a missing or bad one. */
export const missingCodeOf = (header: Header): number =>
  Number.parseFloat(header.get("missing or bad values")?.value ?? "") || DEFAULT_MISSING_CODE;

/** Throws for a version whose columns may mean something else. */
export function checkVersion(header: Header): void {
  const version = header.get("shadoz version");
  if (version && !/^v?0?[56](?!\d)/i.test(version.value))
    throw new InputError(
      `SHADOZ version ${JSON.stringify(version.value)} is not read, only versions 5 and 6`,
      version.line,
    );
}

/** The station. SHADOZ gives it no number, so its id is its name up to the first comma. */
export function siteOf(header: Header, fallbackId = ""): Site {
  const numberOf = (key: string): number => {
    const [, digits, side] = /^([+-]?\d+\.?\d*) *(?:([NSEW])|m)?$/.exec(header.get(key)?.value ?? "") ?? [];
    return side === "S" || side === "W" ? -Math.abs(Number(digits)) : Number(digits);
  };
  const name = header.get("station")?.value;
  const [latDeg, lonDeg, heightM] = [numberOf("latitude"), numberOf("longitude"), numberOf("elevation")];
  return {
    id: name?.split(",")[0]?.trim() || fallbackId,
    ...(name && { name }),
    ...(Math.abs(latDeg) <= 90 && Math.abs(lonDeg) <= 360 && { latDeg, lonDeg: wrapLongitudeDeg(lonDeg) }),
    ...(isWithin(heightM, GROUND_M) && { heightM }),
  };
}

/** The launch's day and moment, in milliseconds since 1970 UTC; NaN for what cannot be read. */
export function launchOf(header: Header): { dayMs: number; launchMs: number } {
  const date = /^(\d{4})-?(\d\d)-?(\d\d)$/.exec(header.get("launch date")?.value ?? "");
  const clock = /^(\d\d?):(\d\d?)(?::(\d\d?(?:\.\d+)?))? *(?:GMT|UTC?|Z)?$/i.exec(
    header.get("launch time")?.value ?? "",
  );
  const day = [Number(date?.[1]), Number(date?.[2]), Number(date?.[3])] as const;
  return {
    dayMs: utcTimeMs(...day),
    launchMs: utcTimeMs(...day, Number(clock?.[1]), Number(clock?.[2]), Number(clock?.[3] ?? 0)),
  };
}
