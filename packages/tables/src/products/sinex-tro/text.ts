/** Text in printable ASCII, since the format counts columns in bytes. */
export const ascii = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replaceAll("·", "*")
    .replace(/[−–—]/g, "-")
    .replace(/[^ -~]/gu, "?");

/** Text as lines of at most `width` characters, broken at blanks where it has any. */
export const wrapped = (text: string, width: number): string[] =>
  ascii(text).match(new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S{${width}}`, "g")) ?? [];

/** Text as comment lines of at most 80 characters. */
export const comment = (text: string): string[] => wrapped(text, 78).map((line) => `* ${line}`);

/** A block, with the comment that names its columns. */
export const block = (name: string, heading: string, lines: readonly string[]): string[] => [
  `+${name}`,
  heading,
  ...lines,
  `-${name}`,
];
