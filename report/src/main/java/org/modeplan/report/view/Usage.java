package org.modeplan.report.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modeplan.model.Resource;
import org.modeplan.model.roster.Workload;

/** What a schedule takes of each resource. The renewables that it leaves idle are only named. */
record Usage(
    List<Lane> lanes,
    List<Chart> loads,
    List<String> idle,
    List<Chart> stocks,
    List<Budget> budgets) {
  record Budget(String name, double share, String note, String largest) {}

  static Usage of(Plan plan, Axis axis) {
    Usage usage =
        new Usage(
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    Map<String, Workload> people = new HashMap<>();
    plan.roster.people().forEach(person -> people.put(person.resource().id(), person));
    for (Load load : plan.loads.values()) {
      Workload person = people.get(load.resource.id());
      List<Load.Level> levels =
          load.levels().stream().filter(it -> plan.shows(it.from(), it.to())).toList();
      if (Lane.suits(load) && (person != null || !levels.isEmpty())) {
        usage.lanes.add(Lane.of(plan, load, person, axis));
      } else if (levels.isEmpty()) {
        usage.idle.add(load.resource.id());
      } else {
        usage.loads.add(LoadChart.of(plan, load, levels, axis));
      }
    }
    for (Resource resource : plan.project.resources()) {
      Stock stock = plan.stocks.get(resource.id());
      if (stock != null) {
        usage.stocks.add(StockChart.of(plan, stock, axis));
      } else if (!resource.isRenewable()) {
        usage.budgets.add(StockChart.budget(plan, resource));
      }
    }
    return usage;
  }
}
