import { LIMIT_TEXT } from "../selection/chosen-files.js";
import { FORMATS_TEXT } from "../selection/formats-text.js";
import { STYLESHEET } from "./stylesheet.js";

/** What a page is made of. */
export interface PageParts {
  /** A bundle that calls `startPage`. It must not hold the text `</script`. */
  readonly script: string;
  /** A bundle that calls `serveJobs`, compressed with gzip, in Base64. */
  readonly workerBase64: string;
  /** The files of the synthetic sample, in Base64, by name. */
  readonly sampleBase64: Readonly<Record<string, string>>;
  /** The only scripts that may run, as `sha256-…`: that of the page, and that of the report. */
  readonly scriptHashes: readonly string[];
  /** The licences of all that is bundled, as plain text. */
  readonly licences: string;
  /** The version to show. */
  readonly version: string;
}

const escaped = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** No source is an address, so the browser refuses every request. The workers and the report inherit this. */
const policyOf = (scriptHashes: readonly string[]): string =>
  [
    "default-src 'none'",
    `script-src ${scriptHashes.map((hash) => `'${hash}'`).join(" ")} 'wasm-unsafe-eval'`,
    "worker-src blob:",
    "style-src 'unsafe-inline'",
    "img-src data:",
    "form-action 'none'",
    "base-uri 'none'",
  ].join("; ");

/** The page, as one file. What is seen comes first, so that it shows while the rest loads. */
export function pageHtml({ script, workerBase64, sampleBase64, scriptHashes, licences, version }: PageParts): string {
  const sample = Object.entries(sampleBase64).map(
    ([name, base64]) => `<script type="text/plain" data-sample="${escaped(name)}">${base64}</script>`,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${escaped(policyOf(scriptHashes))}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>wetdelay: water vapour from GNSS delays and radiosondes</title>
<style>${STYLESHEET}</style>
</head>
<body>
<header>
<h1>wetdelay</h1>
<p class="lead">Water vapour from GNSS delays, anywhere on Earth.</p>
<p class="intro">Give it delays and surface weather, and the worldwide model <b>world</b> supplies the weighted mean
temperature, Tm. Add radiosondes, and it also fits a local model, ranks the published ones and checks the result.</p>
</header>
<main>
<section id="drop" aria-label="Add files">
<p class="invite">Drop files, folders or archives here</p>
<div class="buttons">
<button type="button" id="choose-files" class="main" disabled>Choose files</button>
<button type="button" id="choose-folder" disabled>Choose a folder</button>
<button type="button" id="try-sample" disabled>Try the synthetic sample</button>
</div>
<input type="file" id="files-input" multiple hidden>
<input type="file" id="folder-input" webkitdirectory hidden>
<p id="fault" class="error" role="alert"></p>
<noscript><p class="error">This page needs JavaScript.</p></noscript>
<p class="note"><b>Nothing leaves your computer.</b> The page cannot use the network, even if your browser says “upload”.</p>
</section>
<p class="note intro">${FORMATS_TEXT} It takes up to ${LIMIT_TEXT}.</p>
<p id="caveat" class="note"></p>
<section id="files" aria-label="Files" hidden></section>
<section id="study" aria-label="Study" data-state="empty" hidden></section>
</main>
<footer class="note">
<details><summary>wetdelay ${escaped(version)}: licences</summary><pre tabindex="0">${escaped(licences)}</pre></details>
</footer>
${sample.join("\n")}
<script type="text/plain" id="worker">${workerBase64}</script>
<script>${script}</script>
</body>
</html>
`;
}
