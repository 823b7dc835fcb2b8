/** What goes in an element. A string is always text, and never markup. */
export type Child = Node | string | false | undefined | readonly Child[];

const flattened = (child: Child): (Node | string)[] =>
  !child ? [] : typeof child === "string" || child instanceof Node ? [child] : child.flatMap(flattened);

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], "innerHTML" | "outerHTML">> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...flattened(children));
  return made;
}

/** Replaces what an element holds. A field that is among the new children too keeps the keyboard. */
export function fill(parent: HTMLElement, ...children: Child[]): void {
  const focused = document.activeElement;
  parent.replaceChildren(...flattened(children));
  if (focused instanceof HTMLElement && parent.contains(focused)) focused.focus({ preventScroll: true });
}

export const button = (label: string, onclick: () => void, className = ""): HTMLButtonElement =>
  element("button", { type: "button", onclick, className }, label);

/** A remark, and a link that unfolds what can be done about it. */
export function offer(text: string, className: string, link: string, content: Child): HTMLElement {
  const summary = element("summary", { className }, text && `${text} `, element("span", {}, link));
  return element("details", { className: "offer" }, summary, content);
}

export function byId<Found extends HTMLElement>(id: string): Found {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no element "${id}"`);
  return found as Found;
}
