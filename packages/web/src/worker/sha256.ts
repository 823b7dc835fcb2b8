import { sha256 as streaming } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import type { Input } from "@wetdelay/pipeline";

/** Web Crypto is several times as fast, but needs the whole file in memory, and a page served over HTTP lacks it. */
const MAX_WHOLE_BYTES = 2 ** 27;

export async function sha256(input: Input): Promise<string> {
  if (!globalThis.crypto?.subtle || input.size > MAX_WHOLE_BYTES) {
    const hash = streaming.create();
    for await (const chunk of input.open()) hash.update(chunk);
    return bytesToHex(hash.digest());
  }
  const whole = new Uint8Array(input.size);
  let length = 0;
  for await (const chunk of input.open()) {
    whole.set(chunk, length);
    length += chunk.length;
  }
  return bytesToHex(new Uint8Array(await crypto.subtle.digest("SHA-256", whole)));
}
