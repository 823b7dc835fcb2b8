import { type Assessment, groupBy, rangeOf, type Study } from "@wetdelay/core";
import { fitById } from "../data/models.js";
import { profileWords, referenceKind } from "../data/reference.js";
import { sum } from "../data/tally.js";
import { sentences } from "../page/block.js";
import { counted, datesText, fixed, grouped, listed } from "../page/words.js";
import { Bibliography, referenceText } from "./bibliography.js";
import { bibtexOf } from "./bibtex.js";
import { retrievalMethods } from "./retrieval-methods.js";
import { WORKS } from "./works.js";

/** What a study did, as text for a paper. */
interface Methods {
  readonly paragraph: string;
  readonly references: readonly string[];
  readonly bibtex: string;
}

function soundingMethods(study: Study, works: Bibliography): string | false {
  const words = profileWords(study);
  const sondes = study.sondes.filter(({ tmK }) => tmK.length > 0);
  if (sondes.length === 0) return false;
  const accepted = sum(sondes.map(({ tmK }) => tmK.length));
  const rejected = sum(study.sondes.flatMap((sonde) => Object.values(sonde.rejected)));
  const span = rangeOf(sondes.flatMap(({ timeMs }) => rangeOf(timeMs) ?? []));
  const isPaper = study.provenance?.options.method === "paper";
  const existing = new Set(study.ranking.map(({ model }) => model).filter((id) => !fitById(study, id))).size;
  // A table of Ts and Tm has no column to integrate, and cannot be told from soundings where it gives IWV too.
  const hasColumns = sondes.some(({ iwvKgm2 }) => iwvKgm2.some(Number.isFinite));
  return sentences(
    `Surface temperature, Ts, and the weighted mean temperature, Tm, were taken from ${counted(accepted, hasColumns ? words.record : "sample")}${words.isEra5 ? ` ${works.cited(WORKS.era5)}` : ""} at ${counted(sondes.length, "station")}${span ? `, ${datesText(span)}` : ""}${rejected > 0 ? `, after quality control had rejected ${grouped(rejected)}` : ""}.`,
    hasColumns &&
      `${words.isEra5 ? "" : "Where a sounding's levels were given, "}Tm and water vapour were integrated over the levels ${isPaper ? `by the equations of ${works.named(WORKS.musa)}` : `with vapour pressure over liquid water ${works.cited(WORKS.murphy)}`}.`,
    study.fits.length > 0 &&
      `Following ${works.named(WORKS.musa)}, Tm was fitted to Ts by least squares${study.fits.some(({ form }) => form === "best") ? ", with further terms where they lowered the error on held-out data" : ""}, and each fit was scored by cross-validation on held-out blocks of the record.`,
    existing > 0 && `The same data were used to score ${counted(existing, "existing model")} of Tm.`,
  );
}

function assessmentMethods(assessments: readonly [Assessment, ...Assessment[]], works: Bibliography): string {
  const kind = referenceKind(assessments[0]);
  const stations = counted(assessments.length, "station");
  const pairs = counted(sum(assessments.map(({ timeMs }) => timeMs.length)), "pair");
  const farthestKm = Math.max(...assessments.map(({ distanceKm }) => distanceKm || 0));
  const within = farthestKm >= 0.05 ? `, at most ${fixed(farthestKm, 1)} km away` : "";
  const what = {
    sonde: () => `that of radiosondes at their launch${within}`,
    era5: () => `that of ERA5 ${works.cited(WORKS.era5)}`,
    table: () => `that in ${listed([...new Set(assessments.map(({ reference = "" }) => reference))])}${within}`,
  }[kind]();
  const corrected = assessments.filter(({ isHeightCorrected }) => isHeightCorrected).length;
  const lender = { sonde: "the soundings", era5: "ERA5", table: "the reference" }[kind];
  const loans = (["pressure", "temperature"] as const).flatMap((quantity) => {
    const { length } = assessments.filter(({ borrowed }) => borrowed?.includes(quantity));
    return length > 0 ? `surface ${quantity} at ${counted(length, "station")}` : [];
  });
  return sentences(
    `At ${stations}, GNSS IWV was compared with ${what}, in ${pairs}.`,
    corrected > 0 &&
      `The reference was corrected to the antenna's height${corrected < assessments.length ? ` at ${corrected} of them` : ""}.`,
    loans.length > 0 && `For this comparison, ${loans.join(" and ")} came from ${lender}.`,
  );
}

/** Says what this study did, and cites what that rests on. Undefined where it has no result. */
export function methodsOf(study: Study): Methods | undefined {
  const works = new Bibliography();
  const done = sentences(
    soundingMethods(study, works),
    retrievalMethods(study, works),
    ...[...groupBy(study.assessments, referenceKind).values()].map((own) => assessmentMethods(own, works)),
  );
  if (!done) return undefined;
  const version = study.provenance?.version;
  works.add({
    authors: [],
    type: "misc",
    title: "wetdelay: water vapour from GNSS delays",
    venue: version ? `Software, version ${version}` : "Software",
  });
  const sorted = works.sorted();
  return {
    paragraph: `${done} The computation used wetdelay${version ? ` ${version}` : ""}.`,
    references: sorted.map(referenceText),
    bibtex: bibtexOf(sorted),
  };
}
