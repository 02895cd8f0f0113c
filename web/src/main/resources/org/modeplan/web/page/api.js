// The server's routes, which /api/openapi.json describes.

/**
 * @typedef {[name: string, value: string]} Option
 * @typedef {{option: string, value: string}} Remedy
 * @typedef {{sheet?: string | null, row: number, column: string | null}} Place
 * @typedef {Place & {header: string, meaning: string | null, detail: string}} ReadingEntry
 */

/**
 * How a file was read, or how far.
 *
 * @typedef {object} Reading
 * @property {string} [message] why it was refused
 * @property {Place} [place]
 * @property {Remedy[]} [remedies]
 * @property {number} [activities]
 * @property {number} [resources]
 * @property {string[]} [notes]
 * @property {ReadingEntry[]} [reading]
 * @property {{name: string, rows: string[][]}[]} [sheets]
 * @property {string[]} [meanings]
 */

/** @typedef {{options: Option[], files: Record<string, File>}} Work */

const given = new URLSearchParams(location.search).get("token");
if (given) {
  // Kept for other tabs, and taken out of the address so that it is not passed on with it.
  localStorage.setItem("token", given);
  history.replaceState(null, "", location.pathname + location.hash);
}

/** What the server refused, with its answer. */
export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {Reading} answer
   */
  constructor(status, answer) {
    super(
      status === 401
        ? "This page has no valid token. Open the address that modeplan printed when it started."
        : answer.message,
    );
    this.status = status;
    this.answer = answer;
  }
}

/**
 * @param {string} method
 * @param {string} path
 * @param {BodyInit} [body]
 * @param {AbortSignal} [signal]
 */
export async function send(method, path, body, signal) {
  const headers = { Authorization: `Bearer ${localStorage.getItem("token")}` };
  const response = await fetch(`/api/${path}`, { method, headers, body, signal }).catch(() => {
    throw new Error(
      "modeplan does not answer. Start it again with 'modeplan serve': what was saved is safe.",
    );
  });
  if (!response.ok) {
    const answer = await response.json().catch(() => ({ message: response.statusText }));
    throw new Refusal(response.status, answer);
  }
  return response;
}

/** @param {Parameters<typeof send>} request */
export async function json(...request) {
  return (await send(...request)).json();
}

/**
 * Sends a command its files and options.
 *
 * @param {string} path
 * @param {Work} work
 * @param {AbortSignal} [signal]
 */
export function post(path, { options, files }, signal) {
  const body = new FormData();
  Object.entries(files).forEach(([part, file]) => body.append(part, file));
  return send("POST", `${path}?${new URLSearchParams(options)}`, body, signal);
}

/**
 * Passes on each server-sent event. EventSource could send neither a body nor the token.
 *
 * @param {Response} response
 * @param {(name: string, data: any) => void} listener
 */
export async function readEvents(response, listener) {
  const stream = /** @type {NonNullable<Response["body"]>} */ (response.body);
  const reader = stream.pipeThrough(new TextDecoderStream()).getReader();
  let [name, open] = ["", ""];
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = chunk.value.split("\n");
    lines[0] = open + lines[0];
    open = lines.pop() ?? "";
    for (const line of lines) {
      if (line.startsWith("event:")) name = line.slice("event:".length).trim();
      else if (line.startsWith("data:")) listener(name, JSON.parse(line.slice("data:".length)));
    }
  }
}
