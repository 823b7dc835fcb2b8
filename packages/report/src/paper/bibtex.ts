import type { Work } from "./works.js";

/** BibTeX counts even an escaped brace, so braces are written by name. */
const TEX: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "{": "\\textbraceleft{}",
  "}": "\\textbraceright{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': "\\textquotedbl{}",
  "–": "--",
  ö: '{\\"o}',
  ü: '{\\"u}',
};
const VENUE_FIELDS = {
  article: "journal",
  incollection: "booktitle",
  inproceedings: "booktitle",
  misc: "howpublished",
};
/** Styles print a DOI as it stands, so one with any other character is left out. */
const PLAIN_DOI = /^10\.\d+\/[\w.()<>:;/+-]+$/;

/** Any text as TeX that prints it, and does nothing else. */
const texOf = (text: string): string =>
  text.replace(/[\s\p{C}]+/gu, " ").replace(/[\\{}~^<>|"–öü#$%&_]/g, (character) => TEX[character] ?? `\\${character}`);

function entryOf(work: Work, key: string): string {
  const { authors, title, type = "article", venue, volume, number, pages, year, doi } = work;
  const texts = { [VENUE_FIELDS[type]]: venue, volume, number, pages, year };
  const fields = [
    // A style sorts by `key` where there is no author.
    authors.length > 0 ? ["author", authors.map(texOf).join(" and ")] : ["key", key],
    ["title", `{${texOf(title)}}`],
    ...Object.entries(texts).flatMap(([name, text]) => (text ? [[name, texOf(String(text))]] : [])),
    ...(doi && PLAIN_DOI.test(doi) ? [["doi", doi]] : []),
  ];
  return `@${type}{${key},\n${fields.map(([name, text]) => `  ${name} = {${text}}`).join(",\n")}\n}`;
}

/** A BibTeX entry for each work, under a key such as `bevis1992`. */
export function bibtexOf(works: readonly Work[]): string {
  const keys = new Set<string>();
  const entries = works.map((work) => {
    const word = (work.authors[0] ?? work.title).split(/[,:]/)[0] ?? "";
    const stem = `${
      word
        .normalize("NFD")
        .toLowerCase()
        .replace(/[^a-z]/g, "") || "source"
    }${work.year ?? ""}`;
    let key = stem;
    for (let copy = 2; keys.has(key); copy++) key = `${stem}-${copy}`;
    keys.add(key);
    return entryOf(work, key);
  });
  return entries.join("\n\n");
}
