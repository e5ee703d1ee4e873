// The first view: a decomposition, the check of an equation, or the verdict on a certificate.

import { addressOf, NO_SEMIGROUP } from "./address.ts";
import { saveButton } from "./copies.ts";
import { button, find, html, scroller, show, table } from "./dom.ts";
import { write } from "./forms.ts";
import type { CertificateRequest, Component, Components, Parts } from "./protocol.ts";
import { announce, heading, place, setData, setSizes } from "./sheet.ts";
import { componentName, intersection, paragraphs, typeset } from "./typeset.ts";

/** The rows of a table that are shown unasked. */
const FIRST_ROWS = 12;

/** The most characters of components that the displayed equation spells out. */
const LONGEST_EQUATION = 150;

export function showSemigroup({ label, notes, invariants }: Parts["semigroup"]): void {
  show(place("notes"), ...notes.map((note) => html("p", { class: "note" }, note)));
  show(place("statement"), html("span", { class: "term" }, typeset(`S = ${label}`)), " ");
  const rows = invariants.map(([name, value]) =>
    html("div", {}, html("dt", {}, typeset(name)), html("dd", {}, typeset(value))),
  );
  show(place("invariants"), heading("Invariants"), html("dl", { class: "invariants" }, ...rows));
}

/** Continues the displayed line `S = …`. */
function equate(sign: string, labels: (string | null)[]): void {
  const spelled = labels.filter((label) => label !== null);
  const names = labels.map((_, index) => componentName(index));
  const fits = spelled.length === labels.length && spelled.join("").length <= LONGEST_EQUATION;
  const short = names.length > 5 ? [...names.slice(0, 2), "⋯", ...names.slice(-1)] : names;
  const statement = place("statement");
  const right = html("span", { class: "term" }, `${sign} `, intersection(fits ? spelled : short));
  show(statement, statement.firstChild, " ", right);
}

function showSummary(text: string, tone: "proved" | "open" | "wrong"): void {
  show(place("summary"), html("div", { class: `summary ${tone}` }, ...paragraphs(text)));
  show(place("progress"));
  announce(text);
}

export function showDecomposition(part: Parts["decomposition"]): void {
  const { size, lowerBound, components } = part;
  setSizes(part);
  showSummary(part.summary, size === lowerBound ? "proved" : "open");
  if (size !== null && size > 1) {
    equate(
      "=",
      Array.from({ length: size }, (_, index) => components[index]?.label ?? null),
    );
    const targets = html("p", {}, typeset(`Between them they miss every target: ${part.targets}.`));
    show(place("table"), heading("Components"), targets, componentTable(components, size));
  }
  const claim =
    size === null ? "there is none" : size === lowerBound ? "it is minimum" : "the bounds hold";
  show(place("why"), heading(`Why ${claim}`), ...paragraphs(part.explanation));
}

function componentTable(components: Component[], size: number): HTMLElement {
  const areBuilt = components.every(({ label }) => label !== null);
  const row = (t: Component, index: number): HTMLElement =>
    html(
      "tr",
      {},
      html("th", { scope: "row" }, componentName(index)),
      t.label !== null && html("td", { class: "list" }, typeset(t.label)),
      html("td", { class: "number" }, t.frobenius),
      html("td", {}, t.class),
      html("td", { class: "list" }, typeset(t.misses)),
    );
  const headings = ["Name", ...(areBuilt ? ["Generators"] : []), "Frobenius", "Class", "Misses"];
  const whole = html("div");
  const showRows = (count: number): void => {
    const rows = components.slice(0, count).map(row);
    const more = (): void => {
      showRows(components.length);
      find(".scroller", whole).focus({ preventScroll: true });
    };
    const rest = `The other ${size - rows.length} are in the certificate.`;
    show(
      whole,
      scroller("Components", table(headings, rows, areBuilt ? "components built" : "components")),
      rows.length < components.length
        ? html(
            "p",
            { class: "actions" },
            button(`Show ${components.length - rows.length} more`, more),
          )
        : rows.length < size && html("p", { class: "aside" }, rest),
      !areBuilt &&
        html(
          "p",
          { class: "aside" },
          "The generators are too many to show. The command prints them.",
        ),
    );
  };
  showRows(components.length > FIRST_ROWS + 3 ? FIRST_ROWS : components.length);
  return whole;
}

function showSeal(text: string, action: HTMLElement): void {
  setData("verified", true);
  show(
    place("verified"),
    html("p", { class: "actions" }, html("span", { class: "seal" }, text), action),
  );
  announce(`${place("summary").textContent} ${text}`);
}

export function showVerified({ certificate }: Parts["verified"]): void {
  const save = saveButton("Save certificate", "certificate.json", certificate);
  showSeal("Verified by the independent checker.", save);
}

export function showFile({ file, others }: CertificateRequest): void {
  const rest = `Only this one of the ${others + 1} files is checked. Drop them one at a time.`;
  show(
    place("notes"),
    html("p", { class: "aside" }, `From the file ${file.name}`),
    others > 0 && html("p", { class: "note" }, rest),
  );
}

export function showRejection({ message }: Parts["refusal"]): void {
  show(
    place("summary"),
    html("div", { class: "summary wrong", role: "alert" }, html("p", {}, message)),
  );
}

export function showVerdict(part: Parts["verdict"]): void {
  // The form must not name another kind than the verdict beneath it.
  write({ ...NO_SEMIGROUP, ...part.question, s: "" });
  setSizes(part);
  showSummary(part.summary, part.size === part.lowerBound ? "proved" : "open");
  const href = addressOf({ view: "semigroup", ...part.question });
  showSeal("The certificate is verified.", html("a", { href }, "Open this semigroup"));
}

export function showPicture({ note, drawn }: Parts["picture"]): void {
  const remark =
    note !== null && html("p", { class: "aside" }, typeset(drawn ? note : `No picture: ${note}.`));
  if (!drawn) {
    show(place("picture"), remark);
    return;
  }
  // Its style sheet is for a file, and the page's policy allows none inline.
  const source = drawn.bare.replace(/<style>.*?<\/style>/s, "");
  const picture = new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
  const saves = html(
    "p",
    { class: "actions" },
    saveButton("Save SVG", "decomposition.svg", drawn.svg),
    saveButton("Save TikZ", "decomposition.tex", drawn.tikz),
  );
  const title = html("div", { class: "titled" }, heading("Picture"), saves);
  show(place("picture"), title, html("figure", {}, picture), remark);
}

export function showLengths(part: Parts["lengths"], { into }: Components): void {
  const { adjective, lengths, undecided, examples } = part;
  const caveat = into ? `, and their components need not be ${into}` : "";
  const found = `The irredundant decompositions into ${adjective} semigroups have the lengths ${lengths}.`;
  const example = (labels: string[]): HTMLElement =>
    html("div", {}, html("dt", {}, String(labels.length)), html("dd", {}, intersection(labels)));
  const list = html("dl", { class: "examples" }, ...examples.map(example));
  show(
    place("lengths"),
    heading("Lengths"),
    ...paragraphs(undecided ? `${found}\n${undecided}.` : found),
    examples.length > 1 && html("details", {}, html("summary", {}, "One of each length"), list),
    html("p", { class: "aside" }, typeset(`The lengths have no certificate${caveat}.`)),
  );
}

export function noteMissingLengths(): void {
  if (!place("why").firstChild || place("lengths").firstChild) return;
  show(place("lengths"), heading("Lengths"), html("p", {}, "They are not sought after Stop."));
}

export function showCheck(part: Parts["check"]): void {
  const { valid, given, smaller } = part;
  setSizes({ size: given.length, lowerBound: part.lowerBound });
  setData("valid", valid);
  equate(valid ? "=" : "≟", given);
  const tone = !valid ? "wrong" : part.lowerBound === given.length ? "proved" : "open";
  showSummary([part.summary, ...part.findings].join("\n"), tone);
  if (smaller) {
    show(
      place("table"),
      heading("A smaller decomposition"),
      componentTable(smaller, smaller.length),
    );
  }
}
