import type { ReadOptions } from "@wetdelay/core";
import { baseName } from "@wetdelay/io";

/** The long and the short name of a RINEX file, which software keeps for its output. */
const RINEX_NAME =
  /^(?:([a-z0-9]{4}\d\d[a-z]{3})(?![a-z0-9])|([a-z][a-z0-9]{3}|\d[a-z]{3}|\d{4})[0-3]\d\d[0a-x](?:\d\d)?(?![a-z0-9]))/i;
/** Four characters may be a station, or any short word. */
const SHORT_WORD = /^(?!\d{4})[a-z0-9]{4}(?![a-z0-9])/i;

/** The station of a file that names none: that of a RINEX name, else `--station`, else a first word of four characters. */
export function stationOfFile(fileName: string, { station }: ReadOptions): string {
  const name = baseName(fileName);
  const [, long, short] = RINEX_NAME.exec(name) ?? [];
  const isDate = /^(?:19|20)\d{6}/.test(name);
  return (
    (isDate ? undefined : (long ?? short))?.toUpperCase() ?? station ?? SHORT_WORD.exec(name)?.[0].toUpperCase() ?? ""
  );
}
