import { isoTime, type Range, rangeOf, type Site } from "@wetdelay/core";

/** More stations are summed up, and not told one by one. */
export const MAX_TOLD = 4;

/** A number with so many decimals, in any locale; nothing where it is missing. */
export function fixed(value: number | undefined, decimals: number): string {
  return Number.isFinite(value) ? (value as number).toFixed(decimals).replace(/^-(?=[0.]+$)/, "") : "";
}

/** A number for a sentence, with a true minus sign. */
export const signed = (value: number, decimals: number): string => fixed(value, decimals).replace("-", "−");

/** A sentence with true minus signs. */
export const withMinusSigns = (text: string): string => text.replace(/(?<=[ (])-(?=\d)/g, "−");

/** "1.20 to 3.40 K", or "1.20 K" where the ends are the same. */
export function spanText(values: readonly number[], unit: string, decimals = 2): string {
  const ends = new Set(rangeOf(values)?.map((value) => signed(value, decimals)));
  return `${[...ends].join(" to ")}${unit}`;
}

/** A whole number for a sentence: 12,345. */
export const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

/** "1 sounding", "2,105 soundings". */
export const counted = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;

/** A UTC date; nothing where it is missing. */
export const dateText = (timeMs = NaN): string => (Number.isNaN(timeMs) ? "" : isoTime(timeMs).slice(0, 10));

/** "from 2020-01-01 to 2020-12-31", or "on 2020-01-01". */
export function datesText(span: Range | undefined): string {
  const [from, to] = [dateText(span?.[0]), dateText(span?.[1])];
  return from === to ? `on ${from}` : `from ${from} to ${to}`;
}

/** A station's identifier, and its name where it has another. */
export const siteText = ({ id, name }: Site): string => (name && name !== id ? `${id} (${name})` : id || "unnamed");

/** "A, B and C", or "A, B, C, D, E and 45 more". */
export function listed(names: readonly string[]): string {
  const items = names.length > 6 ? [...names.slice(0, 5), `${grouped(names.length - 5)} more`] : names;
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items.join("");
}

/** Orders text by code unit, which no locale changes. */
export const byCodeUnit = (a: string, b: string): number => Number(a > b) - Number(a < b);
