// The places where the parts of one answer go.

import { find, html, show } from "./dom.ts";
import type { Sizes } from "./protocol.ts";

const result = find("#result");

/** The places, as index.html names them in `data-place`. */
type Place =
  | "notes"
  | "statement"
  | "summary"
  | "progress"
  | "verified"
  | "table"
  | "picture"
  | "why"
  | "lengths"
  | "members"
  | "copies"
  | "invariants";

export function place(name: Place): HTMLElement {
  return find(`[data-place="${name}"]`, result);
}

export function heading(text: string): HTMLElement {
  return html("h2", {}, text);
}

/** Marks what is shown as no longer the answer. It stays until there is more, to spare a flicker. */
export function outdate(): void {
  for (const name of ["size", "lowerBound", "verified", "valid", "count"]) {
    delete result.dataset[name];
  }
  result.inert = true;
  announce("");
}

export function clear(): void {
  for (const one of result.querySelectorAll("[data-place]")) show(one);
  result.inert = false;
}

export function setSizes({ size, lowerBound }: Sizes): void {
  setData("size", size);
  setData("lowerBound", lowerBound);
}

export function setData(name: string, value: string | number | boolean | null): void {
  if (value === null) delete result.dataset[name];
  else result.dataset[name] = String(value);
}

/** Tells a screen reader. */
export function announce(text: string): void {
  find("#announcement").textContent = text;
}
