/** What the site sends for an hour without an ascent: "Can't get 72357 OUN Norman Observations at 06Z 04 May 1999." */
const CANNOT_GET =
  /(?:^|>)[\s#]*Can(?:'|\u2019|&#0?39;|&#x27;|&apos;)t get ([^<\n]{0,200}?\bObservations\b[^<\n]{0,60})/im;

/** What the site could not get, where a text says so. */
export function missingSoundingIn(text: string): string | undefined {
  return text.includes("t get ") ? CANNOT_GET.exec(text)?.[1]?.replace(/[.\s]+$/, "") : undefined;
}
