import { ZERO_CELSIUS_K } from "@wetdelay/core";
import {
  addLevel,
  type DecodedLevels,
  figuresOf,
  markDamage,
  startsLaterSection,
  temperaturesOf,
  withThousandHpa,
} from "./groups.js";

/** A standard level: its indicator, its pressure, and the middle of the heights at which it occurs. */
type Standard = readonly [indicator: string, pressureHpa: number, typicalHeightM: number];

const STANDARD_LEVELS: Record<"A" | "C", readonly Standard[]> = {
  A: [
    ["00", 1000, 0],
    ["92", 925, 600],
    ["85", 850, 1350],
    ["70", 700, 2850],
    ["50", 500, 5500],
    ["40", 400, 7000],
    ["30", 300, 9000],
    ["25", 250, 10_500],
    ["20", 200, 12_000],
    ["15", 150, 13_500],
    ["10", 100, 16_000],
  ],
  C: [
    ["70", 70, 18_000],
    ["50", 50, 20_000],
    ["30", 30, 23_000],
    ["20", 20, 26_000],
    ["10", 10, 30_000],
    ["07", 7, 32_000],
    ["05", 5, 34_000],
    ["03", 3, 38_000],
    ["02", 2, 41_000],
    ["01", 1, 46_000],
  ],
};

/**
 * hhh is metres below 500 hPa and decametres from there, less the leading figures, which are those that bring it
 * nearest the typical height plus `anomalyM`. At 1000 hPa, 500 + h stands for −h.
 */
function heightOf(group: string | undefined, [, pressureHpa, typicalHeightM]: Standard, anomalyM: number): number {
  const figures = figuresOf(group ?? "");
  if (pressureHpa === 1000) return figures >= 500 ? 500 - figures : figures;
  const unitM = pressureHpa > 500 ? 1 : 10;
  return (figures + 1000 * Math.round(((typicalHeightM + anomalyM) / unitM - figures) / 1000)) * unitM;
}

/** The last level with a wind group, from the figure Id (WMO code table 1734). */
function windTopHpa(part: "A" | "C", figure: string): number {
  if (!/\d/.test(figure)) return Infinity;
  if (part === "C") return Number(figure) * 10;
  return figure === "0" ? 1000 : Number(figure) * 100;
}

/** One way to divide groups into levels, and how far it strays from the code form. */
interface Division {
  readonly starts: readonly { index: number; standard: Standard; groupCount: number }[];
  readonly unexpectedHpa?: readonly number[];
  readonly end: number;
  readonly cost: number;
}

/** A temperature can look like any closing group but the tropopause's, which should come first. */
const COST = { oddGroupCount: 1, unusualEnd: 20, impossibleValue: 20, unexpectedLevel: 50, nonsense: 1000 };

function endCost(group: string | undefined): number {
  if (group === undefined || /^88[\d/]{3}$/.test(group)) return 0;
  return /^(?:77|66)/.test(group) || startsLaterSection(group) ? COST.unusualEnd : COST.nonsense;
}

/** Groups read in the wrong place show as a thaw at 300 hPa or above, or as a wind from beyond 360°. */
function isImpossible(pressureHpa: number, [, temperatureGroup, windGroup = ""]: readonly string[]): boolean {
  const { temperatureK = NaN } = temperaturesOf(temperatureGroup) ?? {};
  return (pressureHpa <= 300 && temperatureK > ZERO_CELSIUS_K) || Number(windGroup.slice(0, 2)) > 36;
}

interface DivisionLimits {
  readonly windTopHpa: number;
  readonly surfaceHpa: number;
}

/**
 * Passes over a level that some services add to Part A, such as 600 or 775 hPa. It is known by a pressure that lies
 * between those of the levels around it.
 */
function divideAfterUnexpected(
  groups: readonly string[],
  index: number,
  standards: readonly Standard[],
  limits: DivisionLimits,
  belowHpa: number,
): Division[] {
  const indicator = /^([1-9][0257])[\d/]{3}$/.exec(groups[index] ?? "")?.[1];
  const pressureHpa = Math.ceil(Number(indicator) / 2.5) * 25;
  if (!(pressureHpa < belowHpa)) return [];
  const higher = standards.filter((standard) => standard[1] < pressureHpa);
  return [3, 2].flatMap((groupCount) => {
    const rest = divide(groups, index + groupCount, higher, limits, pressureHpa);
    if (rest.starts.length === 0) return [];
    const cost = rest.cost + COST.unexpectedLevel + standards.length - higher.length;
    return { ...rest, unexpectedHpa: [pressureHpa, ...(rest.unexpectedHpa ?? [])], cost };
  });
}

const cheapest = (divisions: readonly Division[]): Division =>
  divisions.reduce((best, division) => (division.cost < best.cost ? division : best));

/** Stations can give a wrong Id, so each level is tried with and without a wind, and the best fit is kept. */
function divide(
  groups: readonly string[],
  index: number,
  standards: readonly Standard[],
  limits: DivisionLimits,
  belowHpa: number,
): Division {
  const group = groups[index];
  const at = standards.findIndex(([indicator]) => group?.length === 5 && group.startsWith(indicator));
  const standard = standards[at];
  if (!standard) {
    const cost = endCost(group);
    const ended = { starts: [], end: index, cost: cost < COST.nonsense ? cost : cost + groups.length - index };
    // 775 hPa looks like the section on the strongest wind, but no run of standard levels follows that.
    const others = divideAfterUnexpected(groups, index, standards, limits, belowHpa).filter(
      (other) => other.cost < COST.nonsense && (cost === COST.nonsense || other.starts.length > 2),
    );
    return others.length > 0 ? cheapest(others) : ended;
  }
  const usualCount = standard[1] >= limits.windTopHpa ? 3 : 2;
  const counts = standard[1] > limits.surfaceHpa ? [3, 2, 1] : [3, 2];
  const divisions = counts.map((groupCount): Division => {
    const rest = divide(groups, index + groupCount, standards.slice(at + 1), limits, standard[1]);
    const valueCost = isImpossible(standard[1], groups.slice(index, index + groupCount)) ? COST.impossibleValue : 0;
    const cost = rest.cost + at + valueCost + (groupCount === usualCount ? 0 : COST.oddGroupCount);
    return { ...rest, starts: [{ index, standard, groupCount }, ...rest.starts], cost };
  });
  return cheapest(divisions);
}

/** 88999 says that there is no tropopause, except in Part C when a temperature follows: then it is at 99.9 hPa. */
function isTropopause(part: "A" | "C", [group = "", next, , afterWind]: readonly string[]): boolean {
  if (group !== "88999") return /^88\d{3}$/.test(group);
  if (part === "A" || next === undefined || next === "77999" || !/^\d{3}[\d/]{2}$/.test(next)) return false;
  return afterWind === "77999" || !(/^(?:77|66)/.test(next) || startsLaterSection(next));
}

/** Decodes Part A or C: the surface, the standard levels and the tropopauses. */
export function decodeStandardLevels(part: "A" | "C", windFigure: string, groups: readonly string[]): DecodedLevels {
  const decoded: DecodedLevels = { levels: [], end: 0 };
  const [first = ""] = groups;
  if (part === "A" && /^99[\d/]{3}$/.test(first)) {
    decoded.surfaceHpa = withThousandHpa(figuresOf(first));
    addLevel(decoded, { pressureHpa: decoded.surfaceHpa }, groups[1]);
    decoded.end = 3;
  }
  const limits = { windTopHpa: windTopHpa(part, windFigure), surfaceHpa: decoded.surfaceHpa ?? Infinity };
  const divisionFrom = (index: number): Division =>
    divide(groups, index, STANDARD_LEVELS[part], limits, part === "A" ? 1000 : 0);
  let division = divisionFrom(decoded.end);
  // Some stations leave out the surface wind too.
  if (decoded.end > 0 && (division.cost >= COST.nonsense || division.unexpectedHpa)) {
    const windless = divisionFrom(2);
    if (windless.cost < Math.min(division.cost, COST.nonsense)) division = windless;
  }

  // The height of 850 hPa is the least ambiguous, and settles the thousands of its neighbours.
  const anchor = division.starts.find(({ standard }) => standard[1] === 850);
  const anomalyM = (anchor && heightOf(groups[anchor.index], anchor.standard, 0) - anchor.standard[2]) || 0;
  for (const { index, standard, groupCount } of division.starts) {
    const level = { pressureHpa: standard[1], heightM: heightOf(groups[index], standard, anomalyM) };
    addLevel(decoded, level, groupCount > 1 ? groups[index + 1] : "/////");
  }
  decoded.end = division.end;
  decoded.unexpectedHpa = division.unexpectedHpa;
  if (endCost(groups[decoded.end]) === COST.nonsense) markDamage(decoded, groups[decoded.end]);
  while (isTropopause(part, groups.slice(decoded.end, decoded.end + 4))) {
    const figures = figuresOf(groups[decoded.end] ?? "");
    addLevel(decoded, { pressureHpa: part === "A" ? figures : figures / 10 }, groups[decoded.end + 1]);
    decoded.end += groups[decoded.end + 2]?.startsWith("88") ? 2 : 3;
  }
  return decoded;
}
