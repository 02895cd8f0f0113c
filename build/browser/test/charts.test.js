// The charts of money, stocks and people, and the look-ahead.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertNear,
  figuresOf,
  namesShown,
  open,
  reportOf,
  rowOf,
  tipOf,
  visit,
} from "./browser.js";
import { YARD, crew, task } from "./projects.js";

/** The client pays 3 periods after each task, and the overdraft covers only one task's cost. */
const contract = reportOf(
  "solve",
  {
    deadline: 30,
    overdraft: 1000,
    billing: { paidAfter: 3 },
    resources: [
      { id: "steel", kind: "nonrenewable", capacity: 0, deliveries: [{ at: 6, amount: 8 }] },
      { id: "frames", kind: "nonrenewable", capacity: 0 },
    ],
    activities: [
      task("a", "Dig", 1, { cash: { start: -1000 }, price: 1500, deadline: 1 }),
      task("b", "Pour", 4, { cash: { start: -1000 }, price: 1200, deadline: 8 }),
      task("c", "Weld", 2, { use: { steel: 5 }, gives: { frames: 2 } }),
      task("d", "Erect", 1, { use: { frames: 2 } }),
    ],
  },
  "--objective",
  "makespan",
);

/** Every tip of a chart, as the arrow keys bring them. */
async function tipsOf(page, plot) {
  await plot.press("Home");
  const tips = new Set();
  while (!tips.has(await tipOf(page))) {
    tips.add(await tipOf(page));
    await page.keyboard.press("ArrowRight");
  }
  return [...tips].map((tip) => tip.replace(/\n+/g, "; "));
}

test("receipts and payments are never netted, and the balance meets the overdraft", async () => {
  const page = await open(contract);
  assert.deepEqual((await figuresOf(page))["Overdraft needed"], [
    "1,000",
    "at time 0\nthe limit is 1,000",
  ]);
  const cash = await visit(page, "cash", ".balance .ceiling");
  assert.ok(
    (await tipsOf(page, cash.locator(".flows .plot"))).includes(
      "At time 4; Received: 1,500; Paid: 1,000",
    ),
  );
  const [limit, lowest] = await Promise.all(
    [".ceiling", ".dot"].map((it) => cash.locator(it).boundingBox()),
  );
  assertNear(lowest.y + lowest.height / 2, limit.y);
});

test("waits for money, a delivery and a part are told apart", async () => {
  const page = await open(contract);
  const tag = (name, kind) =>
    rowOf(page, name)
      .filter({ has: page.locator(`.wait.${kind}`) })
      .locator(".tag")
      .innerText();
  assert.equal(await tag("Pour", "money"), "waits for money");
  assert.equal(await tag("Weld", "stock"), "waits for a delivery of steel");
  assert.equal(await tag("Erect", "stock"), "waits for frames");
  await rowOf(page, "Erect").locator(".bar").hover();
  assert.deepEqual(await page.locator(".row.cause .name").allTextContents(), ["Weld"]);
});

test("each stock's level is drawn, with what arrives and who takes it", async () => {
  const page = await open(contract);
  const plots = (await visit(page, "stocks", ".dot.delivery")).locator(".plot");
  assert.deepEqual(await tipsOf(page, plots.first()), [
    "steel: 0 in stock; From 0",
    "steel: 3 in stock; From 6; Delivered: 8; Taken by Weld (5)",
  ]);
  assert.match(
    (await tipsOf(page, plots.last())).at(-1),
    /Given by Weld \(2\); Taken by Erect \(2\)/,
  );
});

test("each person has a row with tasks, days off and load, and each project its due date", async () => {
  const end = (name, after, due) =>
    task(name, name, 0, { group: [name], predecessors: [after], due });
  const page = await open(
    reportOf(
      "solve",
      {
        start: "2027-03-01",
        calendars: [{ id: "office" }, { id: "ana", off: ["2027-03-03/2027-03-04"] }],
        resources: [
          crew("Ana", 1, { skills: ["design"], calendar: "ana" }),
          crew("Ben", 1, { skills: ["code"] }),
        ],
        activities: [
          task("s", "Sketch", 2, { group: ["Shop"], needs: { design: 1 } }),
          task("l", "Logo", 3, { group: ["Blog"], needs: { design: 1 } }),
          task("c", "Cart", 4, { group: ["Shop"], needs: { code: 1 }, predecessors: ["s"] }),
          end("Shop", "c", "2027-03-09"),
          end("Blog", "l", "2027-03-08"),
        ],
      },
      "--objective",
      "tardiness then makespan",
    ),
  );
  assert.equal(await rowOf(page, "Cart").locator(".tag").innerText(), "Ben");
  assert.equal(await rowOf(page, "Logo").locator(".tag").innerText(), "waits for Ana");
  const projects = await visit(page, "projects", ".due");
  assert.deepEqual(await projects.locator(".pill").allInnerTexts(), ["1 day early", "1 day late"]);
  assert.equal(await projects.locator(".bar.critical").count(), 1);
  const [ana, ben] = await (await visit(page, "people", ".job")).locator(".lane").all();
  assert.deepEqual(await ana.locator(".job").allInnerTexts(), ["Sketch", "Logo"]);
  assert.deepEqual(
    [await ana.locator(".busy").innerText(), await ben.locator(".busy").innerText()],
    ["100% busy", "57% busy"],
  );
  const [sketch, off, logo] = await Promise.all(
    [ana.locator(".job").first(), ana.locator(".shape.off"), ana.locator(".job").last()].map((it) =>
      it.boundingBox(),
    ),
  );
  assertNear(off.x, sketch.x + sketch.width);
  assertNear(off.x + off.width, logo.x);
});

test("a window cuts the rows and the charts, but not the figures", async () => {
  const page = await open(
    reportOf("solve", YARD, "--objective", "makespan", "--window", "2027-03-09/2027-03-10"),
  );
  assert.deepEqual(await namesShown(page), ["Lay the pipes"]);
  assert.match(
    await page.locator("#timeline").innerText(),
    /Only the work from 9 Mar 2027 to 10 Mar 2027 is shown/,
  );
  assert.deepEqual(await page.locator(".peak li").allInnerTexts(), ["Lay the pipes (2)"]);
  assert.equal((await figuresOf(page)).Completion[0], "12 Mar 2027");
});
