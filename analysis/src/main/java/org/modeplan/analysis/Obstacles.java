package org.modeplan.analysis;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.modeplan.model.Activity;
import org.modeplan.model.DisplayUnit;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.TimeField;
import org.modeplan.model.stock.StockCurve;
import org.modeplan.preprocess.Preprocessor;
import org.modeplan.preprocess.UnsuitableProjectException;
import org.modeplan.preprocess.pieces.Lowering;
import org.modeplan.search.staff.Shortage;

/** The causes of infeasibility that arithmetic alone shows, a sentence each. */
final class Obstacles {
  private final Project project;
  private final Wording wording;
  private final Map<String, List<Mode>> usable = new HashMap<>();
  private final List<String> found = new ArrayList<>();

  private Obstacles(Project project) {
    this.project = project;
    wording = new Wording(project);
  }

  static List<String> of(Project project) {
    Obstacles obstacles = new Obstacles(project);
    Set<String> stocks = StockCurve.ids(project);
    project.activities().forEach(obstacles::checkModes);
    if (project.hasNeeds()) {
      Shortage.in(project).ifPresent(obstacles.found::add);
    }
    for (Resource resource : project.resources()) {
      if (!resource.isRenewable() && !stocks.contains(resource.id())) {
        obstacles.checkBudget(resource);
      }
    }
    int before = obstacles.found.size();
    obstacles.checkCycles();
    if (obstacles.found.size() == before) {
      obstacles.found.addAll(Chains.overruns(project, obstacles.usable));
    }
    if (obstacles.found.isEmpty() && project.deadline().isPresent()) {
      for (Resource resource : project.resources()) {
        if (resource.isRenewable() && !resource.isEverUnlimited()) {
          obstacles.checkWork(resource, project.deadline().getAsInt());
        }
      }
    }
    return obstacles.found;
  }

  private void checkModes(Activity activity) {
    if (activity.started().isPresent()) {
      usable.put(activity.id(), List.of(activity.started().get().mode()));
      return;
    }
    String name = wording.activity(activity.id());
    List<Mode> fitting = activity.modes().stream().filter(mode -> excess(mode).isEmpty()).toList();
    // An activity that fits nowhere still counts towards budgets and chains.
    usable.put(activity.id(), fitting.isEmpty() ? activity.modes() : fitting);
    if (!fitting.isEmpty()) {
      return;
    }
    List<String> needs = new ArrayList<>();
    for (Mode mode : activity.modes()) {
      Resource resource = excess(mode).orElseThrow();
      String need = " needs " + resource.describe(mode.use(resource.id())) + " " + resource.id();
      String limit =
          ", but the capacity is "
              + (resource.changes().isEmpty() ? "" : "at most ")
              + resource.describe(mostCapacity(resource));
      if (activity.modes().size() == 1) {
        found.add(name + need + " in its only mode" + limit + ".");
        return;
      }
      needs.add("\"" + mode.id() + "\"" + need + limit);
    }
    found.add(name + " fits in no mode: " + Wording.abridged(needs, "; ") + ".");
  }

  private Optional<Resource> excess(Mode mode) {
    return project.resources().stream()
        .filter(resource -> resource.isRenewable() && mode.duration() > 0)
        .filter(resource -> mode.use(resource.id()) > mostCapacity(resource))
        .findFirst();
  }

  private void checkBudget(Resource budget) {
    long needed = 0;
    boolean stillNeeded = false;
    for (Activity activity : project.activities()) {
      long units = least(activity, mode -> mode.use(budget.id()));
      needed += units;
      stillNeeded |= units > 0 && activity.started().isEmpty();
    }
    if (stillNeeded && needed > budget.limitAt(0)) {
      found.add(
          "The budget of %s is short by %s: the most sparing modes that fit need %s, but the capacity is %s."
              .formatted(budget.id(), needed - budget.capacity(), needed, budget.capacity()));
    }
  }

  private void checkWork(Resource resource, int deadline) {
    double work = 0;
    for (Activity activity : project.activities()) {
      if (activity.started().isEmpty()) {
        work += (double) least(activity, mode -> mode.work(resource.id()));
      }
    }
    long supply = 0;
    int from = project.now();
    for (Resource.Change change : resource.changes()) {
      int until = Math.max(from, Math.min(deadline, change.from()));
      supply += (long) (until - from) * resource.capacityAt(from);
      from = until;
    }
    supply += (long) Math.max(0, deadline - from) * resource.capacityAt(from);
    // Past 2^53 a sum of doubles is not exact, and proves nothing.
    if (work < 0x1p53 && work > supply) {
      String unit = project.unit().map(DisplayUnit::name).orElse("period");
      String need = effort(resource, (long) work) + " unit-" + unit + "s of " + resource.id();
      String capacity =
          resource.changes().isEmpty()
              ? "a capacity of " + resource.describe(resource.capacity())
              : "its capacity";
      String limit = wording.given(project.givenDeadline().orElseThrow());
      found.add(
          "The work needs at least %s, but %s gives only %s by the deadline of %s."
              .formatted(need, capacity, effort(resource, supply), limit));
    }
  }

  /** Whole people or machines, times the author's unit of time. */
  private String effort(Resource resource, long unitPeriods) {
    double divisor = resource.scale() * project.unit().map(DisplayUnit::periods).orElse(1.0);
    return BigDecimal.valueOf(unitPeriods)
        .divide(BigDecimal.valueOf(divisor), 2, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** A cycle of lags is at fault if it is still there without dates and capacities. */
  private void checkCycles() {
    if (project.activities().stream().flatMap(it -> it.links().stream()).allMatch(Link::isPlain)) {
      return;
    }
    List<Resource> unlimited = project.resources().stream().map(Resource::unlimited).toList();
    Project linksAlone =
        withoutDatesAndSums(project.staffedAs(Schedule.builder().build()))
            .resources(unlimited)
            .build();
    try {
      Preprocessor.of(Measure.none())
          .reduce(Lowering.of(linksAlone).project())
          .infeasibility()
          .ifPresent(found::add);
    } catch (UnsuitableProjectException pastALimit) {
      // Cycles are looked for before the size is, so there is none.
    }
  }

  /** Without latest dates, the overdraft and limits, none of which can then take the blame. */
  static Project.Builder withoutDatesAndSums(Project project) {
    return project.toBuilder()
        .noOverdraft()
        .limits(List.of())
        .noDeadline()
        .activities(
            project.activities().stream()
                .map(it -> it.toBuilder().noDeadline().without(TimeField.LATEST_START).build())
                .toList());
  }

  static int mostCapacity(Resource resource) {
    return resource.changes().stream()
        .mapToInt(Resource.Change::capacity)
        .reduce(resource.capacity(), Math::max);
  }

  private long least(Activity activity, ToLongFunction<Mode> amount) {
    return requireNonNull(usable.get(activity.id())).stream().mapToLong(amount).min().orElseThrow();
  }
}
