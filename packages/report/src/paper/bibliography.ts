import type { Citation } from "@wetdelay/core";
import { byCodeUnit } from "../page/words.js";
import { WORKS, type Work } from "./works.js";

/** "Authors (2020). Title. Where it appeared." */
const CITATION = /^([^()]{1,300}) \((\d{4})\)\. (.+?)\. (.+?)\.?$/s;

const surnameOf = (author = ""): string => author.split(",")[0] ?? "";

/** A model's source as a work; undefined where its text has no authors, year, title and venue. */
export function workOf({ text, doi }: Citation): Work | undefined {
  const [, names, year, title = "", venue] = CITATION.exec(text) ?? [];
  if (!names) return undefined;
  const known = Object.values<Work>(WORKS).find((work) => work.title.toLowerCase() === title.toLowerCase());
  // A comma before initials is inside a name.
  const authors = names.replace(/,? et al\.$/, ", others").split(/,? (?:and|&) |, (?!\p{Lu}\.)/u);
  return known ?? { authors, year: Number(year), title, type: "misc", venue, doi };
}

function shortAuthors({ authors }: Work): string {
  const isMany = authors.length > 2 || authors.includes("others");
  return isMany ? `${surnameOf(authors[0])} et al.` : authors.map(surnameOf).join(" and ");
}

/** The works that a text cites. */
export class Bibliography {
  private readonly works = new Map<string, Work>();

  /** Lists a work without citing it. */
  add(work: Work): void {
    this.works.set(`${work.authors[0]?.toLowerCase()} ${work.year} ${work.title}`, work);
  }

  /** "Bevis et al. (1992)". */
  named(work: Work): string {
    this.add(work);
    return `${shortAuthors(work)} (${work.year})`;
  }

  /** "(Saastamoinen, 1972; Davis et al., 1985)". */
  cited(...works: Work[]): string {
    for (const work of works) this.add(work);
    return `(${works.map((work) => `${shortAuthors(work)}, ${work.year}`).join("; ")})`;
  }

  /** By first author and year. */
  sorted(): Work[] {
    return [...this.works].sort(([a], [b]) => byCodeUnit(a, b)).map(([, work]) => work);
  }
}

/** A work as a line of a list of references. */
export function referenceText({ authors, year, title, venue, volume, number, pages, doi }: Work): string {
  const names = authors.join(", ").replace(/, others$/, " et al.");
  const place = [venue, volume && `${volume}${number ? `(${number})` : ""}`, pages].filter(Boolean).join(", ");
  const parts = [names && `${names} (${year})`, title, place].filter(Boolean);
  return `${parts.map((part) => part.replace(/\.?$/, ".")).join(" ")}${doi ? ` doi:${doi}` : ""}`;
}
