// Small projects whose best plan is plain to see.

export function task(id, name, duration, { use, gives, needs, cash, ...rest } = {}) {
  return { id, name, modes: [{ duration, use, gives, needs, cash }], ...rest };
}

export function crew(id, capacity, rest) {
  return { id, kind: "renewable", capacity, ...rest };
}

/**
 * A week after its start. The digging takes three days longer than planned, and pushes the pipes.
 * The paving may follow the survey at once, but needs the whole crew, so it waits for the pipes.
 */
export const YARD = {
  name: "Yard",
  start: "2027-03-01",
  now: "2027-03-03",
  resources: [crew("crew", 3)],
  activities: [
    task("t1", "Dig the trench", 5, {
      group: ["Ground"],
      use: { crew: 2 },
      started: { at: "2027-03-01" },
      baseline: { start: "2027-03-01", finish: "2027-03-02" },
    }),
    task("t2", "Lay the pipes", 3, {
      group: ["Ground"],
      use: { crew: 2 },
      predecessors: ["t1"],
      deadline: "2027-03-10",
      baseline: { start: "2027-03-03" },
    }),
    task("t3", "Survey the café", 4, {
      group: ["Finish"],
      use: { crew: 1 },
      deadline: "2027-03-08",
      baseline: { start: "2027-03-03" },
    }),
    task("t4", "Pave the yard", 2, {
      group: ["Finish"],
      use: { crew: 3 },
      predecessors: ["t3"],
      baseline: { start: "2027-03-09" },
    }),
  ],
};

/** Houses of ten steps each, in a row, with links and crews as a large site has them. */
export function estate(activities) {
  const trades = ["groundworkers", "bricklayers", "joiners", "electricians", "decorators"];
  return {
    start: "2027-03-01",
    resources: trades.map((id) => crew(id, 40, { cost: 250 })),
    activities: Array.from({ length: activities }, (_, number) => {
      const [house, step] = [Math.floor(number / 10) + 1, number % 10];
      return task(
        `A${number}`,
        `Step ${step} of the work on plot ${house}`,
        1 + ((number * 7) % 9),
        {
          group: [`Phase ${Math.ceil(house / 50)}`, `House ${house}`],
          use: { [trades[step % 5]]: 1 + (number % 3), [trades[(step + 2) % 5]]: 1 },
          predecessors: [1, 2, 3].filter((back) => back <= step).map((back) => `A${number - back}`),
          baseline: { start: Math.floor(number / 7) },
        },
      );
    }),
  };
}

/** One crew does the walls and the roof in turn. Each costs 500 at its start, and repays that. */
export const SHED = {
  name: "Shed",
  start: "2027-03-01",
  objective: "makespan",
  resources: [crew("crew", 1), crew("Pat", 1)],
  activities: [
    task("dig", "Dig", 2, { use: { crew: 1 }, cash: { start: -1000 } }),
    task("walls", "Walls", 3, {
      use: { crew: 1 },
      cash: { start: -500, end: 500 },
      predecessors: ["dig"],
    }),
    task("roof", "Roof", 3, {
      use: { crew: 1 },
      cash: { start: -500, end: 500 },
      predecessors: ["dig"],
    }),
    task("paint", "Paint", 1, { use: { Pat: 1 }, predecessors: ["walls", "roof"] }),
  ],
};

/** Tasks that all compete for four scarce crews, which no search proves in a test's time. */
export function tangle(activities) {
  let seed = 1;
  const draw = (most) => 1 + ((seed = (seed * 48_271) % 2_147_483_647) % most);
  const crews = ["a", "b", "c", "d"];
  return {
    resources: crews.map((id) => crew(id, 19)),
    activities: Array.from({ length: activities }, (_, number) =>
      task(`t${number}`, `Task ${number}`, draw(10), {
        use: Object.fromEntries(crews.map((id) => [id, draw(10)])),
        predecessors: number > 10 ? [`t${draw(number) - 1}`] : [],
      }),
    ),
  };
}
