// What the worker is doing, and the button that stops it.

import { find, html, show } from "./dom.ts";
import type { Parts } from "./protocol.ts";
import { place, setData } from "./sheet.ts";
import { grouped } from "./typeset.ts";

/** Work that ends within this many milliseconds is not shown as work. */
const UNNOTICED = 200;

const bar = find("#work");
export const stopButton = find<HTMLButtonElement>("#stop");
let timer: number | undefined;

export function beginWork(): void {
  endWork();
  showStage("Reading");
  stopButton.textContent = "Stop";
  find("#result").ariaBusy = "true";
  timer = window.setTimeout(() => {
    bar.hidden = false;
  }, UNNOTICED);
}

export function endWork(): void {
  clearTimeout(timer);
  const hadFocus = document.activeElement === stopButton;
  bar.hidden = true;
  find("#result").ariaBusy = "false";
  if (hadFocus) find("#result").focus({ preventScroll: true });
}

export function showStage(doing: string): void {
  show(find("#doing"), `${doing}…`);
  show(find("#how-far"));
}

export function showCount({ done, total, unit }: Parts["count"]): void {
  show(find("#how-far"), `${grouped(done)}${total ? ` of ${grouped(total)}` : ""} ${unit}`);
}

export function showBounds({ lower, upper }: Parts["bounds"]): void {
  setData("lowerBound", lower);
  // An equation under check has a size of its own.
  if (!place("summary").firstChild) setData("size", upper);
  const bound = (value: number, meaning: string): HTMLElement =>
    html("span", { class: "bound" }, html("b", {}, String(value)), " ", html("small", {}, meaning));
  const between = html("span", {}, " ≤ minimum ≤ ");
  const bounds = [bound(lower, "proved"), between, bound(upper, "found")];
  show(
    place("progress"),
    html("p", { class: "bounds" }, ...bounds),
    html("p", { class: "aside" }, "Stop keeps the best that has been found."),
  );
}
