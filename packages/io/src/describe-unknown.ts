import { officeKindOf } from "./archive/office.js";
import { hasSignature } from "./bytes.js";
import { describeUnread } from "./describe-unread.js";
import { baseName } from "./file-name.js";
import { headText } from "./head-text.js";

const SAVE_AS_CSV = "; save it as .xlsx or CSV";
const unsupported = (format: string): string => `${format}, which is not supported; unpack it first`;

const OFFICE_KINDS = {
  excel: "an Excel workbook",
  "opendocument-sheet": `an OpenDocument workbook${SAVE_AS_CSV}`,
  other: "an office document; save any table in it as CSV",
};

const SIGNATURES: readonly (readonly [signatures: readonly string[], phrase: string])[] = [
  [["\xd0\xcf\x11\xe0"], `an old Excel workbook (.xls), one with a password, or another Office file${SAVE_AS_CSV}`],
  [["%PDF-"], "a PDF document"],
  [["\x89PNG", "\xff\xd8\xff", "GIF87a", "GIF89a", "II*\0", "MM\0*"], "an image"],
  [["BZh"], unsupported("compressed with bzip2")],
  [["\xfd7zXZ\0"], unsupported("compressed with xz")],
  [["\x28\xb5\x2f\xfd"], unsupported("compressed with zstd")],
  [["7z\xbc\xaf\x27\x1c"], unsupported("a 7z archive")],
  [["Rar!\x1a\x07"], unsupported("a RAR archive")],
  [["CDF\x01", "CDF\x02", "CDF\x05", "\x89HDF"], "a NetCDF or HDF5 file of no known layout"],
  [["PAR1"], "a Parquet table; save it as CSV"],
  [["SQLite format 3"], "an SQLite database; export the table as CSV"],
  [["\xff\xfe\0\0", "\0\0\xfe\xff"], "text in UTF-32; save it as UTF-8"],
];

const NEEDS_PROCESSING = "which has no delays; process it with GNSS software to get a troposphere (SINEX_TRO) file";

const TEXTS: readonly (readonly [pattern: RegExp, phrase: string])[] = [
  [/^.{0,80}CRINEX VERS/, `a Hatanaka-compressed RINEX observation file, ${NEEDS_PROCESSING}`],
  [/^.{20}O.{30,45}RINEX VERSION/, `a RINEX observation file, ${NEEDS_PROCESSING}`],
  [/^.{20}(?=[NGHELJ]).{0,20}NAV.{20,45}RINEX VERSION/i, "a RINEX navigation file, which has orbits and no delays"],
  [/^.{20}N.{30,45}RINEX VERSION/, "a RINEX navigation file, which has orbits and no delays"],
  [/^.{20,21}C.{30,45}RINEX VERSION/, "a RINEX clock file, which has no delays"],
  [/^.{0,80}IONEX VERSION/, "an IONEX file, which maps the ionosphere and has no tropospheric delays"],
  [/^.{0,80}ANTEX VERSION/, "an ANTEX file of antenna calibrations"],
  [
    /^% program +: RTK|^% +(?:GPST|UTC) +(?:latitude|x-ecef)/m,
    "an RTKLIB position file; the delays are in its .stat file",
  ],
  [/^\* +Mjd +Sod +X /m, "PRIDE PPP-AR's kinematic positions; the delays are in its ztd_ file"],
  [/^#[a-d][PV][ \d]{4} /, "an SP3 file, which has orbits and no delays"],
  [/^version https:\/\/git-lfs/, "a Git LFS pointer, not the file itself; run git lfs pull"],
  [
    /^\s*(?:<[?!][^>]*>\s*)*<(?:!doctype html|html|head|body|title|h1)\b/i,
    "an HTML page, perhaps an error page saved under this name",
  ],
  [/^\s*<[?!a-z]/i, "XML of no known format"],
  [/^\s*(?:\{\s*["}]|\[\s*(?:[[{"\]]|-?[\d.]+\s*[,\]]))/, "JSON of no known format"],
];

const ARCHIVE_NAME = /\.(?:zip|tar)$/i;
/** Control characters that text does not have. GTS bulletins are framed by SOH and ETX. */
const CONTROL = /[^\P{Cc}\t\n\f\v\cA\cC]/gu;

/**
 * What a file that no adapter recognises seems to be, as a phrase to follow "it seems to be ".
 *
 * @example
 * describeUnknown(new TextEncoder().encode("%PDF-1.7"), "paper.txt"); // "a PDF document"
 */
export function describeUnknown(head: Uint8Array, fileName: string): string {
  const office = officeKindOf(head, fileName);
  if (office) return OFFICE_KINDS[office];
  const unread = describeUnread(head, fileName);
  if (unread) return unread;
  const signed = SIGNATURES.find(([signatures]) => signatures.some((signature) => hasSignature(head, signature)));
  if (signed) return signed[1];
  const text = headText(head);
  if (text.trim() === "") return head.length === 0 ? "empty" : "empty but for blank space";
  if (head.every((byte) => byte === 0)) return "zero bytes only, as a download that failed can leave";
  if ((text.match(CONTROL)?.length ?? 0) > text.length / 100) {
    const grib = String.fromCharCode(...head.subarray(0, 100)).indexOf("GRIB");
    if (grib < 0) return "binary data";
    return `a GRIB file of ${head[grib + 7] === 2 ? "edition 2" : "no known layout"}; get or convert it as NetCDF`;
  }
  const known = TEXTS.find(([pattern]) => pattern.test(text));
  if (known) return known[1];
  if (ARCHIVE_NAME.test(baseName(fileName))) return "text and no archive, perhaps an error saved under this name";
  return "text of no known format";
}
