/** A file, with its path from the folder that the user gave. */
export interface ChosenFile {
  readonly path: string;
  readonly blob: Blob;
}

/** The most that the page takes. A tab that runs out of memory is ended without a word. */
const MAX_BYTES = 1e9;
const MAX_FILES = 20_000;
/** About how much an archive of text grows when it is unpacked. */
const PACKED_WEIGHT = 5;

export const LIMIT_TEXT = "1 GB of files, or 200 MB of archives";

/** What the user gave: the file itself, or the folder that holds it. */
export const rootOf = (path: string): string => path.split("/", 1)[0] ?? path;

export const rootsOf = (files: readonly ChosenFile[]): string[] => [...new Set(files.map(({ path }) => rootOf(path)))];

/** The command goes through each folder in order of name, so the end of a name must sort before any character. */
const sortKey = ({ path }: ChosenFile): string => path.replaceAll("/", "\0");

/** The files in the command's order, without the hidden entries of folders. One that is given again replaces the first. */
export function withAdded(files: readonly ChosenFile[], added: readonly ChosenFile[]): ChosenFile[] {
  const shown = added.filter(({ path }) => !path.includes("/."));
  const byPath = new Map([...files, ...shown].map((file) => [file.path, file]));
  return [...byPath.values()].sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));
}

export function sizeText(files: readonly ChosenFile[]): string {
  const bytes = files.reduce((sum, { blob }) => sum + blob.size, 0);
  if (bytes < 1e6) return `${Math.ceil(bytes / 1e3)} kB`;
  return bytes < 1e9 ? `${(bytes / 1e6).toFixed(1)} MB` : `${(bytes / 1e9).toFixed(1)} GB`;
}

/** Why the page does not take these files, if it does not. */
export function excessOf(files: readonly ChosenFile[]): string | undefined {
  if (files.length > MAX_FILES) return `The page takes at most ${MAX_FILES.toLocaleString("en")} files.`;
  const weightOf = (path: string): number => (/\.(zip|t?gz|z|bz2|xlsx)$/i.test(path) ? PACKED_WEIGHT : 1);
  const bytes = files.reduce((sum, { path, blob }) => sum + blob.size * weightOf(path), 0);
  return bytes > MAX_BYTES
    ? `These files have ${sizeText(files)}, and the page takes at most ${LIMIT_TEXT}.`
    : undefined;
}
