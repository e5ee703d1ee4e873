// The chart of a table: discs on a grid for two invariants, and otherwise a bar for each row.

import { html, scroller, svg } from "./dom.ts";
import type { Row } from "./protocol.ts";
import { grouped } from "./typeset.ts";

const MOST_BARS = 60;
const MOST_ON_AN_AXIS = 60;

/** In pixels, as is every length here. */
const DIGIT = 8;

const longest = (texts: string[]): number => Math.max(...texts.map((text) => text.length)) * DIGIT;

function label(x: number, y: number, anchor: string, text: string, style = ""): SVGElement {
  return svg("text", { x, y, dy: "0.32em", "text-anchor": anchor, class: style }, text);
}

function figure(width: number, height: number, caption: string, marks: SVGElement[]): HTMLElement {
  const size = { width, height, viewBox: `0 0 ${width} ${height}` };
  const drawing = svg(
    "svg",
    { ...size, class: "chart", role: "img", "aria-label": caption },
    ...marks,
  );
  return html(
    "figure",
    {},
    scroller("Chart", drawing),
    html("figcaption", { class: "aside" }, caption),
  );
}

/** It narrows to the room that there is, where it can, and its text keeps its size. */
export function chart(columns: string[], rows: Row[], room: number): HTMLElement {
  const [across, up] = columns.map((_, index) => axis(rows, index));
  const isGrid = across && up && columns.length === 2;
  return isGrid && Math.max(across.length, up.length) <= MOST_ON_AN_AXIS
    ? discs(columns, rows, across, up, room)
    : bars(columns, rows, room);
}

/** The values in one column, ascending. */
function axis(rows: Row[], column: number): string[] {
  const values = new Set(rows.map((row) => row.values[column] ?? ""));
  return [...values].sort((a, b) => Number(a) - Number(b) || a.localeCompare(b));
}

function bars(columns: string[], all: Row[], room: number): HTMLElement {
  const rows = all.slice(0, MOST_BARS);
  const step = 26;
  const left = longest(rows.map((row) => row.values.join(", "))) + 12;
  const right = longest(rows.map((row) => grouped(row.count))) + 12;
  const full = Math.max(100, Math.min(380, room - left - right));
  const most = Math.max(...rows.map((row) => Number(row.count)));
  const marks = rows.flatMap(({ values, count }, index) => {
    const [y, width] = [(index + 0.5) * step, Math.max(1, (full * Number(count)) / most)];
    return [
      label(left - 10, y, "end", values.join(", ")),
      svg("rect", { x: left, y: y - 8, width, height: 16, class: "mark" }),
      label(left + width + 6, y, "start", grouped(count), "quiet"),
    ];
  });
  const part = rows.length < all.length ? `, for the first ${rows.length} rows` : "";
  const width = left + full + right;
  return figure(width, rows.length * step, `The count by ${columns.join(", ")}${part}.`, marks);
}

function discs(
  columns: string[],
  rows: Row[],
  across: string[],
  up: string[],
  room: number,
): HTMLElement {
  const [first = "", second = ""] = columns;
  const [left, top] = [longest(up) + 14, 28];
  const fitted = Math.min(48, Math.min(560, room - left - 5) / across.length, 480 / up.length);
  const step = Math.max(fitted, longest(across) + 6, 18);
  const [right, bottom] = [left + across.length * step, top + up.length * step];
  const x = (value = ""): number => left + (across.indexOf(value) + 0.5) * step;
  const y = (value = ""): number => bottom - (up.indexOf(value) + 0.5) * step;
  const most = Math.max(...rows.map((row) => Number(row.count)));
  const disc = ({ values, count, where }: Row): SVGElement => {
    const r = Math.max(1.5, (step / 2 - 1) * Math.sqrt(Number(count) / most));
    const tip = svg("title", {}, `${where}: ${grouped(count)}`);
    return svg("circle", { cx: x(values[0]), cy: y(values[1]), r, class: "mark" }, tip);
  };
  const rules = [
    ...across.map((value) => `M${x(value)} ${top}V${bottom}`),
    ...up.map((value) => `M${left} ${y(value)}H${right}`),
  ];
  const width = Math.max(right, longest(columns)) + 4;
  const marks = [
    svg("path", { d: rules.join(""), class: "rule" }),
    ...across.map((value) => label(x(value), bottom + 13, "middle", value)),
    ...up.map((value) => label(left - 8, y(value), "end", value)),
    label(0, 10, "start", second, "quiet"),
    label(width - 4, bottom + 34, "end", first, "quiet"),
    ...rows.map(disc),
  ];
  const caption = `The count by ${first} and ${second}, as the area of a disc.`;
  return figure(width, bottom + 46, caption, marks);
}
