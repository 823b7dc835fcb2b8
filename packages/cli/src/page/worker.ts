// The script of the page's workers.
import { serveJobs } from "@wetdelay/web";
import { BUILT_IN } from "../built-in/toolkit.js";

/** The build puts the package's version here. */
declare const WETDELAY_VERSION: string;

serveJobs({ ...BUILT_IN, version: WETDELAY_VERSION });
