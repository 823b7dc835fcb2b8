import { createHash } from "node:crypto";
import { closeSync, fsyncSync, openSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { shown } from "../addresses.js";
import type { Listeners } from "../options.js";
import type { ContentCheck } from "./check-content.js";
import { faultOfStatus } from "./faults.js";
import { draftIn, sha256Of } from "./files.js";
import type { HttpClient, Reply } from "./http-client.js";
import { keepReceipt, type Receipt, receiptOf } from "./ledger.js";

interface Content {
  readonly bytes: number;
  readonly sha256: string;
}

/** Where a file is to be kept, and what is there now. */
export interface Target {
  readonly folder: string;
  readonly name: string;
  readonly check: ContentCheck;
  readonly old: Content | undefined;
}

export interface Outcome {
  readonly status: "downloaded" | "unchanged";
  readonly bytes: number;
}

export async function targetOf(folder: string, name: string, check: ContentCheck): Promise<Target> {
  const path = join(folder, name);
  const stats = statSync(path, { throwIfNoEntry: false });
  const old = stats?.isFile() ? { bytes: stats.size, sha256: await sha256Of(path) } : undefined;
  return { folder, name, check, old };
}

/** One validator is enough, and the ETag is the surer: Last-Modified misses a second change within its second. */
function conditionsOf(receipt: Receipt | undefined): Record<string, string> {
  if (receipt?.etag) return { "if-none-match": receipt.etag };
  return receipt?.lastModified ? { "if-modified-since": receipt.lastModified } : {};
}

/** Some servers send an ETag, and ignore it in a request. */
function isCurrent(reply: Reply, receipt: Receipt, old: Content): boolean {
  if (reply.status === 304) return true;
  const isSameTag = receipt.etag !== undefined && reply.header("etag") === receipt.etag;
  return reply.status === 200 && isSameTag && Number(reply.header("content-length")) === old.bytes;
}

async function writeBody(reply: Reply, path: string, onBytes: (done: number, total: number) => void): Promise<Content> {
  const totalBytes = Number(reply.header("content-length")) || 0;
  const hash = createHash("sha256");
  const descriptor = openSync(path, "wx");
  let bytes = 0;
  try {
    onBytes(0, totalBytes);
    for await (const chunk of reply.body) {
      writeFileSync(descriptor, chunk);
      hash.update(chunk);
      bytes += chunk.length;
      onBytes(bytes, totalBytes);
    }
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
  return { bytes, sha256: hash.digest("hex") };
}

/** One try at one address. The file gets its name only when it is whole and checked, and a failure leaves the old. */
export async function transfer(
  client: HttpClient,
  url: URL,
  { folder, name, check, old }: Target,
  { signal, onProgress }: Listeners,
): Promise<Outcome> {
  const address = shown(url);
  const kept = receiptOf(folder, name);
  const receipt = kept?.address === address && kept.sha256 === old?.sha256 ? kept : undefined;
  const reply = await client.get(url, conditionsOf(receipt));
  const draft = draftIn(folder);
  const removeDraft = (): void => rmSync(draft, { force: true });
  // At once, since a program that aborts on Ctrl-C ends before the `finally` below.
  signal?.addEventListener("abort", removeDraft);
  try {
    if (old && receipt && isCurrent(reply, receipt, old)) return { status: "unchanged", bytes: old.bytes };
    if (reply.status !== 200) throw faultOfStatus(reply.status, reply.header("retry-after"));
    const { bytes, sha256 } = await writeBody(reply, draft, (done, total) =>
      onProgress?.({ label: name, done, total }),
    );
    await check(draft, bytes, !reply.header("content-length") && !reply.header("transfer-encoding"));
    const isNew = sha256 !== old?.sha256;
    if (isNew) renameSync(draft, join(folder, name));
    const validators = { etag: reply.header("etag"), lastModified: reply.header("last-modified") };
    keepReceipt(folder, name, { address, sha256, ...validators });
    return { status: isNew ? "downloaded" : "unchanged", bytes };
  } finally {
    reply.close();
    signal?.removeEventListener("abort", removeDraft);
    removeDraft();
  }
}
