// Builds elements. Strings become text nodes, so nothing that a user wrote is ever markup.

/** @typedef {Node | string | false | null | undefined} Child */
/** @typedef {Record<string, string | number | boolean | undefined | ((event: any) => void)>} Attributes */
/** @typedef {Child | Child[] | Attributes} Part */

/** What could reorder a line, or hide in it. Line feeds and tabs do neither. */
const CONTROLS = /(?![\n\t])[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** @param {string} text */
function spelledOut(text) {
  return text.replace(CONTROLS, (it) => "\\u" + it.charCodeAt(0).toString(16).padStart(4, "0"));
}

/**
 * An element such as `p.note`, with children and attributes. An attribute that is a function
 * listens to the event of its name, and one that begins with `--` is a style variable.
 *
 * @template {string} T
 * @param {T} selector
 * @param {...Part} parts
 * @returns {TagOf<T> extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[TagOf<T>] : never}
 */
export function el(selector, ...parts) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  if (classes.length > 0) element.className = classes.join(" ");
  return /** @type {never} */ (add(element, parts));
}

/**
 * @template {string} T
 * @typedef {T extends `${infer Tag}.${string}` ? Tag : T} TagOf
 */

/**
 * @param {string} tag
 * @param {...Part} parts
 */
export function svg(tag, ...parts) {
  return add(document.createElementNS("http://www.w3.org/2000/svg", tag), parts);
}

/**
 * Replaces what an element holds.
 *
 * @param {HTMLElement} element
 * @param {...Part} parts
 */
export function fill(element, ...parts) {
  element.replaceChildren();
  add(element, parts);
}

/**
 * @template {HTMLElement | SVGElement} T
 * @param {T} element
 * @param {Part[]} parts
 */
function add(element, parts) {
  for (const part of parts.flat()) {
    if (typeof part === "string") element.append(spelledOut(part));
    else if (part instanceof Node) element.append(part);
    else if (part) setAttributes(element, part);
  }
  return element;
}

/**
 * @param {HTMLElement | SVGElement} element
 * @param {Attributes} attributes
 */
function setAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) continue;
    if (typeof value === "function") element.addEventListener(name, value);
    else if (name.startsWith("--")) element.style.setProperty(name, String(value));
    else if (typeof value === "boolean" && !name.startsWith("aria-"))
      element.toggleAttribute(name, value);
    else element.setAttribute(name, String(value));
  }
}

/**
 * @param {string} label
 * @param {(event: MouseEvent) => void} click
 * @param {Attributes} [attributes]
 */
export function button(label, click, attributes = {}) {
  return el("button", { type: "button", click, ...attributes }, label);
}

/**
 * Runs the action of the key pressed, if it has one, in place of the browser's.
 *
 * @param {KeyboardEvent} event
 * @param {Record<string, (() => void) | undefined>} actions
 */
export function onKey(event, actions) {
  const action = actions[event.key];
  if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    action();
  }
}

/**
 * @param {number} value
 * @param {number} low
 * @param {number} high
 */
export function clamp(value, low, high) {
  return Math.max(low, Math.min(high, value));
}

/**
 * @param {number} number
 * @param {string} one
 * @param {string} many
 */
export function count(number, one, many) {
  return `${number.toLocaleString("en")} ${number === 1 ? one : many}`;
}
