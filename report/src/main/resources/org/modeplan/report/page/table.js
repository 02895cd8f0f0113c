// Every fact of every row, as a table that sorts. Its names stay in sight as it scrolls sideways.
/** @import {Row, Scene} from "./types.js" */
import { Blocks } from "./blocks.js";
import { button, clamp, el } from "./dom.js";
import { DEEPEST_INDENT } from "./gantt-row.js";
import { whenInView } from "./printing.js";
import { drawStatus } from "./timeline.js";

const NAME = "Activity";

/** Columns of amounts, which are set to the right and sorted by size. */
const AMOUNTS = new Set(["Duration", "Float", "Criticality", "Price", "Share of value"]);

/** Longer text is cut short on a screen; the row's tip and the printed table have it all. */
const WIDEST_COLUMN = 44;

/**
 * @param {Row} row
 * @param {string} column
 */
function textOf(row, column) {
  return (column === NAME ? row.name : row.facts[column]) ?? "";
}

/**
 * @param {Row} row
 * @param {string} column
 */
function sortKey(row, column) {
  const text = textOf(row, column);
  if (AMOUNTS.has(column))
    return parseFloat(text.replace("\u2212", "-").replace(/[,<>]/g, "")) || 0;
  return { Start: row.from, Finish: row.to, Moved: row.moved ?? 0 }[column] ?? text;
}

/**
 * @param {Scene} scene
 * @param {string} column
 * @param {number} direction 1 or -1; with 0, the outline's own order and groups
 */
function sorted({ plan, outline }, column, direction) {
  if (direction === 0) return outline.matching;
  const { compare } = new Intl.Collator("en", { numeric: true });
  return outline.matching
    .filter((number) => !plan.rows[number].size)
    .map((number) => ({ number, key: sortKey(plan.rows[number], column) }))
    .sort(
      ({ key: a }, { key: b }) =>
        direction * (typeof a === "string" ? compare(a, String(b)) : a - Number(b)),
    )
    .map(({ number }) => number);
}

/** @param {Scene} scene */
export function drawTable(scene) {
  const { plan, outline, signal } = scene;
  const columns = [NAME, ...plan.columns];
  /** @type {number[]} */
  let shown = [];

  /** @param {string} column */
  const classOf = (column) =>
    AMOUNTS.has(column)
      ? "amount"
      : column === "Start" || column === "Finish"
        ? "whole"
        : undefined;

  /** @param {number} number */
  function drawLine(number) {
    const row = plan.rows[number];
    const { order } = outline;
    const name = order.direction ? outline.nameOf(number) : row.name;
    return el(
      "tr",
      { class: row.size ? "group" : row.critical ? "critical" : undefined },
      el(
        "th",
        {
          scope: "row",
          title: name,
          "--depth": order.direction ? 0 : Math.min(row.depth, DEEPEST_INDENT),
        },
        name,
      ),
      plan.columns.map((column) => {
        const text = textOf(row, column);
        return el(
          "td",
          { class: classOf(column), title: text.length > WIDEST_COLUMN ? text : undefined },
          text,
        );
      }),
    );
  }

  /** @param {string} column */
  function sortBy(column) {
    const { order } = outline;
    outline.order = {
      column,
      direction:
        order.column !== column || order.direction === 0 ? 1 : order.direction > 0 ? -1 : 0,
    };
    redraw();
  }

  // Widths come from all rows, so that they hold still as other rows are drawn.
  const heads = columns.map((column) => {
    const longest = plan.rows.reduce(
      (most, row) =>
        Math.max(most, textOf(row, column).length + (column === NAME ? 2 * row.depth : 0)),
      0,
    );
    const width = `${clamp(longest, column.length + 2, WIDEST_COLUMN)}ch`;
    return el(
      "th",
      { scope: "col", class: classOf(column), "--width": width },
      button(column, () => sortBy(column)),
    );
  });
  const table = el("table.data.facts", el("thead", el("tr", heads)));
  const scroller = el(
    "div.scroller",
    { tabindex: 0, role: "group", "aria-label": "Table of activities" },
    table,
  );
  const blocks = new Blocks(scroller, table, (first, end) => shown.slice(first, end).map(drawLine));
  const redraw = whenInView(
    scroller,
    () => {
      const { column, direction } = outline.order;
      const way = ["descending", "none", "ascending"][direction + 1];
      heads.forEach((head, index) =>
        head.setAttribute("aria-sort", columns[index] === column ? way : "none"),
      );
      shown = sorted(scene, column, direction);
      blocks.show(shown.length);
    },
    signal,
  );
  outline.addEventListener("change", redraw);
  return [el("p.note", plan.tableNote), drawStatus(scene), scroller];
}

/**
 * A short table, whose first column names its rows.
 *
 * @param {string} label
 * @param {string[]} columns
 * @param {import("./dom.js").Child[][]} rows
 * @param {number} [marked] the row that stands out
 */
export function drawShortTable(label, columns, rows, marked) {
  const head = el(
    "thead",
    el(
      "tr",
      columns.map((column) => el("th", { scope: "col" }, column)),
    ),
  );
  const lines = rows.map(([name, ...cells], index) =>
    el(
      "tr",
      { class: index === marked ? "marked" : undefined },
      el("th", { scope: "row" }, name),
      cells.map((cell) =>
        el(
          "td",
          { class: typeof cell === "string" && cell.length > WIDEST_COLUMN ? "prose" : undefined },
          cell,
        ),
      ),
    ),
  );
  return el(
    "div.scroller",
    { tabindex: 0, role: "group", "aria-label": label },
    el("table.data.short", head, el("tbody", lines)),
  );
}
