import { shown } from "../addresses.js";
import type { Listeners } from "../options.js";
import { Fault } from "./faults.js";
import type { HttpClient } from "./http-client.js";
import { inTurn, pause } from "./pace.js";
import { type Outcome, type Target, transfer } from "./transfer.js";

const FIRST_WAIT_MS = 250;
const LONGEST_BACK_OFF_MS = 30_000;

interface Manner {
  readonly retries: number;
  /** The least time between two requests. */
  readonly spacingMs?: number;
}

/** Finds a file among its addresses, and tries again after passing faults. */
export class Fetcher {
  private readonly client: HttpClient;
  private readonly listeners: Listeners;
  /** The last file found no connection. The next get one try each, so that a long list fails quickly when offline. */
  private isCutOff = false;

  constructor(client: HttpClient, listeners: Listeners) {
    this.listeners = listeners;
    this.client = client;
  }

  async fetch(addresses: readonly URL[], target: Target, manner: Manner): Promise<Outcome> {
    for (const url of addresses) {
      const outcome = await this.fetchAt(url, target, manner);
      if (outcome) return outcome;
    }
    throw new Fault("absent", `not found (404) at ${addresses.map(shown).join(" or ")}`);
  }

  /** Undefined where the file is not at this address. */
  private async fetchAt(url: URL, target: Target, { retries, spacingMs = 0 }: Manner): Promise<Outcome | undefined> {
    const { signal, onNotice } = this.listeners;
    const wasCutOff = this.isCutOff;
    this.isCutOff = false;
    for (let tries = 1; ; tries++) {
      try {
        return await inTurn(url.origin, spacingMs, signal, () => transfer(this.client, url, target, this.listeners));
      } catch (fault) {
        signal?.throwIfAborted();
        if (!(fault instanceof Fault)) throw fault;
        if (fault.kind === "absent") return undefined;
        if (tries > retries || fault.kind === "lasting" || (wasCutOff && fault.kind === "unreachable")) {
          this.isCutOff = fault.kind === "unreachable";
          throw new Fault(fault.kind, `${fault.message} (${shown(url)}${tries > 1 ? `, ${tries} tries` : ""})`);
        }
        const waitMs = Math.max(
          fault.waitMs,
          spacingMs,
          Math.min(LONGEST_BACK_OFF_MS, FIRST_WAIT_MS * 2 ** (tries - 1)),
        );
        const cause = fault.message.split(";")[0];
        const message = `${target.name}: ${cause}; trying again in ${Number((waitMs / 1000).toFixed(2))} s`;
        onNotice?.({ severity: "note", message });
        await pause(waitMs, signal);
      }
    }
  }
}
