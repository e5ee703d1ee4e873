// The second view: how many semigroups a family has, its table and chart, and its first members.

import { addressOf } from "./address.ts";
import { chart } from "./chart.ts";
import { find, html, scroller, show, table } from "./dom.ts";
import type { FamilyQuestion, Parts, Row } from "./protocol.ts";
import { announce, heading, place, setData } from "./sheet.ts";
import { grouped, typeset } from "./typeset.ts";

export function showMember({ label, s }: Parts["member"], { kind, into }: FamilyQuestion): void {
  const members = place("members");
  if (!members.firstChild)
    show(members, heading("The first found"), html("ol", { class: "members" }));
  const href = addressOf({ view: "semigroup", s, kind, into });
  members.lastElementChild?.append(html("li", {}, html("a", { href }, typeset(label))));
}

export function showTotal({ count }: Parts["total"]): void {
  const total = `${grouped(count)} ${count === "1" ? "semigroup" : "semigroups"}`;
  setData("count", count);
  show(place("statement"), total);
  announce(total);
  const listed = place("members").querySelectorAll("li").length;
  const title = String(listed) === count ? "All of them" : `The first ${listed}`;
  place("members").querySelector("h2")?.replaceChildren(title);
}

export function showTable(part: Parts["table"], question: FamilyQuestion): void {
  const { columns, rows, leftOut } = part;
  if (rows.length === 0) return;
  const row = ({ values, count, where: picked }: Row): HTMLElement => {
    const where = question.where.trim() ? `(${question.where}) and ${picked}` : picked;
    const href = addressOf({ ...question, where, by: "" });
    const link = html("a", { href, title: `List those with ${picked}` }, grouped(count));
    return html("tr", {}, ...[...values, link].map((cell) => html("td", {}, cell)));
  };
  const rest = `${leftOut} more rows are left out here; the copies have them all.`;
  const counts = html(
    "div",
    {},
    scroller("Table", table([...columns, "count"], rows.map(row), "counts")),
    html(
      "p",
      { class: "aside" },
      leftOut > 0
        ? rest
        : `${rows.length} ${rows.length > 1 ? "rows" : "row"}. A count opens its semigroups.`,
    ),
  );
  const both = html(
    "div",
    { class: "census" },
    counts,
    chart(columns, rows, find("#result").clientWidth),
  );
  show(place("table"), heading(`By ${columns.join(" and ")}`), both);
}
