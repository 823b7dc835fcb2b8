import type { Study } from "@wetdelay/core";
import type { Section } from "../page/block.js";
import { markup } from "../page/markup.js";
import { methodsOf } from "../paper/methods.js";

const copyButton = (what: string) => markup`<button type="button" data-copy hidden>Copy ${what}</button>`;

/** A methods paragraph, its references, and their BibTeX. */
export function paperSection(study: Study, isSynthetic: boolean): Section | undefined {
  const methods = methodsOf(study);
  if (!methods) return undefined;
  const { paragraph, references, bibtex } = methods;
  return {
    id: "paper",
    heading: "Methods for a paper",
    blocks: [
      markup`<figure id="methods-paragraph"><p class="paste">${isSynthetic && "The data are synthetic. "}${paragraph}</p><figcaption>Add
        who made your data, and cite them as they ask: this report cannot. ${copyButton("paragraph")}</figcaption></figure>`,
      markup`<h3>References</h3><figure id="references"><ul class="paste small">${references.map((text) => markup`<li>${text}</li>`)}</ul>
        <figcaption>${copyButton("references")}</figcaption></figure>`,
      markup`<h3>BibTeX</h3><figure id="bibtex"><details><summary>Show the entries</summary><pre class="paste">${bibtex}</pre></details><figcaption>${copyButton("BibTeX")}
        <button type="button" data-file="references.bib" hidden>Save BibTeX</button></figcaption></figure>`,
    ],
  };
}
