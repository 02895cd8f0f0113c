import { el } from "./dom.js";
import { isPrinting } from "./printing.js";

/** In pixels, as `--row` is in the style sheet. */
export const ROW_HEIGHT = 30;

/** Rows are made and dropped so many at a time, and a printer keeps so many together. */
const BLOCK_ROWS = 8;

/** A longer table scrolls within its box, so that what follows it stays in reach. */
const MOST_UNSCROLLED = 48;

/** The body of a long table, of which only the blocks of rows that are in view exist. */
export class Blocks {
  /** @type {Map<number, HTMLElement>} */
  #drawn = new Map();
  #count = 0;
  #above = el("td");
  #below = el("td");
  #end = el("tbody.spacer", { "aria-hidden": true }, el("tr", this.#below));

  /**
   * @param {HTMLElement} scroller
   * @param {HTMLTableElement} table
   * @param {(first: number, end: number) => HTMLElement[]} draw the `tr`s for some of the rows
   */
  constructor(scroller, table, draw) {
    this.scroller = scroller;
    this.table = table;
    this.draw = draw;
    table.append(el("tbody.spacer", { "aria-hidden": true }, el("tr", this.#above)), this.#end);
    scroller.addEventListener("scroll", () => this.#update(), { passive: true });
    new ResizeObserver(() => requestAnimationFrame(() => this.#update())).observe(scroller);
  }

  /**
   * Draws anew, for so many rows.
   *
   * @param {number} count
   */
  show(count) {
    this.#count = count;
    const top = this.scroller.scrollTop;
    this.scroller.classList.toggle("long", count > MOST_UNSCROLLED);
    this.#drawn.forEach((block) => block.remove());
    this.#drawn.clear();
    this.#update(top);
  }

  /**
   * Scrolls the least that shows a row.
   *
   * @param {number} index
   */
  scrollTo(index) {
    const room = this.scroller.clientHeight - (this.table.tHead?.offsetHeight ?? 0) - ROW_HEIGHT;
    const top = index * ROW_HEIGHT;
    this.scroller.scrollTop = Math.max(top - room, Math.min(top, this.scroller.scrollTop));
    this.#update();
  }

  /** @param {(block: HTMLElement, first: number, end: number) => void} visit each that is drawn */
  forEach(visit) {
    this.#drawn.forEach((block, number) => visit(block, ...this.#rowsOf(number)));
  }

  /**
   * @param {number} block
   * @returns {[first: number, end: number]}
   */
  #rowsOf(block) {
    return [block * BLOCK_ROWS, Math.min(this.#count, (block + 1) * BLOCK_ROWS)];
  }

  #update(top = this.scroller.scrollTop) {
    const blocks = Math.ceil(this.#count / BLOCK_ROWS);
    const height = BLOCK_ROWS * ROW_HEIGHT;
    const inView = Math.ceil(innerHeight / height) + 2;
    const whole = isPrinting() || this.#count <= MOST_UNSCROLLED;
    const first = whole ? 0 : Math.max(0, Math.min(Math.floor(top / height) - 1, blocks - inView));
    const end = whole ? blocks : Math.min(blocks, first + inView);
    for (const [number, block] of this.#drawn) {
      if (number < first || number >= end) {
        block.remove();
        this.#drawn.delete(number);
      }
    }
    /** @type {HTMLElement} */
    let next = this.#end;
    for (let number = end - 1; number >= first; number--) {
      let block = this.#drawn.get(number);
      if (!block) {
        block = el("tbody", this.draw(...this.#rowsOf(number)));
        this.#drawn.set(number, block);
        next.before(block);
      }
      next = block;
    }
    this.#above.style.height = `${first * height}px`;
    this.#below.style.height = `${Math.max(0, this.#count * ROW_HEIGHT - end * height)}px`;
  }
}
