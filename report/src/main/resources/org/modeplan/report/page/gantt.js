/** @import {Scene} from "./types.js" */
import { drawArrows, placeArrows } from "./arrows.js";
import { Blocks } from "./blocks.js";
import { clamp, el, fill, onKey } from "./dom.js";
import { drawRow } from "./gantt-row.js";
import { PRINTED_WIDTH, isPrinting, onPrint } from "./printing.js";
import { hideTip, rowTip, showTip } from "./tip.js";
import { drawBackdrop, drawRuler, drawShape } from "./track.js";
import { followGestures, zoomKeys } from "./zoom.js";

/** Page Up and Page Down move so many rows. */
const PAGE_ROWS = 15;

/** Elsewhere in a row the pointer brings no tip, which would cover the chart. */
const POINTED_AT = ".name, .bar, .summary, .wait, .progress, .pause";

/** The rows that the outline shows, as a tree that the keyboard can walk. */
export class Gantt {
  #scale = el("div.track");
  /** @type {number[]} */
  #shown = [];
  /** @type {ReturnType<typeof placeArrows>} */
  #arrows = [];
  /** @type {Node} */
  #backdrop = el("span");
  #width = 0;
  #blocks;

  /** @param {Scene} scene */
  constructor(scene) {
    this.scene = scene;
    const { plan, outline, viewport, signal } = scene;
    const titles = el(
      "div.side",
      el("span.name", "Activity"),
      el("span.date.start", "Start"),
      el("span.date.finish", "Finish"),
      plan.columns.includes("Moved") && el("span.moved", "Moved"),
    );
    const head = el(
      "thead",
      { "aria-hidden": true },
      el("tr", el("td", el("div.scale", titles, this.#scale))),
    );
    const table = el("table", { role: "presentation" }, head);
    this.element = el("div.gantt.scroller", table, {
      role: "tree",
      tabindex: 0,
      "aria-label": "Timeline. The arrow keys choose an activity; plus and minus zoom.",
      "aria-describedby": "tip",
      keydown: (event) => this.#press(event),
      click: (event) => this.#click(rowAt(event), event.detail > 1),
      pointerover: (event) =>
        !event.buttons && this.#explain(event.target.closest(POINTED_AT) ? rowAt(event) : -1),
      pointerleave: (event) => event.pointerType === "mouse" && this.#explain(-1),
      focus: () => this.element.matches(":focus-visible") && this.#step(0),
      blur: () => this.#explain(-1),
    });
    this.#blocks = new Blocks(this.element, table, (first, end) => this.#drawBlock(first, end));
    followGestures(this.element, this.#scale, viewport);
    const draw = () => this.#draw();
    outline.addEventListener("change", draw);
    outline.addEventListener("select", () => this.#markSelection());
    outline.addEventListener("reveal", () => this.#reveal());
    viewport.addEventListener("change", draw);
    onPrint(draw, signal);
    const sizes = new ResizeObserver(
      () => this.#scale.clientWidth !== this.#width && requestAnimationFrame(draw),
    );
    sizes.observe(this.element);
    signal.addEventListener("abort", () => sizes.disconnect());
  }

  #draw() {
    const { plan, outline, viewport } = this.scene;
    const { daysOff, flags } = plan.backdrop;
    this.#width = isPrinting() ? PRINTED_WIDTH : this.#scale.clientWidth;
    this.#shown = isPrinting() ? outline.matching : outline.shown;
    this.#arrows = placeArrows(this.scene, this.#shown);
    this.#backdrop = drawBackdrop(viewport, this.#width, daysOff, flags);
    const labels = flags.map(({ kind, at, label }) => {
      const shape = {
        kind: `flag ${kind}${viewport.share(at) < 0.5 ? " early" : ""}`,
        from: at,
        to: at,
      };
      return el(
        "div.flags",
        viewport.meets(at, at) && drawShape(viewport, shape, el("span", label)),
      );
    });
    fill(this.#scale, labels, drawRuler(viewport, this.#width));
    this.#blocks.show(this.#shown.length);
  }

  /** Only the arrows and the mark change, so the rows stay. */
  #markSelection() {
    const { selected } = this.scene.outline;
    this.#arrows = placeArrows(this.scene, this.#shown);
    this.#blocks.forEach((block, first, end) =>
      block.querySelector(".behind")?.replaceWith(this.#drawBehind(first, end)),
    );
    this.element.querySelector('[aria-selected="true"]')?.setAttribute("aria-selected", "false");
    this.#rowElement(selected)?.setAttribute("aria-selected", "true");
    this.element.setAttribute("aria-activedescendant", selected < 0 ? "" : `row-${selected}`);
  }

  /**
   * @param {number} first
   * @param {number} end
   */
  #drawBlock(first, end) {
    const rows = this.#shown
      .slice(first, end)
      .map((number) => drawRow(this.scene, number, this.#width));
    return [el("tr", el("td", el("div.block", this.#drawBehind(first, end), rows)))];
  }

  /**
   * @param {number} first
   * @param {number} end
   */
  #drawBehind(first, end) {
    return el(
      "div.behind",
      this.#backdrop.cloneNode(true),
      drawArrows(this.scene.viewport, this.#arrows, first, end),
    );
  }

  /** @param {number} number */
  #rowElement(number) {
    return this.element.querySelector(`[data-row="${number}"]`);
  }

  /**
   * Shows a row's tip, and marks the rows that it waits for; with -1, neither.
   *
   * @param {number} number
   */
  #explain(number) {
    this.element.querySelectorAll(".cause").forEach((marked) => marked.classList.remove("cause"));
    const element = this.#rowElement(number);
    if (!element) return hideTip();
    const row = this.scene.plan.rows[number];
    for (const arrow of row.arrows) {
      if (arrow.kind !== "slack") this.#rowElement(arrow.row)?.classList.add("cause");
    }
    showTip(element.querySelector(".bar, .summary") ?? element, rowTip(row));
  }

  /**
   * @param {number} number
   * @param {boolean} opens as a double click and Enter do
   */
  #click(number, opens) {
    const { plan, outline } = this.scene;
    if (number < 0) return;
    outline.select(number);
    if (plan.rows[number].size) outline.toggle(number);
    this.#explain(number);
    if (opens && !plan.rows[number].size) this.#open();
  }

  /** Tells a page that holds the chart that the selected activity was asked for. */
  #open() {
    const detail = this.scene.plan.rows[this.scene.outline.selected];
    this.element.dispatchEvent(new CustomEvent("openrow", { detail, bubbles: true }));
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const { plan, outline, viewport } = this.scene;
    const { selected } = outline;
    const isGroup = plan.rows[selected]?.size > 0;
    const isFolded = outline.folded.has(selected);
    const activate = () => this.#click(selected, true);
    onKey(event, {
      ArrowDown: () => this.#step(1),
      ArrowUp: () => this.#step(-1),
      PageDown: () => this.#step(PAGE_ROWS),
      PageUp: () => this.#step(-PAGE_ROWS),
      Home: () => this.#step(-Infinity),
      End: () => this.#step(Infinity),
      ArrowRight: () => (isGroup && isFolded ? activate() : viewport.pan(0.2)),
      ArrowLeft: () => (isGroup && !isFolded ? activate() : viewport.pan(-0.2)),
      Enter: activate,
      " ": activate,
      ...zoomKeys(this.scene),
    });
  }

  /** @param {number} rows how far to move the selection */
  #step(rows) {
    const { plan, outline, viewport } = this.scene;
    const index = clamp(this.#shown.indexOf(outline.selected) + rows, 0, this.#shown.length - 1);
    const number = this.#shown[index];
    if (number === undefined) return;
    const { from, to } = plan.rows[number];
    if (!viewport.meets(from, to)) viewport.pan(viewport.share(from) - 0.2);
    outline.select(number);
    this.#blocks.scrollTo(index);
    this.#rowElement(number)?.scrollIntoView({ block: "nearest" });
    this.#explain(number);
  }

  #reveal() {
    this.element.closest("section")?.scrollIntoView();
    this.element.focus({ preventScroll: true });
    if (this.scene.outline.selected >= 0) this.#step(0);
  }
}

/**
 * The number of the row that an event is about, or -1.
 *
 * @param {Event} event
 */
export function rowAt({ target }) {
  return Number(
    /** @type {Element} */ (target).closest("[data-row]")?.getAttribute("data-row") ?? -1,
  );
}
