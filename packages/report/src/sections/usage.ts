import { type Study, type TmModel, termsOf } from "@wetdelay/core";
import { fitById } from "../data/models.js";
import { profileWords } from "../data/reference.js";
import { sentences } from "../page/block.js";
import { type Markup, markup } from "../page/markup.js";

const SYMBOLS: Readonly<Record<string, string>> = {
  daynight:
    "night is 1 at the fitted hours from 18:00 to 06:00 local mean solar time, 0 at the others, and changes gradually between",
  vapour: "es is surface vapour pressure in hPa",
  pressure: "Ps is surface pressure in hPa",
  annual: "ωt is 2π times the years of 365.25 days since 1 January 2000",
  semiannual: "ωt is 2π times the years of 365.25 days since 1 January 2000",
  zwd: "ZWD is the zenith wet delay in mm",
  height: "H is height above sea level in m",
  latitude: "lat is latitude in degrees north",
};

const needsGrid = (id: string): boolean => /^(world-\d+-)?gpt3$/.test(id);

/** What follows `--model` for a model, in the folder of the report. */
export function modelArguments(study: Study, { id, family }: TmModel): string {
  if (fitById(study, id)) return `models/${id}.json`;
  if (family === "local") return "FILE";
  return needsGrid(id) ? `${id} --gpt3 FILE` : id;
}

/** Text that may be broken between these pieces, and not inside them. */
const inPieces = (pieces: readonly string[]): Markup[] =>
  pieces.map((piece, index) => markup`${index > 0 && " "}<span>${piece}</span>`);

/** A model's equation, and the command that applies it. */
export function usage(study: Study, model: TmModel): Markup {
  const command = ["wetdelay iwv PATH…", ...`--model ${modelArguments(study, model)}`.split(/ (?=--)/)];
  return markup`${model.equation && markup`<p class="equation">${inPieces(model.equation.split(/ (?=[+−] )/))}</p>`}
    <p class="command"><code>${inPieces(command)}</code></p>`;
}

/** What the symbols in these models' equations are, and how to run their commands. */
export function finePrint(study: Study, models: readonly TmModel[]): Markup | false {
  const fits = models.flatMap(({ id }) => fitById(study, id) ?? []);
  const terms = new Set(fits.flatMap(({ equations }) => termsOf(equations[0])));
  const symbols = ["Tm and Ts are in kelvin", ...new Set([...terms].flatMap((term) => SYMBOLS[term] ?? []))];
  const remarks = sentences(
    "PATH… is your delay, weather and station files.",
    fits.length > 0 && "The folder models/ is beside this report.",
    models.some(({ id, family }) => family === "local" && !fitById(study, id)) &&
      "After --model, FILE is the saved model that was given to this study.",
    models.some(({ id }) => needsGrid(id)) && "After --gpt3, FILE is the GPT3 grid.",
    models.some(({ equation }) => equation) && `${symbols.join("; ")}.`,
    terms.size > 1 &&
      "A saved model with more terms than Ts keeps its inputs near the range that was fitted, and uses a simpler form where one is missing.",
    terms.has("zwd") && `Held-out errors are with ${profileWords(study).owner} own ZWD; that from GNSS is noisier.`,
  );
  return models.length > 0 && markup`<p class="small">${remarks}</p>`;
}
