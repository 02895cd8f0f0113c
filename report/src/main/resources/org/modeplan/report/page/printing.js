// The screen gets only what is in view, and paper gets everything.

/** About the width of a chart on paper, in pixels, for spacing its labels. */
export const PRINTED_WIDTH = 620;

let printing = false;
addEventListener("beforeprint", () => (printing = true));
addEventListener("afterprint", () => (printing = false));

export function isPrinting() {
  return printing;
}

/**
 * Calls back as printing begins, and again when it is over.
 *
 * @param {() => void} listener
 * @param {AbortSignal} signal
 */
export function onPrint(listener, signal) {
  addEventListener("beforeprint", listener, { signal });
  addEventListener("afterprint", listener, { signal });
}

/**
 * Draws an element once it is near the screen or is printed, and again when its width changes.
 *
 * @param {HTMLElement} element
 * @param {(width: number) => void} draw
 * @param {AbortSignal} signal
 * @returns {() => void} says that it must be drawn again
 */
export function whenInView(element, draw, signal) {
  let near = false;
  let drawnAt = -1;
  const refresh = () => {
    if (!near && !printing) return;
    const width = printing ? PRINTED_WIDTH : element.clientWidth;
    if (width !== drawnAt) draw((drawnAt = width));
  };
  const redraw = () => {
    drawnAt = -1;
    refresh();
  };
  const sight = new IntersectionObserver(
    (entries) => {
      near = entries[entries.length - 1].isIntersecting;
      refresh();
    },
    { rootMargin: "400px" },
  );
  for (const observer of [sight, new ResizeObserver(refresh)]) {
    observer.observe(element);
    signal.addEventListener("abort", () => observer.disconnect());
  }
  onPrint(redraw, signal);
  return redraw;
}
