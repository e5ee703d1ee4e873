// Keeps the address, the form and the answer about one question.

import { addressOf, NO_SEMIGROUP, questionOf } from "./address.ts";
import { Answer } from "./answer.ts";
import { find } from "./dom.ts";
import { form, read, write } from "./forms.ts";
import { stopButton } from "./progress.ts";
import type { Question, Request } from "./protocol.ts";

/** Keys with no pause of this many milliseconds between them make one step of the history. */
const PAUSE = 1000;

let question: Question;
let answer: Answer | undefined;
let typedAt = -Infinity;
let retry: number | undefined;

function ask(asked: Question, isTyped = false, request: Request = asked): void {
  question = asked;
  write(question);
  // Each tab leads back to the last question of its view.
  for (const tab of document.querySelectorAll<HTMLAnchorElement>("nav a")) {
    const isCurrent = tab.dataset.tab === question.view;
    tab.ariaCurrent = isCurrent ? "page" : null;
    if (isCurrent) tab.href = addressOf(question);
  }
  const subject = question.view === "family" ? "A family" : question.s.trim().slice(0, 60);
  document.title = `${subject || "Numerical semigroups"} · kunz`;
  answer?.drop();
  answer = new Answer(request, isTyped);
}

function remember(isNewStep: boolean): void {
  clearTimeout(retry);
  const address = addressOf(question);
  if (address === location.hash) return;
  try {
    history[isNewStep ? "pushState" : "replaceState"](null, "", address);
  } catch {
    // Safari limits how often the address may change.
    retry = window.setTimeout(remember, PAUSE, isNewStep);
  }
}

function follow(): void {
  clearTimeout(retry);
  typedAt = -Infinity;
  const before = document.activeElement;
  ask(questionOf(location.hash));
  // A link in an answer is gone with that answer.
  if (before?.closest("#result")) find("main").focus();
}

function checkCertificate(files: FileList | null): void {
  const file = files?.[0];
  if (!file) return;
  ask(NO_SEMIGROUP, false, { view: "certificate", file, others: files.length - 1 });
  typedAt = -Infinity;
  remember(true);
  scrollTo(0, 0);
}

const chooser = find<HTMLInputElement>("#certificate");

form.addEventListener("input", (event) => {
  const isTyped = event instanceof InputEvent && event.inputType !== "insertFromPaste";
  const asked = read(question);
  if (asked.kind === "classical" && asked.into.startsWith("m-")) asked.into = "";
  // Half-typed text that was refused is no step to come back to.
  const goesOn = answer?.isRefused ? typedAt > -Infinity : event.timeStamp <= typedAt + PAUSE;
  ask(asked, isTyped);
  remember(!isTyped || !goesOn);
  typedAt = isTyped ? event.timeStamp : -Infinity;
});

form.addEventListener("keydown", (event) => {
  const isText = event.target instanceof Element && event.target.matches("textarea, [type=text]");
  if (event.key !== "Enter" || event.shiftKey || event.isComposing || !isText) return;
  event.preventDefault();
  typedAt = -Infinity;
  ask(read(question));
  remember(true);
});

// A link in an answer can lie far below the place where its own answer begins.
find("#result").addEventListener("click", (event) => {
  const link = event.target instanceof Element && event.target.closest("a");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  location.hash = link.hash;
  scrollTo(0, 0);
});

stopButton.addEventListener("click", () => answer?.stop());
addEventListener("keydown", (event) => {
  if (event.key === "Escape" && stopButton.offsetParent) answer?.stop();
});

find("#choose").addEventListener("click", () => chooser.click());
chooser.addEventListener("change", () => {
  checkCertificate(chooser.files);
  chooser.value = "";
});

for (const name of ["dragover", "dragleave", "drop"] as const) {
  addEventListener(name, (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", name === "dragover");
    if (name === "drop") checkCertificate(event.dataTransfer.files);
  });
}

addEventListener("hashchange", follow);
follow();
