// One row of the Gantt chart: its name and dates, and its shapes.
/** @import {Row, Scene} from "./types.js" */
import { el } from "./dom.js";
import { isWaiting } from "./outline.js";
import { isPrinting } from "./printing.js";
import { drawShape, drawShapes } from "./track.js";

/** Deeper groups are indented no further. */
export const DEEPEST_INDENT = 6;

/** Past this share of the width, a bar's words go before it. */
const LAST_TAG = 0.72;

/**
 * A date without its time of day. A narrow page drops the year too.
 *
 * @param {string} date
 */
function drawDate(date = "") {
  const [, day, year] = date.match(/^(\d+ \w+)( \d+)/) ?? ["", date];
  return [day, year && el("span.year", year)];
}

/** @param {number} moved */
function signed(moved) {
  const size = Math.abs(moved).toLocaleString("en", { maximumFractionDigits: 2 });
  return moved === 0 ? "yes" : (moved < 0 ? "\u2212" : "+") + size;
}

/**
 * What is said beside a bar: who does it, what it waits for, and how often it is critical.
 *
 * @param {Row} row
 */
function tagOf(row) {
  const { facts } = row;
  const awaited = isWaiting(row) && facts["Held by"]?.split(/[,:] /)[0];
  // Who it waits for says who does it, too.
  const who = facts.Who !== awaited && facts.Who;
  return [Boolean(row.criticality) && facts.Criticality, who, awaited && `waits for ${awaited}`]
    .filter(Boolean)
    .join(" \u00b7 ");
}

/**
 * @param {Scene} scene
 * @param {number} number
 * @param {number} width of the track, in pixels
 */
export function drawRow({ plan, outline, viewport }, number, width) {
  const row = plan.rows[number];
  const tag = viewport.meets(row.from, row.to) && tagOf(row);
  const before =
    viewport.share(row.to) > LAST_TAG && viewport.share(row.from) > 1 - viewport.share(row.to);
  // The words stand clear of a wait, if that leaves them room.
  const ready = row.shapes.find(({ kind }) => kind.startsWith("wait"))?.from ?? row.from;
  const edge = viewport.share(ready) > 1 - LAST_TAG ? ready : row.from;
  const place = before ? { from: viewport.from, to: edge } : { from: row.to, to: viewport.to };
  return el(
    "div",
    {
      class: `row${row.size ? " group" : ""}${row.criticality === undefined ? "" : " rated"}`,
      id: `row-${number}`,
      role: "treeitem",
      "data-row": number,
      "aria-level": row.depth + 1,
      "aria-selected": outline.selected === number,
      "aria-expanded": row.size ? isPrinting() || !outline.folded.has(number) : undefined,
      "--depth": Math.min(row.depth, DEEPEST_INDENT),
      "--criticality": row.criticality,
    },
    el(
      "div.side",
      el("span.name", row.name, row.size > 0 && el("small", row.size.toLocaleString("en"))),
      el("span.date.start", drawDate(row.facts.Start)),
      el("span.date.finish", drawDate(row.facts.Finish)),
      row.moved !== undefined &&
        el(
          "span.moved",
          el("span", { class: row.moved > 0 ? "pill later" : "pill earlier" }, signed(row.moved)),
        ),
    ),
    el(
      "div.track",
      drawShapes(viewport, width, row.shapes),
      tag &&
        drawShape(viewport, { kind: before ? "tag before" : "tag", ...place }, el("span", tag)),
    ),
  );
}
