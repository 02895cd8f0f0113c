// Keeps someone's place in a report while another plan is drawn in its stead.
/** @import {Scene} from "/report/types.js" */

const CONTROLS = "button, input, select, summary, [tabindex]";

/**
 * What matches in each section, by a key that is the same in the next drawing.
 *
 * @param {HTMLElement} report
 * @param {string} selector
 */
function partsOf(report, selector) {
  /** @type {Map<string, HTMLElement>} */
  const parts = new Map();
  for (const section of report.querySelectorAll("article > *")) {
    const name = section.id || section.className || section.tagName;
    [section, ...section.querySelectorAll(selector)]
      .filter((part) => part.matches(selector))
      .forEach((part, index) => parts.set(`${name} ${index}`, /** @type {HTMLElement} */ (part)));
  }
  return parts;
}

/**
 * The filter, the folds, the selection, the table's order and the zoom.
 *
 * @param {Scene} before
 * @param {Scene} after
 */
function carryOver({ plan, outline, viewport }, after) {
  const folded = new Set([...outline.folded].map((number) => plan.rows[number].name));
  const selected = plan.rows[outline.selected]?.id;
  const moved = outline.filter.moved && after.plan.columns.includes("Moved");
  after.outline.order = outline.order;
  after.outline.selected = selected ? after.plan.rows.findIndex(({ id }) => id === selected) : -1;
  after.outline.narrow({ ...outline.filter, moved, only: undefined });
  after.outline.fold((row) => folded.has(row.name));
  if (viewport.span < viewport.whole) after.viewport.show(viewport.from, viewport.span);
}

/**
 * Notes the scroll, the focus and the open lists of a report.
 *
 * @param {HTMLElement} report
 * @param {Scene} [before]
 * @returns {(after?: Scene) => void} restores them, once the element holds the next report
 */
export function notePlace(report, before) {
  const scrolls = [...partsOf(report, ".scroller")].map(([key, it]) => ({
    key,
    left: it.scrollLeft,
    top: it.scrollTop,
  }));
  const lists = partsOf(report, "details");
  const [focusKey, focused] =
    [...partsOf(report, CONTROLS)].find(([, it]) => it === document.activeElement) ?? [];
  const caret = focused instanceof HTMLInputElement ? focused.selectionStart : null;
  // The section in use stays where it was, whatever has come above it.
  const sections = [...report.querySelectorAll("section[id]")];
  const inSight =
    scrollY > 0 && sections.find((it) => it.getBoundingClientRect().bottom > innerHeight / 3);
  const anchor = focused?.matches(".gantt") ? focused.closest("section") : inSight;
  const height = anchor && anchor.getBoundingClientRect().top;

  return (after) => {
    // A control that is gone, such as a remedy's button, leaves the focus at the top of the answer.
    if (focused) report.focus({ preventScroll: true });
    if (!before || !after) return;
    carryOver(before, after);
    for (const [key, list] of partsOf(report, "details"))
      if (lists.has(key)) list.toggleAttribute("open", lists.get(key)?.hasAttribute("open"));
    const scroll = () => {
      const scrollers = partsOf(report, ".scroller");
      scrolls.forEach(({ key, ...to }) => scrollers.get(key)?.scrollTo(to));
      const top = anchor && report.querySelector(`#${anchor.id}`)?.getBoundingClientRect().top;
      if (typeof top === "number") scrollBy({ top: top - Number(height), behavior: "instant" });
    };
    const control = partsOf(report, CONTROLS).get(focusKey ?? "");
    control?.focus({ preventScroll: true });
    if (control instanceof HTMLInputElement && caret !== null)
      control.setSelectionRange(caret, caret);
    scroll();
    // Charts and the table are drawn only once they are seen to be in view, a frame later.
    if (anchor && anchor.id !== "timeline") requestAnimationFrame(() => setTimeout(scroll));
  };
}
