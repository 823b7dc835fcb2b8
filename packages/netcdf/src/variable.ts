/** Attributes by name. A list of one is given as its only member. */
export type Attributes = Readonly<Record<string, string | number | readonly (string | number)[] | undefined>>;

/** A variable of a NetCDF file, classic or NetCDF-4. */
export interface Variable {
  /** Its name in the file. */
  readonly name: string;
  /** The names of its dimensions, the slowest first. */
  readonly dimensions: readonly string[];
  /** Its length along each of them. */
  readonly shape: readonly number[];
  /** Its own attributes. */
  readonly attributes: Attributes;
  /** Reads it. The result gives the stored value at a row-major index, and undefined past the end of a cut file. */
  load(): (index: number) => number | undefined;
  /** Its texts, in row-major order; undefined where it holds numbers. */
  loadTexts(): string[] | undefined;
}

/** An open file. What has been loaded stays readable after it is closed. */
export interface NetcdfFile {
  /** The variables of its root group. */
  readonly variables: readonly Variable[];
  /** Its global attributes. */
  readonly attributes: Attributes;
  /** Whether the file ends before its last value. */
  readonly isCut: boolean;
  /** Frees its memory. */
  close(): void;
}

/** A library's value of an attribute, in the one form that both kinds of file share. */
export function attributeOf(value: unknown): Attributes[string] {
  const members = [value].flat().filter((each) => typeof each === "string" || typeof each === "number");
  return members.length > 1 ? members : members[0];
}

/** How many values a shape holds. */
export const sizeOf = (shape: readonly number[]): number => shape.reduce((product, length) => product * length, 1);

/** How far the row-major index moves for one step along a dimension; 0 where the variable does not have it. */
export function strideOf({ dimensions, shape }: Variable, dimension: string | undefined): number {
  const axis = dimensions.indexOf(dimension ?? "");
  return axis < 0 ? 0 : sizeOf(shape.slice(axis + 1));
}

/** A variable's `units`, or "". */
export const unitsOf = ({ attributes }: Variable): string => String(attributes.units ?? "").trim();

/** What the library stores where nothing was written, for floats and doubles, is 9.97 · 10³⁶. */
const UNWRITTEN = 9e36;

/** Reads a variable as the CF conventions say: unpacked, with NaN for its fill and missing values. */
export function loadUnpacked(variable: Variable): (index: number) => number {
  const storedAt = variable.load();
  const { scale_factor = 1, add_offset = 0, _FillValue = [], missing_value = [] } = variable.attributes;
  const scale = Number(scale_factor);
  const offset = Number(add_offset);
  // A code such as −999.9 can be declared as a double and stored as a float.
  const declared = [_FillValue, missing_value].flat().map((code) => Number.parseFloat(String(code)));
  const codes = [...new Set([...declared, ...declared.filter((code) => !Number.isSafeInteger(code)).map(Math.fround)])];
  const [first = NaN, ...others] = codes.filter((code) => !Number.isNaN(code));
  return (index) => {
    const stored = storedAt(index) ?? NaN;
    const isCode = stored === first || (others.length > 0 && others.includes(stored));
    return Math.abs(stored) < UNWRITTEN && !isCode ? stored * scale + offset : NaN;
  };
}
