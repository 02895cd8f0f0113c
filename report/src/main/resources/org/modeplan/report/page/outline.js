/** @import {Plan, Row} from "./types.js" */
import { count } from "./dom.js";
import { search, wordsOf } from "./search.js";

/** A longer plan opens with its groups folded, as far as is needed to see it whole. */
const MOST_ROWS_AT_FIRST = 150;

/**
 * @typedef {object} Filter
 * @property {string} [text]
 * @property {number} [resource]
 * @property {boolean} [critical]
 * @property {boolean} [moved]
 * @property {boolean} [waiting]
 * @property {{label: string, rows: Set<number>}} [only]
 */

/** @param {Row} row */
export function isWaiting(row) {
  return row.shapes.some(({ kind }) => kind.startsWith("wait"));
}

/**
 * Which rows are shown, by their numbers. Fires `change` when that changes, `select` when another
 * row is chosen, and `reveal` when the Gantt chart should come into sight.
 */
export class Outline extends EventTarget {
  /** @type {Filter} */
  filter = {};
  /** @type {Set<number>} */
  folded = new Set();
  /** The rows that pass the filter, with their groups. @type {number[]} */
  matching = [];
  /** Those of them that no fold hides. @type {number[]} */
  shown = [];
  selected = -1;
  /** How the table is sorted: by a column, up (1), down (-1) or not at all. */
  order = { column: "", direction: 0 };
  /** @type {string[][] | undefined} */
  #words;
  /** The names that several rows have. @type {Set<string>} */
  #shared = new Set();

  /** @param {Plan} plan */
  constructor(plan) {
    super();
    this.rows = plan.rows;
    this.resources = plan.resources;
    /** @type {number[]} */
    const path = [];
    this.parents = this.rows.map(({ depth }, number) => {
      path[depth] = number;
      return path[depth - 1] ?? -1;
    });
    const seen = new Set();
    for (const { name } of this.rows) (seen.has(name) ? this.#shared : seen).add(name);
    this.#match();
    let depth = this.#outermost();
    /** @param {number} most */
    const upTo = (most) => this.rows.filter((row) => row.depth <= most).length;
    const isLong = this.rows.length > MOST_ROWS_AT_FIRST;
    while (isLong && upTo(depth + 1) <= MOST_ROWS_AT_FIRST) depth++;
    this.foldFrom(isLong ? depth : Infinity);
  }

  /** @param {Filter} filter */
  narrow(filter) {
    this.filter = filter;
    this.#match();
    this.foldFrom(Infinity);
  }

  /** Folds every group of this depth or more. */
  foldFrom(depth = this.#outermost()) {
    this.fold((group) => group.depth >= depth);
  }

  /** @param {(group: Row) => boolean} isFolded */
  fold(isFolded) {
    this.folded = new Set(
      this.matching.filter((it) => this.rows[it].size && isFolded(this.rows[it])),
    );
    this.#show();
  }

  /** @param {number} group */
  toggle(group) {
    if (!this.folded.delete(group)) this.folded.add(group);
    this.#show();
  }

  /** @param {number} number */
  select(number) {
    this.selected = number;
    this.dispatchEvent(new Event("select"));
  }

  /**
   * Brings a row into sight, or else the rows of a filter.
   *
   * @param {number | Filter} what
   */
  reveal(what) {
    if (typeof what !== "number") this.narrow(what);
    else if (!this.shown.includes(what)) this.narrow({});
    this.select(typeof what === "number" ? what : -1);
    this.dispatchEvent(new Event("reveal"));
  }

  /**
   * A row's name, with its group's where another row has the same.
   *
   * @param {number} number
   */
  nameOf(number) {
    const { name } = this.rows[number];
    const group = this.rows[this.parents[number]];
    return group && this.#shared.has(name) ? `${name} (${group.name})` : name;
  }

  /** What the filter leaves, as a sentence; empty without one. */
  describe() {
    const { text, resource, critical, moved, waiting, only } = this.filter;
    const parts = [
      moved && "moved",
      waiting && "waiting",
      critical && "on the critical chain",
      resource !== undefined && `using ${this.resources[resource]}`,
      only?.label,
      text?.trim() && `matching \u201c${text.trim()}\u201d`,
    ].filter(Boolean);
    const left = this.matching.filter((number) => !this.rows[number].size).length;
    const all = count(this.rows.filter((row) => !row.size).length, "activity", "activities");
    return parts.length > 0 ? `${left.toLocaleString("en")} of ${all}: ${parts.join(", ")}.` : "";
  }

  /** A group that holds the whole project stays open: folding it would leave one row. */
  #outermost() {
    let depth = 0;
    while (
      this.rows[depth + 1]?.size &&
      this.rows[depth + 1].depth > depth &&
      this.rows.filter((row) => row.depth === depth).length === 1
    ) {
      depth++;
    }
    return depth;
  }

  #match() {
    const { text, resource, critical, moved, waiting, only } = this.filter;
    const found = text?.trim() ? search(this.#wordsOfRows(), text) : undefined;
    const passes = this.rows.map(
      (row, number) =>
        !row.size &&
        (!found || found[number]) &&
        (resource === undefined || row.uses.includes(resource)) &&
        (!critical || row.critical) &&
        (!moved || row.moved !== undefined) &&
        (!waiting || isWaiting(row)) &&
        (!only || only.rows.has(number)),
    );
    for (let number = passes.length - 1; number >= 0; number--) {
      if (passes[number] && this.parents[number] >= 0) passes[this.parents[number]] = true;
    }
    this.matching = [...passes.keys()].filter((number) => passes[number]);
  }

  /** A row is found by its name, its id, its people and its groups. */
  #wordsOfRows() {
    if (!this.#words) {
      /** @type {string[][]} */
      const words = [];
      this.rows.forEach(({ name, id, facts }, number) => {
        words.push([
          ...wordsOf(`${name} ${id} ${facts.Who ?? ""}`),
          ...(words[this.parents[number]] ?? []),
        ]);
      });
      this.#words = words;
    }
    return this.#words;
  }

  #show() {
    const hidden = new Set();
    for (const number of this.matching) {
      const parent = this.parents[number];
      if (this.folded.has(parent) || hidden.has(parent)) hidden.add(number);
    }
    this.shown = this.matching.filter((number) => !hidden.has(number));
    this.dispatchEvent(new Event("change"));
  }
}
