import type { Command } from "commander";
import { examplesText } from "../options/examples.js";
import { tell } from "../output/messages.js";
import type { WebOptions } from "./web.js";

async function run({ output }: WebOptions): Promise<void> {
  const { path, isOpened } = await (await import("./web.js")).web({ output });
  if (path === "-") return;
  if (isOpened) tell(`The page is ${path}; if no browser shows it, open that file in one.`);
  else if (output === undefined) tell(`No browser could be started. The page is ${path}; open that file in one.`);
  else tell(`The page is ${path}; open it in a browser.`);
}

/** Adds `web`. */
export function addWebCommand(program: Command): void {
  program
    .command("web")
    .description("Open a page that runs a study in the browser: one file, which needs no network")
    .option("-o, --output <file>", "write the page here, and do not open it")
    .addHelpText("after", examplesText(["web", "web --output wetdelay.html"]))
    .action(run);
}
