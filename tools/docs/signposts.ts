// What makes the API easier to find one's way in, and would otherwise have to be repeated in each doc comment.
import {
  type CommentDisplayPart,
  CommentTag,
  type DeclarationReflection,
  type ProjectReflection,
  ReferenceType,
  ReflectionKind,
} from "typedoc";

/** Groups the exports of core by their folder, which is their stage of the flow. */
export function groupByFolder(module: DeclarationReflection): void {
  module.comment?.modifierTags.add("@showGroups");
  for (const child of module.children ?? []) {
    const path = module.project.getSymbolIdFromReflection(child)?.packagePath ?? "";
    const [, folder = ""] = /^src\/([^/.]+)/.exec(path) ?? [];
    const text = folder.charAt(0).toUpperCase() + folder.slice(1);
    (child.comment ?? child.signatures?.[0]?.comment)?.blockTags.push(
      new CommentTag("@group", [{ kind: "text", text }]),
    );
  }
}

/** Puts a table of the `wetdelay` package's commands, and the link to the page, at their marks on the front page. */
export function listFunctions(project: ProjectReflection): void {
  const module = project.children?.find(({ name }) => name === "wetdelay");
  const functions = (module?.children ?? []).filter(
    ({ kind, name }) => kind === ReflectionKind.Function && !name.includes("Of"),
  );
  const rows = functions
    .toSorted((a, b) => Number(a.name.startsWith("download")) - Number(b.name.startsWith("download")))
    .flatMap((target): CommentDisplayPart[] => {
      const summary =
        (target.comment ?? target.signatures?.[0]?.comment)?.summary.map(({ text }) => text).join("") ?? "";
      return [
        { kind: "text", text: "| " },
        { kind: "inline-tag", tag: "@linkcode", text: target.name, target },
        { kind: "text", text: ` | ${summary.replace(/\s+/g, " ").split(/(?<=\.) /)[0]} |\n` },
      ];
    });
  project.readme = project.readme?.flatMap((part): CommentDisplayPart[] => {
    const [before, after] = part.text
      .replace("<!-- page -->", '<a href="wetdelay.html">open the page</a>')
      .split("<!-- functions -->");
    if (after === undefined) return [part];
    return [
      { kind: "text", text: `${before}| Function | What it does |\n|---|---|\n` },
      ...rows,
      { kind: "text", text: after },
    ];
  });
}

/** A destructured parameter has no name, and would be shown as `__namedParameters`. It is named after its type. */
export function nameParameters(project: ProjectReflection): void {
  for (const parameter of project.getReflectionsByKind(ReflectionKind.Parameter)) {
    if (!parameter.isParameter() || parameter.name !== "__namedParameters") continue;
    const { type } = parameter;
    const named = type instanceof ReferenceType && type.name === "Pick" ? type.typeArguments?.[0] : type;
    const name = named instanceof ReferenceType && named.reflection ? named.name : "Options";
    parameter.name = name.endsWith("Options") ? "options" : name.charAt(0).toLowerCase() + name.slice(1);
  }
}

interface MarkdownToken {
  type: string;
  content: string;
  children?: MarkdownToken[] | null;
}

/** A rule for markdown-it. typedoc would leave a heading's code out of its anchor and out of the list of contents. */
export function countCodeAsText({ tokens }: { tokens: MarkdownToken[] }): void {
  for (const token of tokens.flatMap(({ children }) => children ?? []))
    if (token.type === "code_inline") token.children = [{ type: "text", content: token.content }];
}
