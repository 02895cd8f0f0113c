package org.modeplan.analysis.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Stretch;
import org.modeplan.model.stock.StockCurve;

/** Sorts the resources that can hold work back into pools and timetables, and tells the steps. */
final class Supplies {
  final List<Pool.Opening> pools = new ArrayList<>();
  final List<Resource> timetabled = new ArrayList<>();

  Supplies(Project project, Step[] steps) {
    Map<String, List<Step>> users = new HashMap<>();
    for (Step step : steps) {
      Stream.concat(step.mode.use().keySet().stream(), step.mode.gives().keySet().stream())
          .distinct()
          .filter(id -> step.mode.use(id) > 0 || step.mode.gives(id) > 0)
          .forEach(id -> users.computeIfAbsent(id, key -> new ArrayList<>()).add(step));
    }
    Set<String> stocks = StockCurve.ids(project);
    for (Resource resource : project.resources()) {
      List<Step> own = users.getOrDefault(resource.id(), List.of());
      if (stocks.contains(resource.id())) {
        addStock(resource, own);
      } else if (resource.isRenewable() && !resource.isAlwaysUnlimited()) {
        addRenewable(resource, own.stream().filter(Step::mayTakeTime).toList());
      }
    }
    for (Step step : steps) {
      List<Map<String, Integer>> uses =
          step.mode.duration() == 0
              ? List.of(step.mode.use())
              : step.mode.stretches().stream().map(Stretch::use).toList();
      step.units =
          uses.stream()
              .map(
                  use ->
                      IntStream.of(step.timetables)
                          .map(table -> use.getOrDefault(timetabled.get(table).id(), 0))
                          .toArray())
              .toArray(int[][]::new);
    }
  }

  private void addRenewable(Resource resource, List<Step> users) {
    boolean isRegular =
        resource.changes().isEmpty()
            && users.stream().noneMatch(step -> step.mode.isInPieces())
            && users.stream().map(step -> step.time).distinct().count() <= 1;
    for (Step step : users) {
      int units = step.mode.use(resource.id());
      if (isRegular) {
        step.takes = with(step.takes, pools.size(), units);
        step.returns = with(step.returns, pools.size(), units);
      } else {
        step.timetables = with(step.timetables, timetabled.size());
      }
    }
    if (isRegular) {
      pools.add(new Pool.Opening(resource.capacity(), List.of(), users.size()));
    } else {
      timetabled.add(resource);
    }
  }

  private void addStock(Resource stock, List<Step> users) {
    long level = stock.capacity();
    List<Resource.Delivery> coming = new ArrayList<>(stock.deliveries());
    for (Step step : users) {
      int taken = step.mode.use(stock.id());
      int given = step.mode.gives(stock.id());
      // What an instant gives is there for it to take.
      int own = step.mayTakeTime() || step.hasStarted ? 0 : Math.min(taken, given);
      if (step.hasStarted) {
        level -= taken;
      } else if (taken > 0) {
        step.takes = with(step.takes, pools.size(), taken - own);
      }
      if (given > 0 && step.isOver()) {
        coming.add(new Resource.Delivery(step.entry.finish(), given));
      } else if (given > own) {
        step.gives = with(step.gives, pools.size(), given - own);
      }
    }
    coming.sort(Comparator.comparingInt(Resource.Delivery::at).reversed());
    pools.add(new Pool.Opening(level, coming, users.size()));
  }

  private static int[] with(int[] list, int... more) {
    int[] longer = Arrays.copyOf(list, list.length + more.length);
    System.arraycopy(more, 0, longer, list.length, more.length);
    return longer;
  }
}
