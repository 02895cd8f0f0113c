// The start: drop a file, paste cells, open an example, or go on with a project.
import { button, el } from "/report/dom.js";
import { json, send } from "./api.js";
import { ask, brand, field, toast } from "./widgets.js";

/**
 * @param {string} name
 * @param {Blob | Promise<Blob>} content
 */
async function add(name, content) {
  try {
    const { id } = await json("POST", `projects?${new URLSearchParams({ name })}`, await content);
    location.hash = id;
  } catch (fault) {
    toast(fault);
  }
}

/** @param {FileList | null | undefined} files */
function addFirst(files) {
  if (files?.[0]) add(files[0].name, files[0]);
}

/** @param {string} cells */
function addCells(cells) {
  if (cells.trim()) add("pasted cells.csv", new Blob([cells]));
}

function askForCells() {
  const cells = el("textarea", {
    rows: 10,
    required: true,
    wrap: "off",
    placeholder: "Task\tDays\tAfter\nDig\t3\nPour\t2\tDig",
  });
  const hint = "Copy the tasks in your spreadsheet with their headers, and paste them here.";
  ask("Paste cells", [field("Cells", cells, hint)], ["Plan it", () => addCells(cells.value)]);
}

/** @param {AbortSignal} signal */
function drawDropZone(signal) {
  const picker = el("input", { type: "file", hidden: true, change: () => addFirst(picker.files) });
  const zone = el(
    "section.drop",
    el(
      "div.sketch",
      { "aria-hidden": true },
      [0, 1, 2, 3].map(() => el("span")),
    ),
    el("h2", "Drop your plan here"),
    el(
      "p.note",
      "Excel, CSV, MS Project, Primavera or JSON. It stays on this computer, and is never changed.",
    ),
    el(
      "div.actions",
      button("Choose a file", () => picker.click(), { class: "primary" }),
      button("Paste cells", askForCells),
    ),
    picker,
  );
  for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    addEventListener(
      type,
      (event) => {
        event.preventDefault();
        zone.classList.toggle("over", type === "dragover");
        if (type === "drop") addFirst(event.dataTransfer?.files);
      },
      { signal },
    );
  }
  document.addEventListener(
    "paste",
    ({ clipboardData }) =>
      !document.querySelector("dialog") && addCells(clipboardData?.getData("text/plain") ?? ""),
    { signal },
  );
  return zone;
}

/** @param {{id: string, name: string, changed: string, refusal?: string}} project */
function drawProject({ id, name, changed, refusal }) {
  if (refusal)
    return el("li.tile.refused", el("div", el("strong", name), el("span.note", refusal)));
  const remove = () => send("DELETE", `projects/${id}`).then(() => item.remove(), toast);
  const warning = el("p", "Its scenarios go with it. Your own file stays as it is.");
  const when = new Date(changed).toLocaleString("en-GB", {
    dateStyle: "medium",
    timeStyle: "short",
  });
  const item = el(
    "li.tile",
    el("a", { href: `#${id}` }, el("strong", name), el("span.note", `Changed ${when}`)),
    button("\u00d7", () => ask(`Remove ${name}?`, [warning], ["Remove", remove]), {
      class: "quiet",
      "aria-label": `Remove ${name}`,
    }),
  );
  return item;
}

/** @param {{name: string, description: string}} example */
function drawExample({ name, description }) {
  const open = () =>
    add(
      name,
      send("GET", `examples/${encodeURIComponent(name)}`).then((it) => it.blob()),
    );
  return el(
    "li.tile",
    el("button", { type: "button", click: open }, el("strong", name), el("span.note", description)),
  );
}

/** @param {AbortSignal} signal */
export async function drawHome(signal) {
  const [projects, examples] = await Promise.all([
    json("GET", "projects"),
    json("GET", "examples"),
  ]);
  return el(
    "div",
    el("header.bar-top", brand()),
    el(
      "main.home",
      el("h1", "Find the best plan, and know that it is the best"),
      el(
        "p.lead",
        "Bring your tasks, crews and payments. See what holds the date, ask what if, and take the plan back to your own tool.",
      ),
      drawDropZone(signal),
      projects.length > 0 &&
        el("section", el("h2", "Your projects"), el("ul.tiles", projects.map(drawProject))),
      el("section", el("h2", "Or try an example"), el("ul.tiles", examples.map(drawExample))),
    ),
  );
}
