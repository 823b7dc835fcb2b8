export type { AreaOptions } from "./area.js";
export { type DownloadIgraOptions, downloadIgra } from "./igra.js";
export { checkedNames } from "./names.js";
export { type DownloadNglOptions, downloadNgl } from "./ngl.js";
export { DOWNLOAD_DEFAULTS, type DownloadNotice, type DownloadOptions, type DownloadProgress } from "./options.js";
export type { DownloadedFile, DownloadResult } from "./result.js";
export { checkedYears, type Years } from "./years.js";
