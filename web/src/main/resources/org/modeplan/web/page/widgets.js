// Small parts that the workbench's screens share.
/** @import {Child, Part} from "/report/dom.js" */
import { button, el, fill } from "/report/dom.js";

/** A message stays for so many milliseconds. */
const TOAST_TIME = 7000;

let toastTimer = 0;

/** @param {unknown} message text, or an error */
export function toast(message) {
  const box = /** @type {HTMLElement} */ (document.getElementById("toast"));
  fill(box, message instanceof Error ? message.message : String(message));
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => fill(box), TOAST_TIME);
}

export function brand() {
  return el(
    "a.brand",
    { href: "#", "aria-label": "modeplan: all projects" },
    el("img", { src: "/icon.svg", alt: "" }),
    el("span", "modeplan"),
  );
}

/**
 * @param {string} label
 * @param {HTMLElement} control
 * @param {string} [hint]
 */
export function field(label, control, hint) {
  return el("div.field", el("label", el("span", label), control), hint && el("p.note", hint));
}

/**
 * @param {(string | string[])[]} choices each a value, or a value and its label
 * @param {string} chosen
 * @param {(value: string) => void} [choose]
 * @param {import("/report/dom.js").Attributes} [attributes]
 */
export function select(choices, chosen, choose, attributes) {
  const options = choices.map((choice) => {
    const [value, label = value] = [choice].flat();
    return el("option", { value, selected: value === chosen }, label);
  });
  const list = el("select", options, attributes, { change: () => choose?.(list.value) });
  return list;
}

/**
 * A dialog. With an action it is a form, whose fields the action reads.
 *
 * @param {string} title
 * @param {Child[]} content
 * @param {[label: string, act: () => void]} [action]
 */
export function ask(title, content, action) {
  const form = el(
    "form",
    { method: "dialog", submit: () => action?.[1]() },
    el("h2", title),
    content,
    el(
      "footer",
      button(action ? "Cancel" : "Close", () => dialog.close()),
      action && el("button.primary", action[0]),
    ),
  );
  const dialog = el("dialog", { "aria-label": title, close: () => dialog.remove() }, form);
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/**
 * Replaces what an element holds, and gives the focus back to the control with the same key,
 * or to the next if that is gone or disabled.
 *
 * @param {HTMLElement} element
 * @param {...Part} parts
 */
export function refill(element, ...parts) {
  const keyed = () => /** @type {HTMLElement[]} */ ([...element.querySelectorAll("[data-key]")]);
  const place = keyed().findIndex((control) => control === document.activeElement);
  const key = keyed()[place]?.dataset.key;
  fill(element, ...parts);
  if (place < 0) return;
  const controls = keyed();
  const same = controls.findIndex((control) => control.dataset.key === key);
  const from = same < 0 ? place : same;
  const nearest = [...controls.slice(from), ...controls.slice(0, from).reverse()];
  nearest.find((control) => !control.matches(":disabled"))?.focus();
}

/** @param {File} file */
export function download(file) {
  const address = URL.createObjectURL(file);
  el("a", { href: address, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(address), TOAST_TIME);
}
