import type { Problem, Source } from "@wetdelay/core";
import { ByteReader } from "../byte-reader.js";
import { hasSignature, littleEndian } from "../bytes.js";
import { decodeText } from "../encoding.js";
import { expansionGuard } from "./expansion-guard.js";
import { zipEntries } from "./zip.js";

const OFFICE_PART =
  /^(?:\[Content_Types\]\.xml$|\[trash\]\/|_rels\/|docProps\/|docMetadata\/|customXml\/|xl\/|word\/(?:_rels|document)|ppt\/)/;
const WORKBOOK_NAME = /\.xls[xmb]$/i;

/** Which kind of office document a zip is, by its first member or else its name; undefined for any other file. */
export function officeKindOf(head: Uint8Array, fileName: string): "excel" | "opendocument-sheet" | "other" | undefined {
  if (!hasSignature(head, "PK\x03\x04")) return undefined;
  const firstPath = decodeText(head.subarray(30, 30 + littleEndian(head, 26, 2)));
  const isNamed = WORKBOOK_NAME.test(fileName);
  if (firstPath !== "mimetype" && !OFFICE_PART.test(firstPath) && !isNamed) return undefined;
  const text = String.fromCharCode(...head.subarray(0, 16_384));
  if (firstPath === "mimetype") return text.includes("opendocument.spreadsheet") ? "opendocument-sheet" : "other";
  if (/xl\/(?:work|_rels|theme|styles|shared|draw)/.test(text)) return "excel";
  if (!OFFICE_PART.test(firstPath) && !/^(?:sheet\d*|workbook|styles)\.xml$/.test(firstPath)) return undefined;
  return isNamed ? "excel" : "other";
}

/** Whether a file is an Excel workbook in a zip, as `.xlsx` is. `unpack` hands these over whole. */
export function isWorkbook(head: Uint8Array, fileName: string): boolean {
  return officeKindOf(head, fileName) === "excel";
}

/**
 * The parts of a workbook, each named `book.xlsx/path`, with the checksums and limits of any zip. Read a part's `bytes`
 * before asking for the next. A cut or corrupt file throws an `InputError`.
 */
export async function* workbookParts(source: Source): AsyncGenerator<Source | Problem> {
  const reader = new ByteReader(source.bytes);
  try {
    yield* zipEntries(reader, source.name, expansionGuard(reader));
  } finally {
    await reader.close();
  }
}
