// The workbench's what-ifs and scenarios: asking, comparing, downloading and keeping them.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, cpSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { cellsOf, folder, rowOf, save } from "./browser.js";
import { MODEPLAN, root } from "./programs.js";
import { SHED } from "./projects.js";
import { choose, expectFigure, openShed, press, serve, turnTo, whatIf } from "./server.js";

const server = await serve();

const scenariosOf = (page) => page.locator(".scenarios strong").allInnerTexts();

test("another crew, duration or absence is a scenario beside the file's own", async () => {
  const page = await openShed(server);
  await whatIf(page, "Crew", { Resource: "crew", "How many": "+1" });
  assert.equal(
    (await expectFigure(page, "Makespan", "6 days"))["Against the baseline"][0],
    "3 days earlier",
  );
  await whatIf(page, "Task", { Task: "Dig (1 Mar 2027)", Duration: "4" });
  await expectFigure(page, "Makespan", "8 days");
  await whatIf(page, "Someone away", {
    Who: "Pat",
    "First day": "2027-03-10",
    "Last day": "2027-03-11",
  });
  await expectFigure(page, "Completion", "12 Mar 2027");
  assert.deepEqual(await scenariosOf(page), ["As given", "crew: 1 more"]);
  await press(page, "Take back: Dig takes 4 days");
  await expectFigure(page, "Makespan", "6 days");
  await turnTo(page, "As given");
  await expectFigure(page, "Makespan", "9 days");
});

test("an overdraft limit holds work back until money comes in", async () => {
  const page = await openShed(server);
  await whatIf(page, "Crew", { "How many": "2" });
  await expectFigure(page, "Overdraft needed", "2,000");
  await whatIf(page, "Overdraft", { "Borrow at most": "1500" });
  await expectFigure(page, "Makespan", "9 days");
  await page.locator(".row .wait.money").waitFor();
});

test("a task that is dragged to a date starts then", async () => {
  const page = await openShed(server, { viewport: { width: 1280, height: 1000 } });
  const bar = await rowOf(page, "Paint").locator(".bar").boundingBox();
  const [x, y] = [bar.x + bar.width / 2, bar.y + bar.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 1.6 * bar.width, y, { steps: 3 });
  await page.mouse.up();
  // It was dropped on a Saturday.
  await expectFigure(page, "Completion", "15 Mar 2027");
  assert.equal(await rowOf(page, "Paint").locator(".start").innerText(), "15 Mar 2027");
});

test("this week's progress moves what follows, and says why", async () => {
  const page = await openShed(server);
  await press(page, "Progress");
  await page.getByLabel("Status date").fill("2027-03-03");
  await page.getByLabel("Dig: remaining").fill("2");
  await press(page, "Fill in the rest as planned");
  await press(page, "Update the plan");
  await expectFigure(page, "Against the baseline", "2 days later");
  assert.match(await page.locator("#changes").innerText(), /Dig.* takes 2 days longer/);
});

test("where no plan exists it says why, and one click applies a remedy", async () => {
  const page = await openShed(server);
  await whatIf(page, "Deadline", { "Finish by": "2027-03-08" });
  await page.getByText("No plan is possible").waitFor();
  assert.match(await page.locator(".verdict").innerText(), /crew/);
  await page.getByRole("button", { name: /^Apply: Raise crew/ }).click();
  await expectFigure(page, "Completion", "8 Mar 2027");
  await press(page, "Undo");
  await page.getByRole("button", { name: /^Apply: Move the deadline/ }).click();
  await expectFigure(page, "Completion", "11 Mar 2027");
});

test("a lag and a delivery are remedied in one click too", async () => {
  const page = await server.visit();
  const table = [
    "material,date,quantity\noak,4,2\n",
    "activity,duration,predecessors,oak,deadline\nturn,2,,2,\noil,1,turn FS+3,,8\n",
  ];
  await choose(page, save(table.join("\n"), "csv"));
  const makespans = { "Lower the lag": "8", "Deliver 2 more": "6", "Move the delivery": "8" };
  for (const [remedy, makespan] of Object.entries(makespans)) {
    await page.getByRole("button", { name: new RegExp(`^Apply: ${remedy}`) }).click();
    await expectFigure(page, "Makespan", makespan);
    await press(page, "Undo");
  }
});

test("scenarios are named, undone and compared side by side", async () => {
  const page = await openShed(server);
  await whatIf(page, "Crew", { Resource: "crew" });
  await whatIf(page, "Rename", { Name: "Two crews" });
  await press(page, "Delete");
  assert.deepEqual(await scenariosOf(page), ["As given"]);
  await page.keyboard.press("Control+z");
  assert.deepEqual(await scenariosOf(page), ["As given", "Two crews"]);
  await turnTo(page, "Compare");
  await page.locator("#moves").waitFor();
  const figures = Object.fromEntries(
    (await cellsOf(page.locator("#figures"))).map(([name, ...both]) => [name, both]),
  );
  assert.deepEqual(figures.Figure, ["As given", "Two crews"]);
  assert.deepEqual(figures.Completion, ["11 Mar 2027", "8 Mar 2027"]);
  assert.deepEqual(figures["Overdraft needed"], ["1,500", "2,000"]);
  assert.deepEqual(figures["Load of crew"], ["89% busy", "Peak 2 of 2, for 3 days"]);
  assert.equal(await page.locator("#moves h2").innerText(), "2 tasks moved");
  assert.equal(await page.locator("#pairs .balance").count(), 2);
});

test("the plan downloads in each format, and the copied command repeats it", async () => {
  const page = await server.visit("", { permissions: ["clipboard-read", "clipboard-write"] });
  const place = mkdtempSync(join(folder, "downloads-"));
  copyFileSync(save(SHED), join(place, "Pat's shed.json"));
  await choose(page, join(place, "Pat's shed.json"));
  await expectFigure(page, "Makespan", "9 days");
  await whatIf(page, "Task", { Task: "Dig (1 Mar 2027)", Duration: "4" });
  await expectFigure(page, "Completion", "15 Mar 2027");
  await press(page, "Download");
  const fetched = async (name) => {
    const [file] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name }).click(),
    ]);
    await file.saveAs(join(place, file.suggestedFilename()));
    return readFileSync(join(place, file.suggestedFilename()), "latin1");
  };
  assert.match(
    await fetched(/^Report/),
    /This is the best possible plan[^]*Completion: 15 Mar 2027/,
  );
  assert.match(await fetched(/^Excel/), /^PK/);
  assert.match(await fetched(/^MS Project/), /<Finish>2027-03-15T/);
  assert.match(await fetched(/^Primavera/), /^ERMHDR/);
  assert.match(await page.locator(".advice").innerText(), /^Before you use the .xer file\s+\w/);
  await fetched("Save what-if.csv");
  await fetched("Save baseline.json");
  await press(page, "Copy the command");
  const command = await page.evaluate(() => navigator.clipboard.readText());
  const script = `${command.replace(/^modeplan/, '"$@"')} --format json`;
  const repeated = JSON.parse(
    execFileSync("sh", ["-c", script, "sh", ...MODEPLAN], { cwd: place }),
  );
  assert.deepEqual(repeated.values, JSON.parse(await fetched(/^JSON/)).values);
  assert.equal(repeated.completionDate, "2027-03-15");
});

test("scenarios survive a reload, a second tab and a killed server", async () => {
  const own = await serve();
  const page = await openShed(own);
  await whatIf(page, "Crew", { Resource: "crew" });
  await expectFigure(page, "Makespan", "6 days");
  await page.getByText("Saved", { exact: true }).waitFor();
  await page.reload();
  await expectFigure(page, "Makespan", "6 days");

  const { hash } = new URL(page.url());
  const second = await page.context().newPage();
  await second.goto(page.url());
  await whatIf(second, "New", { Name: "From the second tab" });
  await page.getByText("From the second tab").waitFor();
  // Another browser hears of no change, so its own meets a newer revision.
  const elsewhere = await own.visit(hash);
  await expectFigure(elsewhere, "Makespan", "6 days");
  await whatIf(page, "Rename", { Name: "Two crews" });
  await second.getByText("Two crews").waitFor();
  await whatIf(elsewhere, "New", { Name: "From elsewhere" });
  await elsewhere.getByText("Two crews").waitFor();
  await elsewhere.getByText("Saved", { exact: true }).waitFor();

  await own.kill();
  const again = await (await serve(own.data)).visit(hash);
  await expectFigure(again, "Makespan", "6 days");
  assert.deepEqual(await scenariosOf(again), [
    "As given",
    "Two crews",
    "From the second tab",
    "From elsewhere",
  ]);
});

test("a data folder that 0.3.0 wrote opens whole, and a later release's project is refused", async () => {
  const data = mkdtempSync(join(folder, "data-"));
  cpSync(join(root, "web/src/test/resources/data-0.3.0"), data, { recursive: true });
  const later = join(data, "projects", "f".repeat(16));
  mkdirSync(later);
  writeFileSync(
    join(later, "project.json"),
    '{"format": "modeplan-workbench/2", "name": "barn.csv"}',
  );
  const page = await (await serve(data)).visit();
  assert.match(await page.locator(".refused").innerText(), /barn.csv\s+A later modeplan saved/);
  await turnTo(page, "shed.csv");
  await turnTo(page, "Everything");
  await expectFigure(page, "Completion", "11 Jan 2028");
  assert.equal(await page.locator(".changes li").count(), 4);
  await press(page, "Undo");
  await page.getByText("No plan is possible").waitFor();
});
