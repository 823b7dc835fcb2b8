import type { ChosenFile } from "./selection/chosen-files.js";
import { droppedFiles, type Given, pickedFiles } from "./selection/dropped-files.js";
import { Session } from "./session.js";
import { byId } from "./view/dom.js";

/** A file that the page holds as Base64. */
function embedded({ textContent }: Element): Blob {
  const text = atob(textContent);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return new Blob([bytes]);
}

async function workerUrl(): Promise<string> {
  const script = embedded(byId("worker")).stream().pipeThrough(new DecompressionStream("gzip"));
  return URL.createObjectURL(new Blob([await new Response(script).blob()], { type: "text/javascript" }));
}

const sampleFiles = (): ChosenFile[] =>
  Array.from(document.querySelectorAll<HTMLElement>("script[data-sample]"), (each) => ({
    path: `sample/${each.dataset.sample}`,
    blob: embedded(each),
  }));

function takeDrops(take: (given: Promise<Given>) => void): void {
  const mark = (isOver: boolean): unknown => document.body.classList.toggle("dragging", isOver);
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    mark(true);
  });
  addEventListener("dragleave", ({ relatedTarget }) => mark(relatedTarget !== null));
  addEventListener("drop", (event) => {
    mark(false);
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    take(droppedFiles(event.dataTransfer));
  });
}

/** The whole of the page's script: it brings the document of `pageHtml` to life. */
export function startPage(): void {
  const session = workerUrl().then((url) => new Session(url));
  const tell = (text: string): void => {
    byId("fault").textContent = text;
  };
  session.catch(() => tell("This browser is too old for the page. Use a current Chrome, Edge, Firefox or Safari."));

  async function take(given: Given | Promise<Given>, isSample = false): Promise<void> {
    const started = await session;
    try {
      const { files, caveat = "" } = await given;
      const isClashing = new Set(files.map(({ path }) => path)).size < files.length;
      if (isClashing) return tell("Two of these files have the same name. Give the folders that hold them.");
      tell(files.length === 0 ? "That folder holds no files." : "");
      byId("caveat").textContent = caveat;
      if (files.length > 0) started.add(files, isSample);
    } catch {
      tell("The browser could not list that folder. Try “Choose a folder”.");
    }
  }

  for (const kind of ["files", "folder"]) {
    const input = byId<HTMLInputElement>(`${kind}-input`);
    byId(`choose-${kind}`).onclick = () => input.click();
    input.onchange = () => {
      void take({ files: pickedFiles(input) });
      // So that the same file can be chosen again.
      input.value = "";
    };
  }
  byId("try-sample").onclick = () => take({ files: sampleFiles() }, true);
  takeDrops(take);
  for (const each of byId("drop").querySelectorAll("button")) each.disabled = false;
}
