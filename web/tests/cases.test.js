// The page's answers, beside the cases that the library is tested on.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { address, records, start, visit } from "./browser.js";

const site = await start();
const page = await site.open();
after(site.close);

const cases = (name) => records(`crates/kunz/tests/cases/${name}.jsonl`);
const kind = (classical) => (classical ? "classical" : "m-irreducible");

/** The numbers of the list that follows `before`, with its ranges spelled out. */
function numbers(text, before) {
  const list = text.slice(text.indexOf(before) + before.length).match(/^[^⟩}]*/)[0];
  return [...list.matchAll(/(\d+)(?:\s*\.\.\s*(\d+))?/g)].flatMap(([, first, last = first]) => {
    const length = Number(BigInt(last) - BigInt(first)) + 1;
    return Array.from({ length }, (_, step) => String(BigInt(first) + BigInt(step)));
  });
}

async function compare(rows, question, check, until) {
  assert.ok(rows.length > 0);
  const answers = await visit(page, rows.map(question).map(address), until);
  for (const [index, row] of rows.entries()) {
    try {
      check(answers[index], row);
    } catch (cause) {
      throw new Error(`${JSON.stringify(question(row))} ${answers[index].refusal ?? ""}`, {
        cause,
      });
    }
  }
  assert.deepEqual(page.faults, []);
}

test("minimum sizes, invariants and lengths, in both kinds", () =>
  compare(
    cases("small").flatMap((row) => [false, true].map((isClassical) => ({ ...row, isClassical }))),
    (row) => ({ s: row.generators, kind: kind(row.isClassical) }),
    (answer, row) => {
      const { minimum, lengths } = row.isClassical ? row.classical : row.fixed;
      assert.deepEqual([answer.size, answer.lowerBound], [String(minimum), String(minimum)]);
      assert.equal(answer.verified, "true");
      assert.deepEqual(numbers(answer.lengthsText, "{"), lengths.map(String));
      assert.ok(answer.invariantsText.includes(`Frobenius number${row.frobenius}Conductor`));
      assert.deepEqual(
        numbers(answer.invariantsText, "Special gaps{"),
        row.special_gaps.map(String),
      );
    },
  ));

test("components with a property, and obstructions", () =>
  compare(
    cases("into"),
    (row) => ({ s: row.generators, kind: kind(row.classical), into: row.into }),
    (answer, row) => {
      assert.deepEqual([answer.size, answer.verified], [row.size?.toString(), "true"]);
      if (row.obstruction.length === 0) return;
      assert.deepEqual(numbers(answer.summaryText, "{"), row.obstruction.map(String));
    },
  ));

test("every notation, and every refusal", () =>
  compare(
    [...cases("notation"), ...cases("written")].filter((row) => row.text?.trim()),
    (row) => ({ s: row.text }),
    (answer, row) => {
      if (!row.generators || (row.or_refused && answer.refusal)) {
        assert.ok(answer.refusal && !answer.size);
        for (const word of row.mentions ?? [])
          assert.ok(answer.refusal.toLowerCase().includes(word.toLowerCase()));
        return;
      }
      assert.deepEqual(numbers(answer.statementText, "⟨"), row.generators.map(String));
      assert.ok(answer.notesText.includes(row.note ?? ""));
    },
    "[data-verified]",
  ));

test("the medium rows of the benchmark", () =>
  compare(
    records("bench/instances.jsonl").filter((row) => row.tier === "medium"),
    (row) => ({ s: row.semigroup, kind: kind(row.classical) }),
    ({ size, lowerBound, verified }, row) =>
      assert.deepEqual([size, lowerBound, verified], [`${row.upper}`, `${row.lower}`, "true"]),
    "[data-verified]",
  ));

function family({ arguments: [, ...words] }) {
  const fields = { view: "family", kind: kind(words.includes("--classical")) };
  for (const name of ["genus", "frobenius", "multiplicity", "where", "by", "into"]) {
    if (words.includes(`--${name}`)) fields[name] = words[words.indexOf(`--${name}`) + 1];
  }
  return fields;
}

test("questions about a family", () =>
  compare(
    cases("queries").filter(
      (row) => ("count" in row || row.table) && !row.arguments.includes("--only"),
    ),
    family,
    (answer, row) => {
      if (!row.table) return assert.equal(answer.count, String(row.count));
      const rows = answer.rows.map((cells) => cells.map((cell) => cell.replaceAll(",", "")));
      assert.deepEqual(
        rows,
        row.table.map((cells) => Object.values(cells).map(String)),
      );
    },
  ));
