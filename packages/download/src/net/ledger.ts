import { readFileSync } from "node:fs";
import { join } from "node:path";
import { writeWholeFile } from "./files.js";

/** Hidden, so that `study` passes over it. */
const LEDGER_NAME = ".wetdelay-downloads.json";

/** What is known of a file that was fetched. */
export interface Receipt {
  /** Without credentials. Validators hold only for the address that gave them. */
  readonly address: string;
  readonly sha256: string;
  readonly etag?: string;
  readonly lastModified?: string;
}

/** A ledger that is missing or damaged costs only a download. */
function readLedger(folder: string): Record<string, Receipt | undefined> {
  try {
    return { ...JSON.parse(readFileSync(join(folder, LEDGER_NAME), "utf8")).files };
  } catch {
    return {};
  }
}

export const receiptOf = (folder: string, name: string): Receipt | undefined => readLedger(folder)[name];

/** Reads the ledger anew, since another run may share the folder. */
export function keepReceipt(folder: string, name: string, receipt: Receipt): void {
  const files = { ...readLedger(folder), [name]: receipt };
  writeWholeFile(join(folder, LEDGER_NAME), `${JSON.stringify({ version: 1, files }, null, 2)}\n`);
}
