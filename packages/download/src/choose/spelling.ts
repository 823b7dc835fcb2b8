const MAX_EDITS = 2;
const MAX_SUGGESTIONS = 5;

const lookAlike = (name: string): string => name.replaceAll("0", "O").replaceAll("1", "I");

/** The Damerau–Levenshtein distance, in which two swapped letters count half, as that slip is the likeliest. */
function editsBetween(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  const at = (i: number, j: number): number => rows[i]?.[j] ?? Infinity;
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    rows.push(row);
    for (let j = 1; j <= b.length; j++) {
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 0.5 : Infinity;
      row.push(Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]), swap));
    }
  }
  return at(a.length, b.length);
}

/** "; the nearest spellings are NTUS, NTUM", or nothing. Among equals, those with the same first letter lead. */
export function spellingHint(name: string, known: readonly string[]): string {
  const near = known
    .map((other) => ({ other, edits: editsBetween(lookAlike(name), lookAlike(other)) }))
    .filter(({ edits }) => edits <= MAX_EDITS)
    .sort((a, b) => a.edits - b.edits || Number(b.other[0] === name[0]) - Number(a.other[0] === name[0]))
    .slice(0, MAX_SUGGESTIONS)
    .map(({ other }) => other);
  if (near.length === 0) return "";
  return `; the nearest ${near.length > 1 ? "spellings are" : "spelling is"} ${near.join(", ")}`;
}
