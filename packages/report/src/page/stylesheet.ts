import { BLANK, COLOURS, FONT, INK, MUTED } from "../figures/style.js";

const MAX_COLUMNS = 10;
const CELL_LABELS = Array.from(
  { length: MAX_COLUMNS },
  (_, index) => `.wraps td:nth-child(${index + 1})::before { content: var(--label-${index + 1}) }`,
);

/** Figures are drawn for paper. On a dark screen, the style sheet gives each of these colours another. */
const DARK_COLOURS = Object.entries({
  [INK]: "#e6e6e6",
  [MUTED]: "#b0b0b0",
  [BLANK]: "#34383d",
  [COLOURS.gnss]: "#56b4e9",
  [COLOURS.purple]: "#d98cb8",
  "#fff": "#16181b",
  "#005a8f": "#7cc4f0",
  "#a34700": "#ffab6b",
  "#e6f0f7": "#18242f",
  "#faf8f2": "#2b2c2a",
  "#b8001f": "#ff5c6c",
  "#bbb": "#5a5a5a",
}).map(([light, dark]) => `[fill="${light}"] { fill: ${dark} } [stroke="${light}"] { stroke: ${dark} }`);

/** For a desktop, a phone and paper, in light and dark. */
export const STYLESHEET = `
* { box-sizing: border-box }
html { --paper: #fff; --ink: ${INK}; --muted: ${MUTED}; --link: #005a8f; --shade: #f3f5f7; color-scheme: light;
  -webkit-text-size-adjust: 100% }
body { max-width: 56rem; margin: 0 auto; padding: 2.5rem 1rem 4rem; background: var(--paper); color: var(--ink);
  font: 1.0625rem/1.5 Charter, Georgia, "Times New Roman", serif; overflow-wrap: break-word }
h1, h2, h3, nav, table, figcaption, summary, button, .legend, .needs, .banner, .small, .panels { font-family: ${FONT} }
h1 { margin: 0 0 .5rem; font-size: 1.9rem; line-height: 1.2 }
h2 { margin: 3rem 0 1rem; padding-bottom: .3rem; border-bottom: 1px solid #8889; font-size: 1.3rem; line-height: 1.25 }
h3 { margin: 1.6rem 0 .4rem; font-size: 1.02rem }
h2, h3 { break-after: avoid }
p { margin: .6rem 0 }
a { color: var(--link) }
code { font: .85rem/1.5 ui-monospace, Menlo, Consolas, "Liberation Mono", monospace }
.command, .equation { padding: .5rem .8rem; background: var(--shade); break-inside: avoid }
.command span, .equation span, .formula { display: inline-block; max-width: 100% }
.advice { margin-bottom: 1.5rem }
.small { color: var(--muted); font-size: .85rem }
.banner { margin: 0 0 1.2rem; padding: .6rem .8rem; border: 2px solid #d55e00; background: #d55e0018; font-size: .95rem }
.needs { padding: .5rem .8rem; border-left: 3px solid #8889; color: var(--muted); font-size: .9rem }
nav { display: flex; flex-wrap: wrap; gap: .2rem 1.1rem; margin-top: 1rem; font-size: .85rem }
figure { margin: 1.8rem 0 }
figure.chart, figure.short, tr { break-inside: avoid }
figcaption { margin: .5rem 0; font-size: .85rem; line-height: 1.45 }
.table figcaption { break-after: avoid; break-inside: avoid }
button { padding: .15rem .55rem; border: 1px solid #aaa; border-radius: 3px; background: var(--paper); color: var(--link);
  font-size: .78rem; cursor: pointer }
summary { padding: .4rem 0; color: var(--link); font-size: .85rem; cursor: pointer }
.legend { display: flex; flex-wrap: wrap; gap: .1rem 1.1rem; margin: 0 0 .4rem; padding: 0; font-size: .85rem }
.legend li { display: flex; align-items: center; gap: .35rem; overflow-wrap: anywhere }
.legend svg { flex: none }
.panels { display: grid; grid-template-columns: minmax(0, 1fr) }
.panels > svg { width: 100%; height: auto }
.pairs { grid-template-columns: repeat(2, minmax(0, 1fr)) }
.narrow { display: none }
.scroll { overflow-x: auto;
  background: linear-gradient(to left, var(--paper) 50%, transparent) right / 3rem 100% no-repeat local,
    linear-gradient(to left, #0004, #0000) right / .9rem 100% no-repeat scroll }
table { width: 100%; border-collapse: collapse; border-block: 1.5px solid var(--ink); font-size: .82rem; line-height: 1.35;
  font-variant-numeric: tabular-nums }
th, td { padding: .25rem .45rem; text-align: right; vertical-align: top }
th { border-bottom: 1px solid var(--ink); vertical-align: bottom }
th span { display: block; font-weight: normal; white-space: nowrap }
td { white-space: nowrap }
td:not([class]):empty::after { content: "–"; color: #888 }
.name, .prose, .code { text-align: left }
:not([class]) + .name, :not([class]) + .prose, :not([class]) + .code { padding-left: 1.2rem }
td.prose, td.code { min-width: 11rem; white-space: normal; overflow-wrap: anywhere }
td.code { font: .74rem/1.5 ui-monospace, Menlo, Consolas, "Liberation Mono", monospace }
tr.first { border-top: 1px solid #8886 }
tr.best { background: #2f94d024; font-weight: bold }
.notices { padding-left: 1.2rem; font-size: .95rem }
.paste { margin: .4rem 0; padding: .7rem .9rem; background: var(--shade); overflow-wrap: anywhere }
ul.paste { padding-left: 2rem; color: inherit }
pre.paste { white-space: pre-wrap; font: .78rem/1.45 ui-monospace, Menlo, Consolas, "Liberation Mono", monospace }
.chart { position: relative }
.tools { display: flex; flex-wrap: wrap; align-items: center; gap: .3rem; margin: .2rem 0 }
.tools button { min-width: 2rem; min-height: 1.7rem }
.tools span { margin-left: .3rem }
.panels > svg[tabindex] { cursor: crosshair; touch-action: pan-y; -webkit-user-select: none; user-select: none }
.panels > svg:focus:not(:focus-visible) { outline: 0 }
.readout { position: absolute; z-index: 1; width: max-content; max-width: 15rem; padding: .25rem .5rem;
  border: 1px solid #888; border-radius: 3px; background: var(--paper); font: .78rem/1.35 ${FONT};
  white-space: pre-line; pointer-events: none }
.readout:empty { padding: 0; border: 0 }
@media screen and (prefers-color-scheme: dark) {
  html { --paper: #16181b; --ink: #e6e6e6; --muted: #b0b0b0; --link: #7cc4f0; --shade: #24272c; color-scheme: dark }
  ${DARK_COLOURS.join("\n  ")}
}
@media screen {
  .zoomed > .still { display: none }
  .table:has(.rows:not([open])) .more { display: none }
}
@media screen and (max-width: 640px) {
  body { padding-top: 1.2rem; font-size: 1rem }
  h1 { font-size: 1.45rem }
  .pairs { grid-template-columns: minmax(0, 1fr) }
  .panels { max-width: 28rem }
  .tools button { min-width: 2.6rem; min-height: 2.3rem }
  td.prose { min-width: 8rem }
  .wraps, .wraps tbody { display: block }
  .wraps thead { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }
  .wraps tr { display: flex; flex-wrap: wrap; gap: .15rem .9rem; padding: .35rem .3rem; border-top: 1px solid #8884 }
  .wraps tr.first { border-top-color: #777 }
  .wraps tr td { min-width: 0; padding: 0 !important; text-align: left; white-space: normal; overflow-wrap: anywhere }
  .wraps td.prose, .wraps td.code { flex-basis: 100% }
  .wraps td:empty { display: none }
  .wraps td::before { display: block; color: var(--muted); font: .7rem/1.3 ${FONT} }
  ${CELL_LABELS.join("\n  ")}
  .wide { display: none }
  .narrow { display: grid }
}
@page { margin: 16mm 15mm }
@media print {
  html { font-size: 13px; print-color-adjust: exact }
  body { max-width: none; padding: 0 }
  nav, button, summary, .tools, .readout, .live { display: none }
  a { color: inherit; text-decoration: none }
  h2 { margin-top: 2rem }
  .panels { max-width: 156mm }
  .scroll { overflow: visible; background: none }
  table { font-size: .76rem }
  th, td { padding: .2rem .35rem }
  td.prose, td.code { min-width: 8rem }
  td.code { font-size: .66rem }
}
`;
