import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@wetdelay/core";
import type { Files, Host, Input } from "@wetdelay/pipeline";
import { isSystemError, systemErrorText } from "../errors.js";
import { fileInput } from "./file-input.js";
import { guardInputs } from "./guard-inputs.js";
import { listFiles } from "./list-files.js";
import { scratchFile } from "./scratch-file.js";
import { atomicFile, standardOutput } from "./sink.js";
import { Temporaries } from "./temporaries.js";
import { startReaders } from "./worker-pool.js";

function oneFile(path: string): Input {
  try {
    return fileInput({ name: path, path, size: statSync(path).size, isNamed: true });
  } catch (error) {
    throw isSystemError(error) ? new InputError(`${path}: cannot be read: ${systemErrorText(error)}`) : error;
  }
}

export function diskFiles(temporaries: Temporaries): Files {
  return {
    list: (paths, outputs, report) => listFiles(paths, outputs, report, temporaries),
    get: oneFile,
    has: (path) => existsSync(path) && statSync(path).isFile(),
    namesIn: (folder) => (existsSync(folder) ? readdirSync(folder) : []),
    join,
    create: (path) => (path === "-" ? standardOutput() : atomicFile(path, temporaries)),
    guard: guardInputs,
  };
}

async function sha256(input: Input): Promise<string> {
  const hash = (await import("node:crypto")).createHash("sha256");
  for await (const chunk of input.open()) hash.update(chunk);
  return hash.digest("hex");
}

/** What Node lends to one call of the pipeline. */
export function nodeHost(): Host {
  const temporaries = new Temporaries();
  return {
    files: diskFiles(temporaries),
    scratch: scratchFile(temporaries),
    startReaders,
    startThreads: async (inputs, jobs) => (await import("./threads.js")).startThreads(inputs, jobs, temporaries),
    loadPlugins: async (specifier) => (await import("./plugins.js")).loadPlugins(specifier),
    sha256,
    pause: () => new Promise((resolve) => setImmediate(resolve)),
    close: () => temporaries.clear(),
  };
}
