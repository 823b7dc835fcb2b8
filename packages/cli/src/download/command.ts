import { DOWNLOAD_DEFAULTS } from "@wetdelay/download";
import { type Command, Option } from "commander";
import { examplesText } from "../options/examples.js";
import { option, outputOptions } from "../options/groups.js";
import { position, positive } from "../options/parse-values.js";
import type { Messages } from "../output/messages.js";
import * as parse from "./options.js";

const EXAMPLES = {
  site: [
    "download site NTUS --years 2020-2022 --out ntus",
    "download site --near 1.35,103.8 --radius 30 --years 2020 --dry-run",
  ],
  weather: [
    "download weather --near 1.35,103.68 --years 2020 --out ntus",
    "download weather NTUS WMKK USW00023160 --years 2020",
  ],
  gpt3: ["download gpt3 --out ntus"],
  igra: [
    "download igra MYM00048650",
    "download igra 48650 48601 48615 48657 --out malaysia",
    "download igra --near 2.73,101.7 --radius 300",
  ],
  ngl: ["download ngl GETI --years 2008", "download ngl GETI NTUS --years 2006-2008,2012 --out malaysia"],
};
const YEARS = "a year, a range or a list: 2008, 2006-2008 or 2006,2008";
const AROUND = "every station around this position, in degrees north and east";

const load = () => import("./run.js");

function addSharedOptions(command: Command, examples: readonly string[]): Command {
  const network = [
    // Checked later, as Commander would repeat a wrong address with its password.
    new Option("--base-url <url>", "a mirror: its copy of the archive's root, the folder of the files, or its host"),
    option("--retries <count>", "further tries after a passing fault", parse.smallCount, DOWNLOAD_DEFAULTS.retries),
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

/** Adds `download` and its subcommands. Their code loads when they run. */
export function addDownloadCommand(program: Command, messages: Messages): void {
  const download = program
    .command("download")
    .description("Fetch GNSS delays, weather, soundings or the GPT3 grid into a folder that study reads")
    .addHelpText("after", examplesText(Object.values(EXAMPLES).flatMap((examples) => examples.slice(0, 1))));

  const site = download
    .command("site")
    .description("Fetch all that study needs for GNSS stations: delays, the nearest weather and sondes, and GPT3")
    .argument("[site...]", "GNSS stations in the list of the Nevada Geodetic Laboratory", parse.names("site"))
    .option("--years <years>", YEARS, parse.years)
    .option("--near <lat,lon>", AROUND, position)
    .option("--radius <km>", "how far around it", positive)
    .option("--sondes <count>", "how many of the nearest sondes to fetch", parse.smallCount, DOWNLOAD_DEFAULTS.sondes)
    .option("--dry-run", "only list the GNSS stations");
  addSharedOptions(site, EXAMPLES.site).action(async (sites, flags) => (await load()).runSite(sites, flags, messages));

  const weather = download
    .command("weather")
    .description("Fetch surface pressure and temperature from NOAA's GHCNh, else from airports' METAR reports")
    .argument("[station...]", "GNSS stations, ICAO codes or GHCNh ids", parse.names("weather"))
    .requiredOption("--years <years>", YEARS, parse.years)
    .option("--near <lat,lon>", "the nearest weather to this position, in degrees north and east", position);
  addSharedOptions(weather, EXAMPLES.weather).action(async (stations, flags) =>
    (await load()).runWeather(stations, flags, messages),
  );

  const gpt3 = download
    .command("gpt3")
    .description("Fetch TU Wien's GPT3 grid, which stands in where no weather was measured")
    .addOption(new Option("--grid <degrees>", "its spacing").choices(["5", "1"]).default("5"));
  addSharedOptions(gpt3, EXAMPLES.gpt3).action(async (flags) =>
    (await load()).runGpt3({ ...flags, grid: Number(flags.grid) }, messages),
  );

  const igra = download
    .command("igra")
    .description("Fetch stations' whole records of soundings from NOAA's Integrated Global Radiosonde Archive")
    .argument("[station...]", "IGRA ids or WMO numbers", parse.names("igra"))
    .option("--near <lat,lon>", AROUND, position)
    .option("--radius <km>", "how far around it", positive);
  addSharedOptions(igra, EXAMPLES.igra).action(async (stations, flags) =>
    (await load()).runIgra(stations, flags, messages),
  );

  const ngl = download
    .command("ngl")
    .description("Fetch GNSS zenith delays from the Nevada Geodetic Laboratory, a file for each site and year")
    .argument("<site...>", "NGL's four-character site names", parse.names("ngl"))
    .requiredOption("--years <years>", YEARS, parse.years);
  addSharedOptions(ngl, EXAMPLES.ngl).action(async (sites, flags) => (await load()).runNgl(sites, flags, messages));
}
