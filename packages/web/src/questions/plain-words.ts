// The pipeline's messages name the flag that mends a fault. The page asks instead, so it shows them without.

const QUOTED = /"(?:[^"\\]|\\.)*"/g;
const FLAG = /(?<=^|[ (])--[a-z][a-z\d-]+/g;

/** Advice that still holds in the page, in other words. */
const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [/ \((?:or use )?--[a-z][^)]*\)/g, ""],
  [/, or give --[a-z-]+(?: and --[a-z-]+)?$/, ", or answer below"],
  [/; --verbose lists them/, ""],
  [/, which goes after --model/, ""],
  [/give weather or ERA5 files, --gpt3 .*/, "add weather files, ERA5 files or a GPT3 grid"],
  [/give weather files or --gpt3 .*/, "add weather files or a GPT3 grid"],
  [/give (?:it with )?--stations FILE|--stations FILE gives positions/, "add a station list"],
  [/ for --stations| with --era5-height|, and give --station and --time/, ""],
  [/, and --max-distance is (\S+)/, ", and the limit is $1 km"],
  [/to score against it, give it to assess with --reference/, "only the command's assess can score against it"],
];

/** What a file's own text is replaced by, so that nothing in it is taken for a flag or for the end of a clause. */
const masked = (text: string): string => text.replace(QUOTED, (quoted) => "_".repeat(quoted.length));

/** The flags that a message names. */
export const flagsIn = (message: string): string[] => [...new Set(masked(message).match(FLAG))];

/** A message without the clauses that name flags. In its first clause, a flag stands for what the user has said. */
export function plainWords(message: string): string {
  const text = REWORDINGS.reduce((sofar, [pattern, words]) => sofar.replace(pattern, words), message);
  const [, more = ""] = /( \(and [^()]* like it[^()]*\))$/.exec(text) ?? [];
  const clauses = Array.from(masked(text).matchAll(/(?:^|[;.] ).*?(?=[;.] |$)/gs), ({ 0: clause, index }) =>
    text.slice(index, index + clause.length),
  );
  const kept = clauses
    .filter((clause, index) => index === 0 || !(flagsIn(clause).length > 0 || /^; other keys are /.test(clause)))
    .map((clause) => (flagsIn(clause).length > 0 ? clause.replace(FLAG, "your answer") : clause))
    .join("");
  return kept.endsWith(more) ? kept : kept + more;
}

export const asSentence = (text: string): string =>
  text.replace(/^\p{Ll}/u, (first) => first.toUpperCase()).replace(/\.?$/, ".");
