import type { Assessment, Study } from "@wetdelay/core";

/** The words for what GNSS was set against. */
interface ReferenceWords {
  /** At the start of a label: "Sonde". */
  readonly label: string;
  /** Within a label: "sonde". */
  readonly short: string;
  /** "the sonde's". */
  readonly owner: string;
  /** When a pair is taken: "launch". */
  readonly moment: string;
  readonly moments: string;
  /** What it consists of: "soundings". */
  readonly records: string;
}

const AT_TIMES = { moment: "paired time", moments: "paired times" };
const WORDS = {
  sonde: {
    label: "Sonde",
    short: "sonde",
    owner: "the sonde's",
    moment: "launch",
    moments: "launches",
    records: "soundings",
  },
  era5: { label: "ERA5", short: "ERA5", owner: "ERA5's", ...AT_TIMES, records: "ERA5 profiles" },
  table: { label: "Reference", short: "reference", owner: "the reference's", ...AT_TIMES, records: "records" },
} as const;

/** What kind of thing a GNSS station was set against. Any other name than these two is a table's. */
export const referenceKind = ({ reference = "sonde" }: Assessment): keyof typeof WORDS =>
  reference === "sonde" || reference === "era5" ? reference : "table";

/** The words for one station's reference, and its name: "sonde 72274", "ERA5", or a table's file. */
export function referenceOf(assessment: Assessment): ReferenceWords & { readonly named: string } {
  const kind = referenceKind(assessment);
  const named = { sonde: `sonde ${assessment.sonde.id}`, era5: "ERA5", table: assessment.reference ?? "" }[kind];
  return { ...WORDS[kind], named };
}

/** The words for several stations' references: "the reference", where they are of more than one kind. */
export function referenceOfAll(assessments: readonly Assessment[]): ReferenceWords {
  const [kind = "sonde", other] = new Set(assessments.map(referenceKind));
  return WORDS[other ? "table" : kind];
}

/** The words for what a study's Tm was fitted to and scored on. */
export interface ProfileWords extends ReferenceWords {
  /** One of `records`: "sounding". */
  readonly record: string;
  readonly isEra5: boolean;
}

/** Soundings, or the ERA5 profiles that stand in for them where a study has none. */
export function profileWords({ profileSource, assessments }: Study): ProfileWords {
  const kinds = new Set(assessments.map(referenceKind));
  const isEra5 = profileSource === "era5" || (kinds.has("era5") && !kinds.has("sonde"));
  return isEra5 ? { ...WORDS.era5, record: "ERA5 profile", isEra5 } : { ...WORDS.sonde, record: "sounding", isEra5 };
}
