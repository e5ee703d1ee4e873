// Taking an answer away: to the clipboard, or as a file.

import { button, html, show } from "./dom.ts";
import type { Format, Parts } from "./protocol.ts";
import { announce, place } from "./sheet.ts";

const NAMES: Record<Format, string> = {
  latex: "LaTeX",
  gap: "GAP",
  python: "Python",
  json: "JSON",
  command: "Command",
};

/** The most characters of a copy that are also shown. */
const MOST_SHOWN = 4000;

/** Makes the row of buttons, each of which works once its text has come. */
function prepare(parent: HTMLElement): void {
  const buttons = Object.entries(NAMES).map(([format, name]) =>
    html("button", { type: "button", "data-format": format, disabled: "" }, name),
  );
  const row = html("div", { class: "actions", role: "group", "aria-label": "Copy as" });
  show(row, html("span", {}, "Copy as"), ...buttons);
  show(parent, row, html("div", { class: "copied" }));
}

export function offerCopy({ format, text }: Parts["copy"]): void {
  const parent = place("copies");
  if (!parent.firstChild) prepare(parent);
  for (const one of parent.querySelectorAll<HTMLButtonElement>(`[data-format="${format}"]`)) {
    one.disabled = false;
    one.onclick = () => copy(NAMES[format], text, parent.lastElementChild as Element);
  }
}

async function copy(name: string, text: string, shownIn: Element): Promise<void> {
  let note = `${name} copied.`;
  let shown = text.length > MOST_SHOWN ? `${text.slice(0, MOST_SHOWN)} …` : text;
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    note = "The browser keeps the page from the clipboard. Select the text, and copy it.";
    shown = text;
  }
  const pre = html("pre", { tabindex: 0, role: "group", "aria-label": name }, shown);
  show(shownIn, pre, html("p", { class: "aside" }, note));
  announce(note);
}

export function saveButton(label: string, name: string, text: string): HTMLButtonElement {
  return button(label, () => {
    const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
    html("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });
}
