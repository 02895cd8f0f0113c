package org.modeplan.report.view;

import java.util.ArrayList;
import java.util.List;

/** What a schedule takes of each resource. The renewables that it leaves idle are only named. */
record Usage(List<Lane> lanes, List<Chart> loads, List<String> idle, List<Chart> stocks, List<Budget> budgets) {
  /** A person or a machine, which does one thing at a time. */
  record Lane(String name, String note, double load, List<Chart.Hold> holds, List<Shape> off) {}

  record Budget(String name, double share, String note, String largest) {}

  static Usage of(Plan plan, Axis axis) {
    Usage usage = new Usage(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Load load : plan.loads.values()) {
      List<Load.Level> levels = load.levels().stream().filter(it -> plan.shows(it.from(), it.to())).toList();
      if (levels.isEmpty()) {
        usage.idle.add(load.resource.id());
      } else {
        usage.loads.add(LoadChart.of(plan, load, levels, axis));
      }
    }
    for (Stock stock : plan.stocks.values()) {
      if (stock.isBudget()) {
        usage.budgets.add(StockChart.budget(plan, stock));
      } else {
        usage.stocks.add(StockChart.of(plan, stock, axis));
      }
    }
    return usage;
  }
}
