// The library's plain text, set as mathematics.

import { html } from "./dom.ts";

/** A variable, an exponent, `code`, or a word such as 5-irreducible that must not be broken. */
const SPECIAL = /(`[^`]+`|\^m|\b[SFft]\b|\bg(?=\()|\bm(?=[-,])|\b\d{1,8}-[a-z]+)/;

function special(piece: string): HTMLElement {
  if (piece.startsWith("`")) return html("code", {}, piece.slice(1, -1));
  if (piece.startsWith("^")) return html("sup", {}, html("i", {}, piece.slice(1)));
  return piece.length > 1 ? html("span", { class: "unbroken" }, piece) : html("i", {}, piece);
}

/** Angle brackets for `<5,7,9>`, room after commas, minus signs, and variables in italics. */
export function typeset(text: string): DocumentFragment {
  const set = text
    .replace(/<(\d[^<>]*)>/g, "⟨$1⟩")
    .replace(/,(?=\S)/g, ", ")
    .replaceAll(" - ", "\u00a0−\u00a0")
    .replace(/(?<=\d)\.\.(?=\d)/g, "\u202f..\u202f");
  const fragment = new DocumentFragment();
  fragment.append(
    ...set.split(SPECIAL).map((piece, index) => (index % 2 ? special(piece) : piece)),
  );
  return fragment;
}

/** A paragraph for each line. */
export function paragraphs(text: string): HTMLElement[] {
  return text.split("\n").map((line) => html("p", {}, typeset(line)));
}

/** The name of the component at this index. */
export function componentName(index: number): HTMLElement {
  return html("span", {}, html("i", {}, "T"), html("sub", {}, String(index + 1)));
}

/** The terms with ∩ between them, breaking there by choice. */
export function intersection(terms: (string | Node)[]): HTMLElement {
  const term = (one: string | Node, index: number): (string | Node)[] => [
    html(
      "span",
      { class: "term" },
      index > 0 && "∩ ",
      typeof one === "string" ? typeset(one) : one,
    ),
    " ",
  ];
  return html("span", {}, ...terms.flatMap(term));
}

/** Digits in threes, for counts. */
export function grouped(digits: string): string {
  return BigInt(digits).toLocaleString("en");
}

export function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
