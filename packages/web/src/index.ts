export { type PageParts, pageHtml } from "./document/html.js";
export { startPage } from "./start-page.js";
export { serveJobs } from "./worker/serve-jobs.js";
