import { spawn } from "node:child_process";
import { mkdtempSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { UsageError } from "@wetdelay/core";
import { atomicFile, standardOutput } from "../host/sink.js";
import { Temporaries } from "../host/temporaries.js";

/** The options of `web`. */
export interface WebOptions {
  /** A file, which appears whole or not at all; or `-` for standard output. Without it, the page is opened. */
  readonly output?: string;
}

/** What `web` gives. */
export interface WebResult {
  /** Where the page is. */
  readonly path: string;
  /** Whether the system took the request to open it. */
  readonly isOpened: boolean;
}

/** An opener that still runs after this long is the browser itself. */
const OPENER_WAIT_MS = 2000;

function opened(path: string): Promise<boolean> {
  const url = pathToFileURL(resolve(path)).href;
  const openers: Partial<Record<NodeJS.Platform, [string, string[]]>> = {
    darwin: ["open", [url]],
    win32: ["rundll32", ["url.dll,FileProtocolHandler", url]],
  };
  const [program, args] = openers[process.platform] ?? ["xdg-open", [url]];
  return new Promise((settle) => {
    const opener = spawn(program, args, { stdio: "ignore", detached: true });
    const timer = setTimeout(() => settle(true), OPENER_WAIT_MS);
    const end = (isOpened: boolean): void => {
      clearTimeout(timer);
      settle(isOpened);
    };
    opener.on("error", () => end(false)).on("exit", (status) => end(status === 0));
    opener.unref();
  });
}

/**
 * Writes the page: one HTML file that runs a study in a browser, with no network. Without `output`, it writes it in a
 * temporary folder and opens it.
 *
 * @example
 * await web({ output: "wetdelay.html" });
 */
export async function web({ output }: WebOptions = {}): Promise<WebResult> {
  if (output === "") throw new UsageError("--output needs the name of a file");
  // The build puts the page beside the bundle that holds this code.
  const page = readFileSync(new URL("wetdelay.html", import.meta.url));
  const path = output ?? join(mkdtempSync(join(tmpdir(), "wetdelay-page-")), "wetdelay.html");
  const temporaries = new Temporaries();
  try {
    const file = path === "-" ? standardOutput() : atomicFile(path, temporaries);
    file.write(page);
    file.commit();
  } finally {
    temporaries.clear();
  }
  return { path, isOpened: output === undefined && (await opened(path)) };
}
