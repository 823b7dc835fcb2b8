import { unescape as percentDecoded } from "node:querystring";
import { type Dispatcher, request } from "undici";
import { shown, webAddress } from "../addresses.js";
import { Fault, faultOfNetwork } from "./faults.js";
import { hasProxy, openDispatcher } from "./proxy.js";

const REDIRECTS = [301, 302, 303, 307, 308];
const MAX_REDIRECTS = 10;

export interface Reply {
  readonly status: number;
  header(name: string): string | undefined;
  readonly body: AsyncIterable<Uint8Array>;
  /** Drops what has not been read of the body. */
  close(): void;
}

function loginOf({ username, password }: URL): Record<string, string> {
  if (!username && !password) return {};
  return { authorization: `Basic ${Buffer.from(percentDecoded(`${username}:${password}`)).toString("base64")}` };
}

async function* chunksOf(body: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  try {
    yield* body;
  } catch (error) {
    throw faultOfNetwork(error, hasProxy());
  }
}

/** GET with redirects and proxies. Whatever goes wrong on the network is thrown as a `Fault`. */
export class HttpClient {
  private readonly dispatcher: Dispatcher;
  private readonly timeoutMs: number;
  private readonly signal: AbortSignal | undefined;

  constructor(timeoutMs: number, signal?: AbortSignal) {
    this.signal = signal;
    this.timeoutMs = timeoutMs;
    this.dispatcher = openDispatcher(timeoutMs);
  }

  async get(first: URL, headers: Record<string, string>): Promise<Reply> {
    let url = first;
    for (let count = 0; count <= MAX_REDIRECTS; count++) {
      // A mirror's password goes to that mirror alone.
      const reply = await this.getOnce(url, { ...headers, ...(url.origin === first.origin && loginOf(first)) });
      const location = reply.header("location");
      if (!REDIRECTS.includes(reply.status) || location === undefined) return reply;
      reply.close();
      const next = webAddress(location, url);
      if (!next) throw new Fault("lasting", "the server redirects to something that is no web address");
      url = next;
    }
    throw new Fault("lasting", `the server redirects more than ${MAX_REDIRECTS} times`);
  }

  close(): Promise<void> {
    return this.dispatcher.destroy();
  }

  private async getOnce(url: URL, sent: Record<string, string>): Promise<Reply> {
    const { statusCode, headers, body } = await request(shown(url) + url.search, {
      dispatcher: this.dispatcher,
      signal: this.signal,
      headers: { "user-agent": "wetdelay", "accept-encoding": "identity", ...sent },
      headersTimeout: this.timeoutMs,
      bodyTimeout: this.timeoutMs,
    }).catch((error: unknown) => {
      throw faultOfNetwork(error, hasProxy());
    });
    // Its reader hears of an error; a body that is dropped has none.
    body.on("error", () => {});
    return {
      status: statusCode,
      header: (name) => [headers[name]].flat()[0],
      body: chunksOf(body),
      close: () => body.destroy(),
    };
  }
}
