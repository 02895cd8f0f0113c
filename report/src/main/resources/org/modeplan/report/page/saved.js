// The entry of a saved report, which holds its view in an element.
import { el } from "./dom.js";
import { drawReport } from "./report.js";

/** @param {string} base64 */
function unpack(base64) {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).json();
}

const holder = /** @type {HTMLScriptElement} */ (document.getElementById("view"));
const view =
  holder.type === "application/gzip" ? await unpack(holder.text) : JSON.parse(holder.text);
holder.remove();
document.body.append(el("main.saved", drawReport(view, new AbortController().signal).element));
