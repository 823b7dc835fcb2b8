import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";

const attributeValues = (html: string, names: string): string[] =>
  Array.from(html.matchAll(new RegExp(`<[^<>]*?\\s(?:${names})="([^"]*)"`, "g")), ([, value = ""]) => value);

/** Each link or image of a built site whose file or anchor is not in it. Other sites are not visited. */
export function brokenLinks(site: string): string[] {
  const pages = new Map(
    readdirSync(site, { recursive: true, encoding: "utf8" })
      // The page is a program, and has no links to check.
      .filter((file) => file.endsWith(".html") && file !== "wetdelay.html")
      .map((file) => [resolve(site, file), readFileSync(join(site, file), "utf8")]),
  );
  const idsByPage = new Map([...pages].map(([page, html]) => [page, new Set(attributeValues(html, "id"))]));
  const leadsSomewhere = (page: string, link: string): boolean => {
    if (/^(https?|mailto|data):/.test(link)) return true;
    const [path, anchor] = link.split("#").map(decodeURIComponent);
    const target = path ? resolve(dirname(page), path) : page;
    if (relative(site, target).startsWith("..") || !existsSync(target)) return false;
    return !anchor || (idsByPage.get(target)?.has(anchor) ?? true);
  };
  return [...pages].flatMap(([page, html]) =>
    [...new Set(attributeValues(html, "href|src"))]
      .filter((link) => !leadsSomewhere(page, link))
      .map((link) => `${relative(site, page)}: the link to ${link} is broken`),
  );
}
