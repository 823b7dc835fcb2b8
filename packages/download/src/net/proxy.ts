import { UsageError } from "@wetdelay/core";
import { type Dispatcher, EnvHttpProxyAgent, Pool, type ProxyAgent } from "undici";
import { webAddress } from "../addresses.js";

const variable = (name: string): string => (process.env[name.toLowerCase()] || process.env[name] || "").trim();

export const hasProxy = (): boolean => variable("HTTP_PROXY") !== "" || variable("HTTPS_PROXY") !== "";

/** As for curl, `host:port` means `http://host:port`. */
function proxyIn(name: string): string {
  const text = variable(name);
  const url = webAddress(text.includes("://") ? text : `http://${text}`);
  if (text && !url) throw new UsageError(`${name} is not the address of an http:// or https:// proxy`);
  return url?.href ?? "";
}

/** As for curl, a domain covers its subdomains. undici needs a leading dot for that. */
const directHosts = (): string => variable("NO_PROXY").replace(/(?<=^|[,\s])\w[^,\s]*/g, "$&,.$&");

/** Where a proxy hangs up on CONNECT, undici reconnects without end, unless the error has another code. */
function tunnelClient(origin: URL, options: object, timeoutMs: number): Dispatcher {
  const pool = new Pool(origin, { ...options, headersTimeout: timeoutMs });
  const connect = pool.connect.bind(pool);
  return Object.assign(pool, {
    connect: (request: Dispatcher.ConnectOptions) =>
      connect(request).catch((error: NodeJS.ErrnoException) => {
        throw error.code === "UND_ERR_SOCKET" ? Object.assign(new Error(error.message), { code: "ECONNRESET" }) : error;
      }),
  });
}

/** Connections that go through the proxies which the environment names. */
export function openDispatcher(timeoutMs: number): Dispatcher {
  const options: EnvHttpProxyAgent.Options & Partial<ProxyAgent.Options> = {
    httpProxy: proxyIn("HTTP_PROXY"),
    httpsProxy: proxyIn("HTTPS_PROXY"),
    noProxy: directHosts(),
    // Many proxies allow CONNECT only to port 443, so plain http is forwarded.
    proxyTunnel: false,
    clientFactory: (origin, clientOptions) => tunnelClient(origin, clientOptions, timeoutMs),
    // Try IPv4 where IPv6 has an address and no route.
    connect: { timeout: timeoutMs, autoSelectFamily: true },
  };
  // The constructor warns that its interface may change, which is no concern of a user's.
  const { emitWarning } = process;
  process.emitWarning = () => {};
  try {
    return new EnvHttpProxyAgent(options);
  } finally {
    process.emitWarning = emitWarning;
  }
}
