import { InputError, type Problem, problem, type Source } from "@wetdelay/core";
import { chunksOf, concatBytes, decodeText, workbookParts } from "@wetdelay/io";
import { zipSync } from "fflate";
import { tooLarge, WORKBOOK_LIMITS } from "./limits.js";
import { readableSettings, readableSheet, readableStyles, surveySheet } from "./sheet-xml.js";

/** Not pictures, charts, or the caches of pivot tables and formulas, which can be larger than the sheets. */
const NEEDED_PART = /^xl\/(?!calcChain|drawings\/|charts\/|pivot|theme\/|externalLinks\/).*\.(?:xml|rels)$/;
/** Some open-data portals write the parts without the folder in which the library looks for them. */
const ROOT_PART = /^(?:\w+\.xml|_rels\/workbook\.xml\.rels)$/;
const SHEET = /<(?:\w{1,9}:)?sheetData[\s>]/;

async function neededParts(source: Source): Promise<Map<string, Uint8Array>> {
  const parts = new Map<string, Uint8Array>();
  let xmlBytes = 0;
  for await (const part of workbookParts(source)) {
    if ("kind" in part) throw new InputError(`a part of the workbook cannot be read: ${part.cause}`);
    const stored = part.name.slice(source.name.length + 1).replaceAll("\\", "/");
    const path = ROOT_PART.test(stored) ? `xl/${stored}` : stored;
    if (path === "xl/workbook.bin") throw new InputError("this is a binary workbook (.xlsb); save it as .xlsx or CSV");
    if (!NEEDED_PART.test(path)) continue;
    const chunks: Uint8Array[] = [];
    for await (const chunk of chunksOf(part)) {
      xmlBytes += chunk.length;
      if (xmlBytes > WORKBOOK_LIMITS.xmlBytes) throw tooLarge(`${WORKBOOK_LIMITS.xmlBytes / 2 ** 20} MiB of XML`);
      chunks.push(chunk);
    }
    parts.set(path, concatBytes(chunks));
  }
  return parts;
}

/**
 * A workbook as a zip without compression, for the library. Its own unpacking has no checksums and no limits, and
 * starts threads from text, which a strict page forbids.
 */
export async function repacked(source: Source): Promise<{ zip: ArrayBuffer; problems: Problem[] }> {
  const parts = await neededParts(source);
  const problems: Problem[] = [];
  let cells = 0;
  for (const [path, bytes] of parts) {
    let xml = decodeText(bytes);
    if (path === "xl/workbook.xml") xml = readableSettings(xml);
    else if (path === "xl/_rels/workbook.xml.rels") xml = xml.replace(/Target="\/(?=\w+\.xml")/g, 'Target="');
    else if (path === "xl/styles.xml") xml = readableStyles(xml);
    else if (SHEET.test(xml)) {
      xml = readableSheet(xml);
      const survey = surveySheet(xml);
      cells += survey.cells;
      if (!(cells <= WORKBOOK_LIMITS.cells)) {
        throw tooLarge(`${WORKBOOK_LIMITS.cells / 1e6} million cells, counted from A1 to each sheet's last value`);
      }
      if (survey.bareFormula && problems.length === 0) {
        const cause = `formulas without a stored result, as in cell ${survey.bareFormula}, are read as empty; open the workbook in a spreadsheet and save it again`;
        problems.push({ ...problem("warning", { file: source.name }, cause), topic: "bare-formula" });
      }
    }
    parts.set(path, new TextEncoder().encode(xml));
  }
  return { zip: zipSync(Object.fromEntries(parts), { level: 0 }).buffer as ArrayBuffer, problems };
}
