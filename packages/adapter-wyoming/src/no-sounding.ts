/** What the site sends for an hour without an ascent: "Can't get 72357 OUN Norman Observations at 06Z 04 May 1999." */
const CANNOT_GET =
  /(?:^|>)[\s#]*Can(?:'|\u2019|&#0?39;|&#x27;|&apos;)t get ([^<\n]{0,200}?\bObservations\b[^<\n]{0,60})/im;

/** The present site's words: "Unable to retrieve the data for OUN at 1999-05-04 06:00:00." */
const UNABLE = /(?:^|>)\s*Unable to retrieve the data for (\w{1,20} at \d{4}-\d\d-\d\d[ \d:]{0,9})/m;

/** What the site could not get, where a text says so. */
export function missingSoundingIn(text: string): string | undefined {
  if (text.includes("Unable to retrieve")) return UNABLE.exec(text)?.[1];
  return text.includes("t get ") ? CANNOT_GET.exec(text)?.[1]?.replace(/[.\s]+$/, "") : undefined;
}
