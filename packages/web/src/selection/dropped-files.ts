import type { ChosenFile } from "./chosen-files.js";

async function filesUnder(entry: FileSystemEntry, path: string): Promise<ChosenFile[]> {
  if (entry.isFile) {
    const blob = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ path, blob }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: ChosenFile[][] = [];
  // A folder is listed a hundred entries at a time.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) return files.flat();
    const shown = entries.filter(({ name }) => !name.startsWith("."));
    files.push(...(await Promise.all(shown.map((each) => filesUnder(each, `${path}/${each.name}`)))));
  }
}

async function filesIn(folder: FileSystemDirectoryHandle, path: string): Promise<ChosenFile[]> {
  const files: ChosenFile[][] = [];
  for await (const handle of folder.values()) {
    if (handle.name.startsWith(".")) continue;
    const inner = `${path}/${handle.name}`;
    files.push(handle.kind === "file" ? [{ path: inner, blob: await handle.getFile() }] : await filesIn(handle, inner));
  }
  return files.flat();
}

/** What a drop gave. */
export interface Given {
  readonly files: readonly ChosenFile[];
  /** Says which files the browser may have kept back. */
  readonly caveat?: string;
}

type DroppedItem = DataTransferItem & { getAsFileSystemHandle?(): Promise<FileSystemDirectoryHandle> };

const HANDLE_CAVEAT =
  'In a dropped folder, this browser hides links, and files with odd names (such as with : ? * or "). If the count below is short, use “Choose a folder”.';

/** The files of a drop, and those in its folders. It must be called while the event is handled. */
export async function droppedFiles({ items }: DataTransfer): Promise<Given> {
  let caveat: string | undefined;
  const found = Array.from(items, async (item: DroppedItem) => {
    const entry = item.webkitGetAsEntry();
    if (!entry?.isDirectory) {
      const blob = item.getAsFile();
      return blob ? [{ path: blob.name, blob }] : [];
    }
    // Chromium cannot list an entry for a page from file://. It can list a handle, but leaves some names out.
    const handle = location.protocol === "file:" ? item.getAsFileSystemHandle?.() : undefined;
    if (!handle) return filesUnder(entry, entry.name);
    caveat = HANDLE_CAVEAT;
    return filesIn(await handle, entry.name);
  });
  return { files: (await Promise.all(found)).flat(), caveat };
}

export const pickedFiles = ({ files }: HTMLInputElement): ChosenFile[] =>
  Array.from(files ?? [], (blob) => ({ path: blob.webkitRelativePath || blob.name, blob }));
