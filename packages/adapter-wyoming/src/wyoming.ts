import { type Adapter, InputError, isInputError, problem, type Sounding } from "@wetdelay/core";
import { defineAdapter, headText, readLines } from "@wetdelay/io";
import { CSV_HEADER, CsvReader } from "./csv.js";
import { ListingReader } from "./listing.js";
import { missingSoundingIn } from "./no-sounding.js";
import { TABLE_HEADER } from "./table.js";
import { titleOf } from "./title.js";

/** The site's "Text: Raw" page has the same title over coded reports. */
const RAW_TEMP = /\bTT(?:AA|BB)\b/;

const hasTitle = (text: string): boolean => text.split(/\n|<[^<>]*>/).some((line) => titleOf(line) !== undefined);

/**
 * Reads University of Wyoming soundings: the "Text: List" page as HTML or text, and the CSV download.
 *
 * @example
 * for await (const record of wyoming.read({ name, bytes })) {
 *   if (record.kind === "sounding") console.log(columnOf(record).iwvKgm2);
 * }
 */
export const wyoming: Adapter<Sounding> = defineAdapter<Sounding>({
  format: "wyoming",
  recognises(head) {
    const text = headText(head);
    if (missingSoundingIn(text) && !RAW_TEMP.test(text)) return true;
    return TABLE_HEADER.test(text) || CSV_HEADER.test(text) || (hasTitle(text) && !RAW_TEMP.test(text));
  },
  async *parse(source, options) {
    const reader = new (CSV_HEADER.test(headText(source.head)) ? CsvReader : ListingReader)(source.name, options);
    let isEmpty = true;
    try {
      for await (const { firstLine, lines, isUnterminated } of readLines(source)) {
        for (const [index, text] of lines.entries()) {
          const line = firstLine + index;
          const missing = missingSoundingIn(text);
          if (missing) {
            const cause = `the Wyoming site had no sounding to give: ${missing}`;
            reader.output.push({
              ...problem("note", { file: source.name, line }, cause),
              topic: "wyoming-no-sounding",
            });
          } else reader.take(text, line, isUnterminated && index === lines.length - 1);
          if (reader.output.length === 0) continue;
          isEmpty = false;
          yield* reader.output.splice(0);
        }
      }
    } catch (error) {
      if (isInputError(error)) reader.abandon();
      yield* reader.output;
      throw error;
    }
    reader.end();
    if (isEmpty && reader.output.length === 0) throw new InputError("the file holds no Wyoming sounding");
    yield* reader.output;
  },
});
