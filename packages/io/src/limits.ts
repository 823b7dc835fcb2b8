/** What a file may not exceed. Each is above anything real, and input past one is refused at once. */
export const LIMITS = {
  /** Bytes in one line of text. */
  lineBytes: 1 << 20,
  /** Levels in one sounding. One-second data has about 8,000. */
  levels: 100_000,
  /** Bytes of a file that its format needs whole in memory. */
  wholeFileBytes: 2 ** 31 - 1,
  /** Layers of packing around a file. A .tar.gz is two. */
  archiveDepth: 8,
  /** Bytes unpacked for each byte read, over all layers. IGRA records expand 3 to 8 times. */
  expansionRatio: 250,
  /** Bytes that an archive may unpack to whatever its ratio, since a small repetitive file does no harm. */
  freeExpansionBytes: 64 * 2 ** 20,
  /** Bytes of blank lines that one compressed file may hold, where they are most of it. A spreadsheet can leave 2 MiB. */
  blankBytes: 4 * 2 ** 20,
  /** Bytes that one compressed file may unpack to. The largest IGRA records are over 1 GB. */
  unpackedBytes: 32 * 2 ** 30,
} as const;

/** How many of a file's first bytes an adapter gets for recognising it. */
export const HEAD_BYTES = 16_384;
