// Making elements. Text always becomes a text node, and is never read as markup.

export type Child = Node | string | null | false;
type Attributes = Record<string, string | number>;

function fill<E extends Element>(made: E, attributes: Attributes, children: Child[]): E {
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  show(made, ...children);
  return made;
}

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes, ...children: Child[]): SVGElement {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** Replaces the children. */
export function show(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...children.filter((child) => child !== null && child !== false));
}

/** An element that index.html has. */
export function find<E extends Element = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): E {
  const found = within.querySelector<E>(selector);
  if (!found) throw new Error(`the page has no ${selector}`);
  return found;
}

export function button(label: string, act: () => void): HTMLButtonElement {
  const made = html("button", { type: "button" }, label);
  made.onclick = act;
  return made;
}

/** A box that scrolls, also by keyboard, where its content is too wide for a phone. */
export function scroller(label: string, content: Element): HTMLElement {
  return html(
    "div",
    { class: "scroller", role: "group", "aria-label": label, tabindex: 0 },
    content,
  );
}

export function table(headings: string[], rows: HTMLElement[], style: string): HTMLTableElement {
  const head = html("tr", {}, ...headings.map((heading) => html("th", { scope: "col" }, heading)));
  return html("table", { class: style }, html("thead", {}, head), html("tbody", {}, ...rows));
}
