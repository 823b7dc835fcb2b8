import { RESULTS_FOLDER, STATIONS_FILE, type Work } from "../jobs.js";
import { rootsOf } from "./chosen-files.js";

/** Double quotes work in Windows' shells too, so they are used where no shell reads anything inside them. */
function quoted(word: string): string {
  if (/^[\w./][\w./:+-]*$/.test(word)) return word;
  return /^[\p{L}\p{N} _./:+=,?()°-]+$/u.test(word) ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}

const asPath = (path: string): string => (path.startsWith("-") ? `./${path}` : path);

/** The command that does the same work, in the folder that holds the files. */
export function commandLine({ files, reading, method, models, stationsCsv }: Work): string {
  const options = { ...reading, ...method, model: models.map(asPath), stations: stationsCsv && STATIONS_FILE };
  const flags = Object.entries(options).flatMap(([name, values]) => {
    const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    return [values ?? []].flat().map((value) => (value === true ? flag : `${flag} ${quoted(String(value))}`));
  });
  const paths = rootsOf(files).filter((root) => !models.includes(root));
  return ["wetdelay study", ...paths.map(asPath).map(quoted), ...flags, "--out", RESULTS_FOLDER].join(" ");
}
