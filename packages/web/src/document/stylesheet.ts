/** For a desktop and a phone, in light and dark. */
export const STYLESHEET = `
:root { color-scheme: light dark; --paper: #fff; --panel: #f3f6f9; --ink: #1b2129; --muted: #535e6b; --line: #c5cdd6;
  --accent: #005a8f; --on-accent: #fff; --good: #17663a; --warn: #8a4b00; --warn-paper: #fff6e5; --bad: #b3261e }
@media (prefers-color-scheme: dark) {
  :root { --paper: #14181d; --panel: #1e252d; --ink: #e6eaef; --muted: #a5b0bd; --line: #46515e;
    --accent: #7cc4f5; --on-accent: #0b1620; --good: #7fd6a0; --warn: #f5bd6b; --warn-paper: #2d2516; --bad: #ff9b91 }
}
* { box-sizing: border-box }
[hidden] { display: none !important }
body { max-width: 62rem; margin: 0 auto; padding: 1.5rem 1rem 2rem; background: var(--paper); color: var(--ink);
  font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere; -webkit-text-size-adjust: 100% }
h1, h2, h3, p, ul { margin: 0 }
h1 { font-size: 1.9rem; line-height: 1.2; color: var(--accent) }
h2 { font-size: 1.25rem }
h3 { font-size: 1rem }
section, footer, .intro { margin-top: 1.25rem }
header .intro { margin-top: .5rem; max-width: 46rem }
.lead { font-size: 1.15rem }
.note { color: var(--muted); font-size: .875rem }
.warning { color: var(--warn) }
.error { color: var(--bad) }
:focus-visible { outline: 3px solid var(--accent); outline-offset: 2px }
[tabindex="-1"]:focus { outline: none }

button, input, select { min-height: 2.5rem; max-width: 100%; padding: .35rem .9rem; border: 1px solid var(--muted);
  border-radius: .4rem; background: var(--paper); color: var(--ink); font: inherit }
input, select { padding-inline: .5rem }
button, summary { cursor: pointer }
button:hover { border-color: var(--accent) }
button:disabled { opacity: .5; cursor: progress }
button.main { border-color: var(--accent); background: var(--accent); color: var(--on-accent); font-weight: 600 }
button.quiet { min-height: 1.5rem; padding: 0 .3rem; border: 0; background: none; color: var(--accent); text-decoration: underline }

#drop { display: grid; gap: .9rem; padding: 3rem 1rem 2rem; border: 2px dashed var(--line); border-radius: .8rem;
  background: var(--panel); text-align: center }
#fault:empty { position: absolute }
body:not(.has-files) #caveat, #caveat:empty { display: none }
#caveat { margin-top: .5rem }
.invite { font-size: 1.25rem; font-weight: 600 }
.buttons { display: flex; flex-wrap: wrap; justify-content: center; gap: .6rem }
.dragging #drop { border-color: var(--accent); border-style: solid }
.dragging iframe { pointer-events: none }
.has-files:not(:has([data-state=nothing])) #try-sample { display: none }
.has-files .intro { display: none }
.has-files #drop { gap: .5rem; padding: .8rem }
.has-files .invite { font-size: 1rem }
.has-files #choose-files { border-color: var(--muted); background: var(--paper); color: var(--ink); font-weight: 400 }

.heading { display: flex; align-items: center; justify-content: space-between; gap: 1rem }
.heading button { flex: none }
.files { margin: .5rem 0; padding: 0; list-style: none; border-top: 1px solid var(--line) }
.files > li { padding: .5rem 0; border-bottom: 1px solid var(--line) }
.files :is(.warning, .error, .answer) { font-size: .9375rem }
.badge { display: inline-block; margin-left: .3rem; padding: 0 .5rem; border: 1px solid; border-radius: 1rem; color: var(--bad);
  font-size: .75rem; vertical-align: .08em }
.badge.ok { color: var(--good) }
.badge.asks, .badge.incomplete, .badge.empty { color: var(--warn) }
.answer::before { content: "✓ "; color: var(--good) }
.asking, .offer[open] > :not(summary) { margin: .4rem 0; padding: .7rem .8rem; border-radius: .4rem; background: var(--panel) }
.asking { border-left: 4px solid var(--warn); background: var(--warn-paper) }
.offer > summary { list-style: none }
.offer > summary::-webkit-details-marker { display: none }
.offer > summary span { color: var(--accent); text-decoration: underline; white-space: nowrap }
fieldset { min-width: 0; margin: 0; padding: 0; border: 0 }
legend { padding: .2rem 0; font-weight: 600 }
.fields { display: flex; flex-wrap: wrap; align-items: end; gap: .6rem }
.fields label { display: grid; gap: .25rem; grid-template-columns: minmax(0, 1fr); min-width: 8rem; max-width: 100% }
.fields label span { font-size: .875rem }

#study { margin-top: 1.75rem }
#study h2 { margin-bottom: .4rem; scroll-margin: 1rem 0 12rem }
#study h3 { margin-top: 1rem }
#study p + button { margin-top: .6rem }
progress { width: 100%; height: 1.2rem; accent-color: var(--accent) }
#study .save { display: flex; flex-wrap: wrap; align-items: center; gap: .3rem .8rem; margin-top: .8rem }
.command { display: flex; flex-wrap: wrap; align-items: start; gap: .5rem; margin-top: .4rem }
pre { flex: 1 1 20rem; max-height: 9rem; margin: 0; padding: .6rem .8rem; overflow: auto; border-radius: .4rem; background: var(--panel);
  font-size: .875rem; white-space: pre-wrap }
footer pre { max-height: 24rem; margin-top: .5rem }
iframe { display: block; width: 100%; height: 88vh; margin-top: 1.25rem; border: 1px solid var(--line); border-radius: .4rem }

@media (max-width: 30rem) {
  .buttons button, .fields > * { flex: 1 1 auto }
  #drop { padding-top: 1.5rem }
  iframe { width: calc(100% + 2rem); margin-inline: -1rem; border-inline: 0; border-radius: 0 }
}
`;
