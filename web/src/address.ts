// The question in the address, after the #.

import type { FamilyQuestion, Question, SemigroupQuestion } from "./protocol.ts";

const COMPONENTS = { kind: "", into: "" };

export const NO_SEMIGROUP: SemigroupQuestion = { view: "semigroup", s: "", ...COMPONENTS };

const NO_FAMILY: FamilyQuestion = {
  view: "family",
  ...{ genus: "", frobenius: "", multiplicity: "", where: "", by: "" },
  ...COMPONENTS,
};

const FIRST_EXAMPLE = "5,11,14";

export function questionOf(hash: string): Question {
  // A plus sign is itself, as in genus+1, and not the space that a form would mean.
  const given = new URLSearchParams(hash.replace(/^#/, "").replaceAll("+", "%2B"));
  const blank = given.get("view") === "family" ? NO_FAMILY : { ...NO_SEMIGROUP, s: FIRST_EXAMPLE };
  return filled(blank, (name) => given.get(name));
}

/** The question with each field that `value` knows replaced. */
export function filled<Q extends Question>(question: Q, value: (name: string) => string | null): Q {
  const fields = Object.entries(question).map(([name, old]) => [name, value(name) ?? old]);
  return { ...Object.fromEntries(fields), view: question.view };
}

export function addressOf(question: Question): string {
  const isPlain = (name: string, value: string): boolean =>
    (value === "" && name !== "s") ||
    (name === "view" && value === "semigroup") ||
    (name === "kind" && value === "m-irreducible");
  const fields = Object.entries(question).filter(([name, value]) => !isPlain(name, value));
  return `#${fields.map(([name, value]) => `${name}=${encoded(value)}`).join("&")}`;
}

function encoded(value: string): string {
  // A bracket at the end of a link is lost in many a mail.
  return encodeURIComponent(wellFormed(value))
    .replace(/[()]/g, (bracket) => (bracket === "(" ? "%28" : "%29"))
    .replaceAll("%2C", ",")
    .replaceAll("%3A", ":");
}

/** Without half a character, which neither an address nor Rust can hold. */
export function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, "\ufffd");
}
