package org.modeplan.analysis.risk;

import static com.google.common.collect.ObjectArrays.concat;
import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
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
import org.modeplan.search.kernel.Packing;

/**
 * Sorts the resources that can hold work back into crews, timetables and stockpiles, and tells the
 * steps.
 */
final class Supplies {
  /**
   * A renewable shares a word with others if one step in so many uses it. The users of rarer ones
   * drift apart in a run, and would each walk past all the others.
   */
  private static final int BUSY_ONE_IN = 8;

  final List<Crews.Word> words = new ArrayList<>();
  final List<Resource> timetabled = new ArrayList<>();
  final List<Stockpile.Opening> stockpiles = new ArrayList<>();

  /** How many resources have a queue. */
  int queues;

  private final Map<String, List<Step>> users = new HashMap<>();

  Supplies(Project project, Step[] steps) {
    for (Step step : steps) {
      Stream.concat(step.mode.use().keySet().stream(), step.mode.gives().keySet().stream())
          .distinct()
          .filter(id -> step.mode.use(id) > 0 || step.mode.gives(id) > 0)
          .forEach(id -> users.computeIfAbsent(id, key -> new ArrayList<>()).add(step));
    }
    Set<String> stocks = StockCurve.ids(project);
    List<Resource> busy = new ArrayList<>();
    for (Resource resource : project.resources()) {
      List<Step> own = users.computeIfAbsent(resource.id(), unused -> new ArrayList<>());
      if (stocks.contains(resource.id())) {
        addStock(resource, own);
      } else if (isScarce(resource)) {
        own.removeIf(step -> !step.mayTakeTime());
        addQueue(own);
        if (!isRegular(resource, own)) {
          own.forEach(step -> step.timetables = with(step.timetables, timetabled.size()));
          timetabled.add(resource);
        } else if (own.size() * BUSY_ONE_IN >= steps.length) {
          busy.add(resource);
        } else {
          addCrews(List.of(resource));
        }
      }
    }
    addCrews(busy);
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

  static boolean isScarce(Resource resource) {
    return resource.isRenewable() && !resource.isAlwaysUnlimited();
  }

  private static boolean isRegular(Resource resource, List<Step> users) {
    return resource.changes().isEmpty()
        && users.stream().noneMatch(step -> step.mode.isInPieces())
        && users.stream().map(step -> step.time).distinct().count() <= 1;
  }

  private void addQueue(List<Step> takers) {
    takers.forEach(step -> step.held.add(queues));
    queues++;
  }

  private void addCrews(List<Resource> crews) {
    Packing packing =
        new Packing(crews.stream().mapToInt(Resource::capacity).toArray(), Step.NONE, 0);
    for (int word = 0, crew = 0; crew < crews.size(); word++) {
      int holders = 0;
      for (; crew < crews.size() && packing.wordOf(crew) == word; crew++) {
        Resource resource = crews.get(crew);
        for (Step step : requireNonNull(users.get(resource.id()))) {
          // Work under way may hold more than there is.
          int units = Math.min(resource.capacity(), step.mode.use(resource.id()));
          long amounts = packing.pack(units, crew);
          long fields = packing.field(crew);
          Crews.Demand last = step.demand;
          if (last != null && last.word() == words.size()) {
            amounts |= last.amounts();
            fields |= last.fields();
            last = last.more();
          } else {
            holders++;
          }
          step.demand = new Crews.Demand(words.size(), amounts, fields, last);
        }
      }
      words.add(new Crews.Word(packing.capacity[word], packing.guards[word], holders));
    }
  }

  private void addStock(Resource stock, List<Step> users) {
    long level = stock.capacity();
    List<Resource.Delivery> coming = new ArrayList<>(stock.deliveries());
    List<Step> takers = new ArrayList<>();
    for (Step step : users) {
      int taken = step.mode.use(stock.id());
      int given = step.mode.gives(stock.id());
      // What an instant gives is there for it to take.
      int own = step.mayTakeTime() || step.hasStarted ? 0 : Math.min(taken, given);
      if (step.hasStarted) {
        level -= taken;
      } else if (taken > own) {
        takers.add(step);
        step.takes =
            concat(step.takes, new Stockpile.Take(stockpiles.size(), taken - own, taken - own));
      }
      if (given > 0 && step.isOver()) {
        coming.add(new Resource.Delivery(step.entry.finish(), given));
      } else if (given > own) {
        step.gifts = concat(step.gifts, new Stockpile.Gift(stockpiles.size(), given - own));
      }
    }
    coming.sort(Comparator.comparingInt(Resource.Delivery::at).reversed());
    stockpiles.add(new Stockpile.Opening(level, coming, users.size()));
    addQueue(takers);
  }

  private static int[] with(int[] list, int last) {
    return Ints.concat(list, new int[] {last});
  }
}
