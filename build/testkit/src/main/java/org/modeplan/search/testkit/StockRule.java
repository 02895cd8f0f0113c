package org.modeplan.search.testkit;

import java.util.List;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;

/** The enumerator's rule for nonrenewables that deliveries or work add to, from the definition. */
final class StockRule {
  private final Project project;
  private final List<Resource> stocks;

  StockRule(Project project) {
    this.project = project;
    stocks = project.resources().stream().filter(this::isReplenished).toList();
  }

  private boolean isReplenished(Resource resource) {
    return !resource.deliveries().isEmpty()
        || project.activities().stream()
            .flatMap(activity -> activity.modes().stream())
            .anyMatch(mode -> mode.gives(resource.id()) > 0);
  }

  boolean covers(Resource resource) {
    return stocks.contains(resource);
  }

  /** Whether every stock is at 0 or more whenever work that has not started takes some. */
  boolean allows(Schedule schedule) {
    for (Resource stock : stocks) {
      for (Schedule.Entry entry : schedule.entries()) {
        if (!stock.isAlwaysUnlimited()
            && activity(entry).started().isEmpty()
            && mode(entry).use(stock.id()) > 0
            && level(stock, schedule, entry.start()) < 0) {
          return false;
        }
      }
    }
    return true;
  }

  private long level(Resource stock, Schedule schedule, int time) {
    long level = stock.capacity();
    for (Resource.Delivery delivery : stock.deliveries()) {
      level += delivery.at() <= time ? delivery.amount() : 0;
    }
    for (Schedule.Entry entry : schedule.entries()) {
      level -= entry.start() <= time ? mode(entry).use(stock.id()) : 0;
      level += entry.finish() <= time ? mode(entry).gives(stock.id()) : 0;
    }
    return level;
  }

  private Activity activity(Schedule.Entry entry) {
    return project.activity(entry.activity()).orElseThrow();
  }

  private Mode mode(Schedule.Entry entry) {
    return activity(entry).mode(entry.mode()).orElseThrow();
  }
}
