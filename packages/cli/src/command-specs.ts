import { PRODUCT_FORMATS, TABLE_FORMATS } from "@wetdelay/tables";
import { Option } from "commander";
import * as actions from "./actions.js";
import * as groups from "./options/groups.js";

/** A command that works on files or lists models. */
export interface CommandSpec {
  readonly name: string;
  readonly description: string;
  readonly takesPaths: boolean;
  readonly options: readonly Option[];
  readonly examples: readonly string[];
  run(paths: readonly string[], options: actions.Options): Promise<void>;
}

const SEVERAL_MODELS = "compare only this model: an id, an alias or a saved file (repeatable)";
const titleOption = (): Option =>
  new Option("--title <text>", "what to call these results, in the files written").helpGroup("Output:");

export function commandSpecs(): CommandSpec[] {
  const {
    dateOptions,
    modelOptions,
    outlierOptions,
    outputOptions,
    pairingOptions,
    physicsOptions,
    readingOptions,
    retrievalOptions,
  } = groups;
  const soundings = (): Option[] => [
    ...dateOptions(),
    ...groups.soundingOptions(),
    ...physicsOptions(),
    ...readingOptions(),
  ];
  return [
    {
      name: "study",
      description: "Fit, rank, retrieve and assess, and write the tables, the models and a report",
      takesPaths: true,
      options: [
        new Option("--out <dir>", "the folder for the results").makeOptionMandatory().helpGroup("Output:"),
        titleOption(),
        ...modelOptions("also compare this model: an id, an alias or a saved file (repeatable)"),
        ...soundings(),
        ...outlierOptions(),
        ...retrievalOptions(),
        ...pairingOptions(),
      ],
      examples: [
        "study downloads --out results",
        "study soundings gnss weather.csv --from 2006 --to 2008 --out results",
      ],
      run: actions.study,
    },
    {
      name: "tm",
      description: "Tm, water vapour and delays of each sounding",
      takesPaths: true,
      options: [...outputOptions(), ...soundings()],
      examples: [
        "tm MYM00048650-data.txt.zip --from 2008 --to 2008",
        "tm reports.txt --month 2020-11 --stations igra2-station-list.txt",
      ],
      run: actions.tm,
    },
    {
      name: "levels",
      description: "The levels of each sounding, as read",
      takesPaths: true,
      options: [...outputOptions(), ...dateOptions(), ...readingOptions()],
      examples: ["levels sounding.bufr"],
      run: actions.levels,
    },
    {
      name: "fit",
      description: "Fit models of Tm to soundings, or to the output of tm",
      takesPaths: true,
      options: [
        groups.flag("--by <groups>", "some of site,region,daynight (default: all; site,region for --form best)"),
        new Option("--form <form>", "a line in Ts, or the best terms on held-out data")
          .choices(["linear", "best"])
          .default("linear"),
        new Option("--out <dir>", "save each model here as ID.json").helpGroup("Output:"),
        titleOption(),
        ...outputOptions(),
        ...soundings(),
        ...outlierOptions(),
      ],
      examples: ["fit soundings --by site,region", "fit soundings --form best --out models"],
      run: actions.fit,
    },
    {
      name: "rank",
      description: "Score models of Tm against soundings",
      takesPaths: true,
      options: [...modelOptions(SEVERAL_MODELS), ...outputOptions(), ...soundings(), ...outlierOptions()],
      examples: ["rank soundings", "rank soundings --from 2016 --model bevis-1992 --model models/site-72274-best.json"],
      run: actions.rank,
    },
    {
      name: "iwv",
      description: "Water vapour and its uncertainty at each GNSS epoch, or their means",
      takesPaths: true,
      options: [
        ...modelOptions("the model of Tm: an id, an alias or a saved file (default: bevis-1992)"),
        ...outputOptions([...TABLE_FORMATS, ...PRODUCT_FORMATS]),
        ...groups.meanOptions(),
        ...dateOptions(),
        ...physicsOptions(),
        ...groups.stationJobsOptions(),
        ...retrievalOptions(),
        ...readingOptions(),
      ],
      examples: [
        "iwv delays.tro weather.csv --model models/region.json",
        "iwv ABMF.2008.trop.zip --model from-file",
        "iwv downloads --every 1d --output daily.nc",
      ],
      run: actions.iwv,
    },
    {
      name: "assess",
      description: "Score GNSS water vapour against the nearest sonde's",
      takesPaths: true,
      options: [
        groups.flag("--reference <file>", "score against this table of IWV, in place of sondes (repeatable)", {
          isRepeated: true,
        }),
        ...modelOptions(SEVERAL_MODELS),
        ...outputOptions(),
        ...soundings(),
        ...outlierOptions(),
        ...retrievalOptions(),
        ...pairingOptions(),
      ],
      examples: ["assess soundings gnss --model global-1 --model tropic-1"],
      run: actions.assess,
    },
    {
      name: "models",
      description: "List the models of Tm; --format csv or json adds their sources",
      takesPaths: false,
      options: [
        groups.flag("--near <lat,lon>", "only those that cover this place"),
        ...modelOptions("only this model: an id, an alias or a saved file (repeatable)"),
        ...outputOptions(),
      ],
      examples: ["models --near 2.73,101.7"],
      run: actions.models,
    },
    {
      name: "inspect",
      description: "Say what each file is, what it holds and what it lacks",
      takesPaths: true,
      options: [...outputOptions(), ...readingOptions()],
      examples: ["inspect downloads"],
      run: actions.inspect,
    },
  ];
}
