import { STATUS_CODES } from "node:http";

/**
 * Why a file did not arrive. `absent`: not at that address. `passing`: worth another try. `unreachable`: no
 * connection, which may pass too. `lasting`: another try would end the same way.
 */
export class Fault extends Error {
  readonly kind: "absent" | "passing" | "unreachable" | "lasting";
  /** How long the server asked us to wait. */
  readonly waitMs: number;

  constructor(kind: Fault["kind"], message: string, waitMs = 0) {
    super(message);
    this.kind = kind;
    this.waitMs = waitMs;
  }
}

const LONGEST_WAIT_MS = 120_000;
const PROXY_LOGIN = "the proxy wants a user and password (407): put them in HTTP_PROXY or HTTPS_PROXY";

/** Retry-After is seconds or a date (RFC 9110, 10.2.3). */
function retryAfterMs(text = ""): number {
  return /^\d+$/.test(text) ? 1000 * Number(text) : Math.max(0, Date.parse(text) - Date.now()) || 0;
}

/** What an HTTP status other than 200 means for a download. */
export function faultOfStatus(status: number, retryAfter?: string): Fault {
  const answer = `the server answered ${status} ${STATUS_CODES[status] ?? ""}`.trim();
  if (status === 404) return new Fault("absent", answer);
  if (status === 407) return new Fault("lasting", PROXY_LOGIN);
  if (status < 500 && status !== 408 && status !== 429) return new Fault("lasting", answer);
  const waitMs = retryAfterMs(retryAfter);
  if (waitMs <= LONGEST_WAIT_MS) return new Fault("passing", answer, waitMs);
  return new Fault("lasting", `${answer}, and asks for a wait of ${Math.round(waitMs / 60_000)} minutes`);
}

/** A network error in plain words. `hasProxy` says whether a proxy variable is set. */
export function faultOfNetwork(error: unknown, hasProxy: boolean): Fault {
  // A host with several addresses fails with an error for each.
  if (error instanceof AggregateError && error.errors.length > 0) return faultOfNetwork(error.errors[0], hasProxy);
  const { code = "", message, hostname, address, port }: Record<string, string | undefined> = Object(error);
  const peer = address ? ` to ${address}:${port}` : "";
  const advice = hasProxy
    ? "check the network, and the proxy in HTTP_PROXY or HTTPS_PROXY"
    : "check the network, or set HTTPS_PROXY if yours needs a proxy";
  const unreachable = (cause: string): Fault => new Fault("unreachable", `${cause}; ${advice}`);

  if (/^(ENOTFOUND|EAI_)/.test(code))
    return unreachable(`the name ${hostname ?? "of the host"} cannot be found, as when this computer is offline`);
  if (/^E(NET|HOST)(UNREACH|DOWN)$/.test(code))
    return unreachable(`there is no route${peer}, as when this computer is offline`);
  if (code === "ECONNREFUSED") return unreachable(`the connection${peer} was refused`);
  if (/^(ETIMEDOUT|UND_ERR_CONNECT_TIMEOUT)$/.test(code)) return unreachable(`the connection${peer} timed out`);
  if (/^UND_ERR_(HEADERS|BODY)_TIMEOUT$/.test(code))
    return new Fault("passing", "the transfer stalled for longer than --timeout");
  if (/^(ECONNRESET|ECONNABORTED|EPIPE|UND_ERR_SOCKET|UND_ERR_RES_CONTENT_LENGTH_MISMATCH)$/.test(code))
    return new Fault("passing", "the connection broke before the whole file had come");
  if (/CERT|UNABLE_TO_VERIFY/.test(code))
    return new Fault("lasting", `the certificate is not trusted (${code}); NODE_EXTRA_CA_CERTS adds an authority`);
  if (code === "ERR_SSL_WRONG_VERSION_NUMBER")
    return new Fault("lasting", "the server or proxy does not speak https on that port; try http://");

  // undici gives a proxy's status only in its message.
  const proxyStatus = Number(/^Proxy .*?\((\d{3})\)/.exec(message ?? "")?.[1]);
  if (proxyStatus === 407) return faultOfStatus(407);
  if (proxyStatus) return new Fault(proxyStatus >= 500 ? "passing" : "lasting", `the proxy answered ${proxyStatus}`);
  return new Fault("passing", `the transfer failed: ${(message ?? String(error)).trim()}`);
}
