import { InputError } from "@wetdelay/core";
import type { LineScanner } from "@wetdelay/io";

/** Each header starts with one of these: the first from version 2.2 on, the second before. */
const FIRST_LINE = /^\s{0,9}(?:(\S{1,9})\s+STATION|Zenith Tropospheric Delay\s+COMMENT)$/;
const ANTENNA = /\s(-?\d+\.\d+)\s+SITE ANTENNA E\/N\/H/;

/** Follows the headers of a PRIDE PPP-AR file, or of several joined end to end. A label ends each line, as in RINEX. */
export class PrideHeader {
  /** The station that the latest header names. */
  station = "";
  /** The antenna's height over its marker. */
  antennaUpM = 0;
  /** True until the header's last line. */
  isOpen = false;
  private readonly onStart: () => void;

  /** `onStart` is called before a new header replaces what the last one said. */
  constructor(onStart: () => void = () => {}) {
    this.onStart = onStart;
  }

  /** Takes a line, and tells whether it is a header's or a comment. */
  takes(line: LineScanner): boolean {
    const text = line.text().slice(0, 200);
    const first = FIRST_LINE.exec(text);
    if (first) {
      this.onStart();
      this.station = first[1]?.toUpperCase() ?? "";
      this.antennaUpM = 0;
      this.isOpen = true;
    }
    if (!this.isOpen) return text.trimStart().startsWith("*");
    this.antennaUpM = Number(ANTENNA.exec(text)?.[1] ?? this.antennaUpM);
    this.isOpen = !/END\s+OF\s+HEADER/.test(text);
    return true;
  }

  /** Checks that the file did not end in a header. */
  end(lastLine: number): void {
    if (this.isOpen) throw new InputError("the file is cut short: it has no END OF HEADER", lastLine);
  }
}
