const DOMES = /^\d{5}[A-Z]\d{3}[A-Z]?$/i;

/** A Bernese name's identifier: without the DOMES number, or the code again, that can follow it. `BASE 1` stays whole. */
export function idOfName(name: string): string {
  const [code = "", ...rest] = name.trim().split(/\s+/);
  const [second = ""] = rest;
  const isCodeEnough = rest.length === 1 && (DOMES.test(second) || (code.length >= 4 && second.startsWith(code)));
  return isCodeEnough ? code : [code, ...rest].join(" ");
}

/** Whether a line of a header, which has no data, is the rule under its title or one that gives its settings. */
export const isHeaderLine = (text: string): boolean =>
  /^\s*(?:-{20}|A PRIORI MODEL:|LOCAL GEODETIC DATUM:)|\d\d-[A-Z]{3}-\d\d\s+\d\d:\d\d$/i.test(text);
