import { join } from "node:path";
import { ROOT, workspacePackages } from "../checks/packages.js";
import { commandRecord } from "./command-record.js";
import { libraryRecords } from "./declarations.js";

export const RECORD_FOLDER = join(ROOT, "tools", "api", "record");

/** What the record should hold now, by file name. */
export async function currentRecords(): Promise<Map<string, string>> {
  const libraries = [...libraryRecords(workspacePackages())].map(
    ([folder, text]) => [`${folder === "cli" ? "wetdelay" : folder}.txt`, text] as const,
  );
  return new Map([...libraries, ["cli.txt", await commandRecord()]]);
}
