import { rangeOf, type Study } from "@wetdelay/core";
import { recordsOf } from "./data/record.js";
import { profileWords } from "./data/reference.js";
import { comparisonsOf } from "./data/residuals.js";
import { sum } from "./data/tally.js";
import type { Section } from "./page/block.js";
import { pageOf } from "./page/page.js";
import { counted, dateText } from "./page/words.js";
import { answerSection } from "./sections/answer.js";
import { comparisonSection } from "./sections/comparison.js";
import { fitsSection } from "./sections/fits.js";
import { cyclesSection, gapsSection, uncertaintySection } from "./sections/gnss-record.js";
import { methodSection } from "./sections/method.js";
import { paperSection } from "./sections/paper.js";
import { rejectionsSection } from "./sections/rejections.js";
import { seasonsSection } from "./sections/seasons.js";
import { stationsSection } from "./sections/stations.js";
import { temperaturesSection } from "./sections/temperatures.js";
import { waterVapourSection } from "./sections/water-vapour.js";

/** One figure as a file of its own. */
export interface ReportFigure {
  /** A file stem of lower-case letters, digits and hyphens, unique in the report. */
  readonly name: string;
  /** An SVG document, with its legend. */
  readonly svg: string;
}

/** A study, written out. */
export interface Report {
  /** One page that needs no other file and no network. */
  readonly html: string;
  /** Its figures, in the order of the page. */
  readonly figures: readonly ReportFigure[];
}

const SAYS_SYNTHETIC = /(?<!\b(?:not|non|no)[ -]?)synthetic/i;
/** As the bundled sample names its stations. */
const SYNTHETIC_STATION = /^synth(etic)?\d+$/i;

const isSyntheticStudy = ({ provenance, sondes, retrievals }: Study): boolean =>
  SAYS_SYNTHETIC.test(provenance?.title ?? "") ||
  [...sondes, ...retrievals].some(({ site }) => SYNTHETIC_STATION.test(site.id));

function subtitleOf(study: Study): string {
  const { sondes, retrievals, provenance } = study;
  const times = [...sondes.map(({ timeMs }) => timeMs), ...retrievals.map(({ dayMs }) => dayMs)];
  const span = rangeOf(times.flatMap((timeMs) => rangeOf(timeMs) ?? []));
  const soundings = counted(sum(sondes.map(({ tmK }) => tmK.length)), `accepted ${profileWords(study).record}`);
  return [
    sondes.length > 0 && `${soundings} from ${counted(sondes.length, "station")}`,
    retrievals.length > 0 && counted(retrievals.length, "GNSS station"),
    span && [...new Set(span.map((timeMs) => dateText(timeMs)))].join(" to "),
    provenance && `wetdelay ${provenance.version}`,
  ]
    .filter(Boolean)
    .join(" · ");
}

/**
 * Writes a study as one HTML page, and its figures as SVG. The same study gives the same bytes.
 *
 * @example
 * const { html, figures } = await renderReport(await runStudy({ sondes }));
 */
export async function renderReport(study: Study): Promise<Report> {
  const records = recordsOf(study);
  const comparisons = comparisonsOf(study);
  const isSynthetic = isSyntheticStudy(study);
  // A study of GNSS alone leads with its water vapour, and has no sections on what soundings would give.
  const isOfGnss = study.retrievals.length > 0 && records.length === 0;
  const ofGnss = [
    waterVapourSection(study, comparisons, isOfGnss),
    cyclesSection(study),
    gapsSection(study),
    uncertaintySection(study),
  ];
  const [stations, comparison] = [stationsSection(study, !isOfGnss), comparisonSection(study, !isOfGnss)];
  const seasons = seasonsSection(study, records, comparisons, !isOfGnss);
  const findings = isOfGnss
    ? [...ofGnss, comparison, comparisons.length > 0 ? seasons : undefined, stations]
    : [
        answerSection(study),
        stations,
        temperaturesSection(records, profileWords(study)),
        fitsSection(study, records),
        comparison,
        ...ofGnss,
        seasons,
      ];
  const sections = [
    ...findings,
    rejectionsSection(study),
    paperSection(study, isSynthetic),
    await methodSection(study),
  ];
  const title =
    study.provenance?.title || (isOfGnss ? "Water vapour from GNSS" : "Weighted mean temperature and water vapour");
  const { html, sheets } = pageOf(
    { title, subtitle: subtitleOf(study), isSynthetic },
    sections.filter((section): section is Section => section !== undefined && section.blocks.length > 0),
  );
  return { html, figures: sheets.map(({ name, svg }) => ({ name, svg })) };
}
