import type { Block, Figure, Section, Table } from "./block.js";
import { type Content, Markup, markup } from "./markup.js";
import { SCRIPT } from "./script.js";
import { type Sheet, sheetsOf } from "./sheet.js";
import { STYLESHEET } from "./stylesheet.js";
import { counted } from "./words.js";

/** What stands above the sections. */
interface Heading {
  readonly title: string;
  readonly subtitle: string;
  readonly isSynthetic: boolean;
}

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

const saveButton = (name: string, extension: string): Markup =>
  markup`<button type="button" data-file="${name}.${extension}" hidden>Save ${extension.toUpperCase()}</button>`;

/** Numbers the figures and tables, and writes the page. */
export function pageOf(
  { title, subtitle, isSynthetic }: Heading,
  sections: readonly Section[],
): { html: string; sheets: Sheet[] } {
  const credit = isSynthetic ? "Synthetic data, not observations." : undefined;
  const numbers = { figure: 0, table: 0 };
  const sheets: Sheet[] = [];

  function tableBlock({ name, caption, grid, isShort }: Table): Markup {
    return markup`<figure class="table${isShort && " short"}" id="${name}"><figcaption><span id="${name}-caption"><b>Table
      ${++numbers.table}.</b> ${caption}</span> ${saveButton(name, "csv")}</figcaption>${grid}</figure>`;
  }

  function figureBlock(figure: Figure): Content {
    const own = sheetsOf(figure, credit);
    if (own.length === 0) return undefined;
    const number = ++numbers.figure;
    sheets.push(...own);
    const [first, ...rest] = own.map(
      ({ name, body }, index) => markup`<figure class="chart" id="${name}">${body}<figcaption><b>Figure
        ${number}${own.length > 1 && `, sheet ${index + 1} of ${own.length}`}.</b> ${figure.caption} ${credit}
        ${saveButton(name, "svg")}</figcaption></figure>`,
    );
    const summary = `${counted(rest.length, "more sheet")} of Figure ${number}`;
    return [first, rest.length > 1 ? markup`<details><summary>${summary}</summary>${rest}</details>` : rest];
  }

  function contentOf(block: Block): Content {
    if (!block || block instanceof Markup) return block;
    return block.kind === "table" ? tableBlock(block) : figureBlock(block);
  }

  const banner = markup`<p class="banner"><b>Synthetic data.</b> These are not observations. The results show how the
    method works, and hold for no real place.</p>`;
  const lines = [
    markup`<!doctype html>`,
    markup`<html lang="en"><head><meta charset="utf-8">`,
    markup`<meta name="viewport" content="width=device-width, initial-scale=1">`,
    markup`<meta http-equiv="Content-Security-Policy" content="${POLICY}"><link rel="icon" href="data:,">`,
    markup`<title>${title}</title><style>${new Markup(STYLESHEET)}</style></head>`,
    markup`<body><header>${isSynthetic && banner}<h1>${title}</h1><p class="small">${subtitle}</p>`,
    markup`<nav>${sections.map(({ id, heading }) => markup`<a href="#${id}">${heading}</a>`)}</nav></header><main>`,
    ...sections.map(
      ({ id, heading, blocks }) => markup`<section id="${id}"><h2>${heading}</h2>${blocks.map(contentOf)}</section>`,
    ),
    markup`</main><script>${new Markup(SCRIPT)}</script></body></html>`,
  ];
  return { html: lines.map(({ text }) => `${text}\n`).join(""), sheets };
}
