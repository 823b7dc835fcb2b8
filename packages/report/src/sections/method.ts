import { type Citation, GAS_CONSTANT_DRY, GAS_CONSTANT_VAPOUR, type Study } from "@wetdelay/core";
import { fitById } from "../data/models.js";
import { type ProfileWords, profileWords } from "../data/reference.js";
import { type Section, sentences } from "../page/block.js";
import { markup } from "../page/markup.js";
import { table, textColumn } from "../page/table.js";
import { byCodeUnit } from "../page/words.js";
import { inputsTable } from "./inputs.js";

const OF_GNSS = markup`<p>At a GNSS station the zenith wet delay, ZWD, is the total delay less the hydrostatic one, and
  <span class="formula">IWV = 10⁸ · ZWD ÷ (Rv · (k₃/Tm + k₂′)),</span> with ZWD in metres.</p>`;

const ofProfiles = ({
  record,
  records,
  isEra5,
}: ProfileWords) => markup`<p>Each ${record} gives <span class="formula">Tm = ∫(e/T)dz ÷ ∫(e/T²)dz</span> and
  <span class="formula">IWV = ∫e/(Rv·T)dz,</span> where e is vapour pressure and T is temperature. 
  ${!isEra5 && "GNSS is matched to the launch, not to the nominal hour."}</p>
  <p>A fit's held-out error comes from fitting it again without each of five sets of whole months, and scoring it on the
  set that was left out. A short record is held out by weeks or days, and samples without times by their order. A
  published model is taken as having seen none of the ${records}, so its held-out error is its RMSE.</p>`;

const withStop = (text: string): string => (/[.?]$/.test(text) ? text : `${text}.`);
const citationText = ({ text, doi, readIn, note }: Citation): string =>
  sentences(withStop(text), doi && `doi:${doi}.`, withStop(`Read in ${readIn}`), note);

/** The method, version, options, constants, inputs and citations. */
export async function methodSection(study: Study): Promise<Section> {
  const { provenance, refractivity } = study;
  const constants: [string, number, string][] = [
    ["k₁", refractivity.k1, "K/hPa"],
    ["k₂′", refractivity.k2Prime, "K/hPa"],
    ["k₃", refractivity.k3, "K²/hPa"],
    ["Rv, water vapour", GAS_CONSTANT_VAPOUR, "J/(kg·K)"],
    ["Rd, dry air", GAS_CONSTANT_DRY, "J/(kg·K)"],
  ];
  return {
    id: "method",
    heading: "How it was made",
    blocks: [
      provenance &&
        markup`<p>Made by wetdelay ${provenance.version}. The same inputs and options give the same report.</p>`,
      OF_GNSS,
      study.sondes.length > 0 && ofProfiles(profileWords(study)),
      table(
        Object.entries(provenance?.options ?? {}).sort(([a], [b]) => byCodeUnit(a, b)),
        {
          name: "options",
          caption: "The options in force.",
          columns: [textColumn("Option", ([name]) => name), textColumn("Value", ([, value]) => value, "prose")],
        },
      ),
      table(constants, {
        name: "constants",
        caption: `The constants of refractivity (${refractivity.id}), and the gas constants.`,
        columns: [
          textColumn("Constant", ([name]) => name),
          { label: "Value", style: "number", cellOf: ([, value]) => String(value) },
          textColumn("Unit", ([, , unit]) => unit),
        ],
      }),
      await inputsTable(provenance?.inputs ?? []),
      table(
        study.models.filter(({ id }) => !fitById(study, id)),
        {
          name: "sources",
          caption: "The existing models that were compared or used, and their sources.",
          columns: [
            textColumn("Model", ({ id }) => id),
            textColumn("Equation", ({ equation }) => equation),
            textColumn("Source", ({ source }) => citationText(source), "prose"),
          ],
        },
      ),
    ],
  };
}
