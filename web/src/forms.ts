// The two forms: the question that they hold, and a refusal at its place.

import { filled, wellFormed } from "./address.ts";
import { find, html, show } from "./dom.ts";
import type { Parts, Question } from "./protocol.ts";
import { sentence } from "./typeset.ts";

export const form = find<HTMLFormElement>("#question");
const box = find<HTMLTextAreaElement>("#s");

/** Lies under the box with the same text, to give it its height and to mark a fault. */
const mirror = find("#mirror");

type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement | RadioNodeList;

const field = (name: string): Field | null => form.elements.namedItem(name) as Field | null;

/** The question of this view, as the form has it. */
export function read(question: Question): Question {
  return filled(question, (name) => wellFormed(field(name)?.value ?? ""));
}

export function write(question: Question): void {
  document.body.dataset.view = question.view;
  for (const [name, value] of Object.entries(question)) {
    const one = field(name);
    const wanted = name === "kind" ? value || "m-irreducible" : value;
    if (one && one.value !== wanted) one.value = wanted;
  }
  for (const option of form.querySelectorAll<HTMLOptionElement>('option[value^="m-"]')) {
    option.disabled = question.kind === "classical";
  }
  withdrawRefusal();
}

function withdrawRefusal(): void {
  find("#refusal").replaceChildren();
  for (const one of form.querySelectorAll("[aria-invalid]")) {
    one.removeAttribute("aria-invalid");
    one.removeAttribute("aria-errormessage");
  }
  show(mirror, `${box.value} `);
}

/** The message's first line is a sentence, and any others point at the fault. */
export function showRefusal({ message, field: name, place }: Parts["refusal"]): void {
  const [first = "", ...pointer] = message.split("\n");
  const label = name !== null && name !== "s" && find(`label[for="${name}"]`).textContent;
  const alert = html(
    "div",
    { role: "alert", id: "alert" },
    html("p", {}, label ? `${sentence(label)}: ${first}` : first),
    pointer.length > 0 && html("pre", { "aria-hidden": "true" }, pointer.join("\n")),
  );
  show(find("#refusal"), alert);
  if (name !== null) {
    find(`#${name}`).setAttribute("aria-invalid", "true");
    find(`#${name}`).setAttribute("aria-errormessage", "alert");
  }
  if (place) {
    const [start, end] = place;
    const text = `${box.value} `;
    const stop = Math.max(end, start + 1);
    show(mirror, text.slice(0, start), html("mark", {}, text.slice(start, stop)), text.slice(stop));
  }
}
