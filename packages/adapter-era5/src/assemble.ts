import { counted, DAY_MS, type Field, type Problem, problem } from "@wetdelay/core";
import { areaText, cornersOf } from "./area.js";
import { type Block, type Grid, LEVEL_NAMES, type Name, type Part, SURFACE_NAMES } from "./block.js";
import { type Cube, cubesOf } from "./cube.js";
import { extentOf, timesText } from "./extent.js";
import { levelFieldOf } from "./levels/field.js";
import { levelFault, levelShortfalls } from "./levels/shortfalls.js";
import { REQUEST, REQUEST_SURFACE } from "./request.js";
import { surfaceContents, surfaceFieldOf } from "./surface/field.js";
import { type Ground, modelGround, statedGround } from "./surface/ground.js";
import { surfaceShortfalls } from "./surface/shortfalls.js";

/** What some files give together. */
interface Assembly {
  readonly fields: Field[];
  readonly problems: Problem[];
  /** The area, times and contents of what gives nothing. */
  readonly unusable: { readonly timeMs: Float64Array; readonly extent: string }[];
}

interface Surface {
  readonly cube: Cube;
  readonly ground: Ground | undefined;
  readonly field: Field | undefined;
}

const holds = (grid: Grid, latDeg = NaN, lonDeg = NaN): boolean =>
  cornersOf(grid, { latDeg, lonDeg, heightM: 0 }).length > 0;

/** Whether one cube has the area and all the times of another. */
function covers(cube: Cube, { grid: { latDeg, lonDeg }, timesMs }: Cube): boolean {
  const own = new Set(cube.timesMs);
  return (
    timesMs.every((timeMs) => own.has(timeMs)) &&
    holds(cube.grid, latDeg[0], lonDeg[0]) &&
    holds(cube.grid, latDeg.at(-1), lonDeg.at(-1))
  );
}

const isMonthly = ({ timesMs }: Cube): boolean =>
  timesMs.length > 1 && timesMs.every((ms) => ms % DAY_MS === 0 && new Date(ms).getUTCDate() === 1);

/** A problem of a cube, at its first file. It says which other files, and which of their times, it is about. */
function problemOf(cube: Cube, siblings: readonly Cube[], severity: Problem["severity"], sentence: string): Problem {
  const [file = "", ...others] = cube.files;
  const isSplit = siblings.some((each) => each !== cube && each.files.includes(file));
  const scope = [
    isSplit && `for ${timesText(cube)}, `,
    others.length > 0 && `even with the ${counted(others.length, "other file")} on its grid, `,
  ];
  return problem(severity, { file }, `${scope.filter(Boolean).join("")}${sentence}`);
}

function surfaceOf(cube: Cube, grounds: readonly Block[], groundHeightM: number | undefined): Surface {
  const ground =
    modelGround(cube, grounds) ?? (groundHeightM === undefined ? undefined : statedGround(cube, groundHeightM));
  const isUsable = ground && (cube.variables.has("sp") || cube.variables.has("t2m"));
  return { cube, ground, field: isUsable ? surfaceFieldOf(cube, ground) : undefined };
}

function addLevels(assembly: Assembly, cubes: readonly Cube[], surfaces: readonly Surface[]): void {
  for (const cube of cubes) {
    const fault = levelFault(cube);
    if (fault) {
      const hint = cubes.length > 1 ? "; files are joined only where they have the same grid and times" : "";
      assembly.problems.push(problemOf(cube, cubes, "error", `${fault}${hint}; ${REQUEST}`));
      assembly.unusable.push({
        timeMs: cube.timesMs,
        extent: extentOf(cube, `pressure levels (${[...cube.variables.keys()].join(", ")})`),
      });
      continue;
    }
    const hasZ = cube.variables.has("z");
    const anchor = hasZ
      ? undefined
      : surfaces.find((each) => each.field && each.cube.variables.has("sp") && covers(each.cube, cube))?.field;
    assembly.fields.push(levelFieldOf(cube, anchor));
    for (const shortfall of levelShortfalls(cube, hasZ || anchor !== undefined))
      assembly.problems.push(problemOf(cube, cubes, "warning", `${shortfall}; ${REQUEST}`));
  }
}

function addSurfaces(assembly: Assembly, surfaces: readonly Surface[], levels: readonly Cube[]): void {
  const cubes = surfaces.map(({ cube }) => cube);
  for (const { cube, ground, field } of surfaces) {
    if (field) assembly.fields.push(field);
    else assembly.unusable.push({ timeMs: cube.timesMs, extent: extentOf(cube, surfaceContents(cube)) });
    // Pressure levels with heights give the same weather, so nothing is lost, unless a stated height is misused.
    const isSpare =
      !ground?.sigmaM && levels.some((each) => !levelFault(each) && each.variables.has("z") && covers(each, cube));
    for (const [severity, sentence] of surfaceShortfalls(cube, ground)) {
      const spared = `${sentence.split(/;|, so /)[0]}; the pressure levels give what it cannot`;
      assembly.problems.push(
        isSpare ? problemOf(cube, cubes, "note", spared) : problemOf(cube, cubes, severity, sentence),
      );
    }
  }
}

/** A file with nothing for a field of its own is an error only where no other file gives one. */
function addLeftovers(assembly: Assembly, parts: readonly Part[], surfaces: readonly Surface[]): void {
  const severity = assembly.fields.length > 0 ? "note" : "error";
  for (const { file, blocks, held } of parts) {
    const [first] = blocks;
    if (blocks.some(({ name }) => name !== "ground") || surfaces.some(({ ground }) => ground?.file === file)) continue;
    const cause = first
      ? `the file has only the height of the ground (z), and no file has surface pressure (sp) or 2 m temperature (t2m) on its grid`
      : `the file has ${held || "no variables"}, and none of t, z, q or r on pressure levels, or sp, t2m or d2m`;
    const fix =
      severity === "note"
        ? "so it is not used"
        : first
          ? REQUEST_SURFACE
          : `for Tm, ${REQUEST}; for weather alone, ${REQUEST_SURFACE}`;
    assembly.problems.push(problem(severity, { file }, `${cause}${severity === "note" ? "," : ";"} ${fix}`));
    assembly.unusable.push({
      timeMs: new Float64Array(),
      extent: first ? `${areaText(first.grid)}; the height of the ground` : "nothing that is used",
    });
  }
}

/** Makes fields of what some files hold, and says what they lack even together. */
export function assemble(parts: readonly Part[], groundHeightM?: number): Assembly {
  const blocksOf = (names: readonly Name[]): Block[] =>
    parts.flatMap(({ blocks }) => blocks.filter(({ name }) => names.includes(name)));
  const grounds = blocksOf(["ground"]);
  const levels = cubesOf(blocksOf(LEVEL_NAMES));
  const singles = cubesOf(blocksOf(SURFACE_NAMES));
  const surfaces = singles.map((cube) => surfaceOf(cube, grounds, groundHeightM));
  const assembly: Assembly = { fields: [], problems: [], unusable: [] };
  addLevels(assembly, levels, surfaces);
  addSurfaces(assembly, surfaces, levels);
  addLeftovers(assembly, parts, surfaces);
  for (const cube of [...levels, ...singles].filter(isMonthly)) {
    const cause =
      "every time is the start of a month, as in monthly means, and is used for that hour alone; request hourly data";
    assembly.problems.push(problemOf(cube, [], "warning", cause));
  }
  if (groundHeightM !== undefined && parts[0] && surfaces.every(({ ground }) => ground?.file)) {
    const reason =
      surfaces.length > 0 ? "the files give the height of their ground" : "it is for single levels, and there are none";
    assembly.problems.push(problem("note", { file: parts[0].file }, `--era5-height is not used: ${reason}`));
  }
  return assembly;
}
