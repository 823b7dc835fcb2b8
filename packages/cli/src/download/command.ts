import { DOWNLOAD_DEFAULTS, type DownloadIgraOptions, type DownloadNglOptions } from "@wetdelay/download";
import { type Command, Option } from "commander";
import { examplesText } from "../options/examples.js";
import { option, outputOptions } from "../options/groups.js";
import { position, positive } from "../options/parse-values.js";
import type { Messages } from "../output/messages.js";
import type { OutputOptions } from "../output/open-table.js";
import * as parse from "./options.js";

const IGRA_EXAMPLES = [
  "download igra MYM00048650",
  "download igra 48650 48601 48615 48657 --out malaysia",
  "download igra --near 2.73,101.7 --radius 300",
];
const NGL_EXAMPLES = ["download ngl GETI --years 2008", "download ngl GETI NTUS --years 2006-2008,2012 --out malaysia"];

const load = () => Promise.all([import("@wetdelay/download"), import("./terminal.js")]);

function addSharedOptions(command: Command, examples: readonly string[]): Command {
  const network = [
    // Checked later, as Commander would repeat a wrong address with its password.
    new Option("--base-url <url>", "a mirror: its copy of the archive's root, the folder of the files, or its host"),
    option("--retries <count>", "further tries after a passing fault", parse.retries, DOWNLOAD_DEFAULTS.retries),
    option(
      "--timeout <seconds>",
      "the silence after which a try is given up",
      parse.timeoutSeconds,
      DOWNLOAD_DEFAULTS.timeout,
    ),
  ].map((each) => each.helpGroup("Network (HTTP_PROXY, HTTPS_PROXY and NO_PROXY are honoured):"));
  const out = new Option("--out <dir>", "the folder for the files").default(DOWNLOAD_DEFAULTS.out).helpGroup("Output:");
  for (const each of [out, ...outputOptions(), ...network]) command.addOption(each);
  return command.addHelpText("after", examplesText(examples));
}

/** Adds `download igra` and `download ngl`. Their code loads when they run. */
export function addDownloadCommand(program: Command, messages: Messages): void {
  const download = program
    .command("download")
    .description("Fetch soundings or GNSS delays into a folder that study reads")
    .addHelpText("after", examplesText([...IGRA_EXAMPLES, ...NGL_EXAMPLES]));

  const igra = download
    .command("igra")
    .description("Fetch stations' whole records of soundings from NOAA's Integrated Global Radiosonde Archive")
    .argument("[station...]", "IGRA ids or WMO numbers", parse.names("igra"))
    .option("--near <lat,lon>", "every station around this position, in degrees north and east", position)
    .option("--radius <km>", "how far around it", positive);
  addSharedOptions(igra, IGRA_EXAMPLES).action(
    async (stations: string[], options: DownloadIgraOptions & OutputOptions) => {
      const [{ downloadIgra }, { showDownload }] = await load();
      await showDownload(options, messages, (listeners) => downloadIgra(stations, { ...options, ...listeners }));
    },
  );

  const ngl = download
    .command("ngl")
    .description("Fetch GNSS zenith delays from the Nevada Geodetic Laboratory, a file for each site and year")
    .argument("<site...>", "NGL's four-character site names", parse.names("ngl"))
    .requiredOption("--years <years>", "a year, a range or a list: 2008, 2006-2008 or 2006,2008", parse.years);
  addSharedOptions(ngl, NGL_EXAMPLES).action(async (sites: string[], options: DownloadNglOptions & OutputOptions) => {
    const [{ downloadNgl }, { showDownload }] = await load();
    await showDownload(options, messages, (listeners) => downloadNgl(sites, { ...options, ...listeners }));
  });
}
