// Starts `modeplan serve` on a free port of this machine, and works its page as a planner would.
import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { after } from "node:test";
import { figuresOf, folder, newTab, save } from "./browser.js";
import { startServer } from "./programs.js";
import { SHED } from "./projects.js";

const started = [];
after(() => started.forEach((server) => server.kill("SIGKILL")));

export async function serve(data = mkdtempSync(join(folder, "data-"))) {
  const { server, address } = await startServer(data);
  started.push(server);
  return {
    address,
    data,
    async visit(hash = "", options = {}) {
      const page = await newTab(new URL(address).origin, options);
      await page.goto(address + hash);
      return page;
    },
    async kill() {
      server.kill("SIGKILL");
      await once(server, "exit");
    },
  };
}

/** Opens a file through the button that chooses one. */
export async function choose(page, file) {
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Choose a file" }).click();
  await (await chooser).setFiles(file);
}

export function press(page, name) {
  return page.getByRole("button", { name, exact: true }).click();
}

export function turnTo(page, name) {
  return page.getByRole("link", { name: new RegExp(`^${name}`) }).click();
}

/** Waits until a figure of the answer in hand has a value, and gives all the figures. */
export async function expectFigure(page, name, value) {
  const [term, text] = [name, value].map((it) => page.getByText(it, { exact: true }));
  await page
    .locator(".shown:not(.stale) .figures > div", { has: term })
    .filter({ has: text })
    .waitFor();
  return figuresOf(page);
}

/** Fills in the form of a what-if by its labels, and tries it. */
export async function whatIf(page, question, answers) {
  await press(page, question);
  for (const [label, value] of Object.entries(answers)) {
    const control = page.getByRole("dialog").getByLabel(label).last();
    const isList = await control.evaluate((it) => it.tagName === "SELECT");
    await (isList ? control.selectOption({ label: value }) : control.fill(value));
  }
  await page.locator("dialog .primary").click();
}

/** The shed takes 9 days: 2 to dig, 3 and 3 for the walls and the roof in turn, and 1 to paint. */
export async function openShed(server, options) {
  const page = await server.visit("", options);
  await choose(page, save(SHED));
  await expectFigure(page, "Makespan", "9 days");
  return page;
}
