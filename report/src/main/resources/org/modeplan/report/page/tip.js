// The one tip of the page. The pointer and the keyboard both bring it, and Escape sends it away.
/** @import {Child} from "./dom.js" */
/** @import {Row} from "./types.js" */
import { clamp, el, fill } from "./dom.js";

/** In pixels, from what it is about and from the window's edge. */
const GAP = 10;

const tip = el("div.tip", { id: "tip", role: "tooltip", "aria-live": "polite", hidden: true });

/** @type {Element | undefined} */
let subject;

addEventListener("keydown", (event) => event.key === "Escape" && hideTip());
addEventListener("scroll", place, { capture: true, passive: true });

/**
 * @param {Element} about
 * @param {Child[]} content
 */
export function showTip(about, content) {
  subject = about;
  fill(tip, content);
  if (!tip.isConnected) document.body.append(tip);
  tip.hidden = false;
  place();
}

export function hideTip() {
  subject = undefined;
  tip.hidden = true;
}

/** Below its subject, or above if there is no room. */
function place() {
  if (!subject) return;
  if (!subject.isConnected) return hideTip();
  const box = subject.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  const { offsetWidth: width, offsetHeight: height } = tip;
  const above = box.bottom + height + 2 * GAP > clientHeight && box.top > clientHeight / 2;
  tip.style.left = `${clamp(box.left, GAP, clientWidth - width - GAP)}px`;
  tip.style.top = `${above ? box.top - height - GAP : box.bottom + GAP}px`;
}

/**
 * A tip from its lines, of which the first is the heading.
 *
 * @param {string} text
 */
export function linesTip(text) {
  const [heading, ...lines] = text.split("\n");
  return [el("strong", heading), ...lines.map((line) => el("p", line))];
}

/** @param {Row} row */
export function rowTip(row) {
  const facts = Object.entries(row.facts).flatMap(([label, text]) => [
    el("dt", label),
    el("dd", text),
  ]);
  return [el("strong", row.name), el("dl", facts)];
}
