package org.modeplan.search.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.NonAdditive;
import org.modeplan.model.Objective;
import org.modeplan.model.PartUse;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.Split;
import org.modeplan.model.Valuation;
import org.modeplan.model.WorkingTime;
import org.modeplan.model.cash.LeastOverdraft;

/**
 * Finds an optimum by trying every mode and start, from the definitions alone. It shares nothing
 * with preprocessing or any search. Its one short cut is to leave a partial schedule that would be
 * no better even if everything else took the best value in its table.
 */
public final class Enumerator {
  /**
   * A start that an activity's own dates allow, with the periods worked from it and the units held
   * in each. Under retained logic the work goes on {@code from} a later time.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Placement(
      int start, int from, int finish, int[] periods, int[][] units, double cost, double[] cash) {}

  /** A link, with the periods that it counts before each time. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Tie(int predecessor, int activity, Link link, int[] counted) {}

  private final Project project;

  /** Started work comes first, so that the rest is checked against all of it. */
  private final List<Activity> order = new ArrayList<>();

  private final List<Resource> renewables;
  private final StockRule stocks;
  private final int horizon;

  /** By the later of its two activities in the order. */
  private final List<List<Tie>> ties = new ArrayList<>();

  /** By activity and mode. */
  private final Placement[][][] placements;

  private final double[] completionCosts;
  private final double[] cheapestCompletionFrom;
  private final double[] cheapestRest;
  private final long[][] free;
  private final int[] modes;
  private final Placement[] placed;

  /** Null unless the balance matters. Then there must be a deadline, since waiting may pay. */
  private final @Nullable Balances balances;

  private final boolean seeksLeastOverdraft;
  private final double[][] completionCash;
  private double bestCost = Double.POSITIVE_INFINITY;
  private @Nullable Schedule best;

  private Enumerator(Project project, Objective objective) {
    this.project = project;
    project.precedenceOrder().stream().filter(Enumerator::isHistory).forEach(order::add);
    project.precedenceOrder().stream().filter(each -> !isHistory(each)).forEach(order::add);
    renewables = project.resources().stream().filter(Resource::isRenewable).toList();
    seeksLeastOverdraft = objective instanceof LeastOverdraft;
    balances =
        seeksLeastOverdraft || project.overdraft().isPresent() ? new Balances(project) : null;
    stocks = new StockRule(project);
    horizon = project.deadline().orElseGet(() -> horizonWithoutDeadline(project, objective));
    double sign = objective.direction() == Objective.Direction.MAXIMIZE ? -1 : 1;
    placements = new Placement[order.size()][][];
    for (int number = 0; number < order.size(); number++) {
      Activity activity = order.get(number);
      ties.add(new ArrayList<>());
      placements[number] =
          activity.modes().stream()
              .map(mode -> placements(objective, sign, activity, mode))
              .toArray(Placement[][]::new);
    }
    tie();
    completionCosts = new double[horizon + 1];
    Arrays.setAll(completionCosts, time -> sign * objective.completionValue(project, time));
    completionCash = new double[horizon + 1][];
    Arrays.setAll(
        completionCash, time -> balances == null ? new double[0] : balances.ofCompletion(time));
    cheapestCompletionFrom = completionCosts.clone();
    for (int time = horizon - 1; time >= 0; time--) {
      cheapestCompletionFrom[time] =
          Math.min(completionCosts[time], cheapestCompletionFrom[time + 1]);
    }
    free = new long[renewables.size()][horizon];
    for (int resource = 0; resource < free.length; resource++) {
      Arrays.setAll(free[resource], renewables.get(resource)::limitAt);
    }
    cheapestRest = new double[order.size() + 1];
    modes = new int[order.size()];
    placed = new Placement[order.size()];
  }

  /**
   * A best schedule; empty if the project is infeasible. With several calendars, give a deadline.
   *
   * @throws IllegalArgumentException for a {@link NonAdditive}, which {@link Schedules#best} takes
   */
  public static Optional<Schedule> bestSchedule(Project project, Objective objective) {
    if (objective instanceof NonAdditive && !(objective instanceof LeastOverdraft)) {
      throw new IllegalArgumentException(
          objective.name() + " does not add up by activity. Find its best with Schedules.best.");
    }
    if (project.hasNeeds()) {
      return EveryTeam.bestSchedule(project, objective);
    }
    Enumerator enumerator = new Enumerator(project, objective);
    enumerator.chooseMode(0);
    return Optional.ofNullable(enumerator.best);
  }

  /** The best value, in the objective's own sign; empty if the project is infeasible. */
  public static OptionalDouble optimum(Project project, Objective objective) {
    return bestSchedule(project, objective).stream()
        .mapToDouble(Valuation.of(project, objective)::value)
        .findAny();
  }

  private static boolean hasStarted(Activity activity) {
    return activity.started().isPresent();
  }

  private static boolean isHistory(Activity activity) {
    return hasStarted(activity) && !activity.retainsLogic();
  }

  private static int horizonWithoutDeadline(Project project, Objective objective) {
    if (objective.noGainAfter(project).isEmpty()
        || project.overdraft().isPresent()
        || !project.limits().isEmpty()
        || project.calendars().size() > 1) {
      throw new IllegalArgumentException(objective.name() + " needs a deadline.");
    }
    int settled = Math.max(project.now(), objective.noGainAfter(project).getAsInt());
    for (Resource resource : project.resources()) {
      for (Resource.Change change : resource.changes()) {
        settled = Math.max(settled, change.from());
      }
      for (Resource.Delivery delivery : resource.deliveries()) {
        settled = Math.max(settled, delivery.at());
      }
    }
    int work = 0;
    for (Activity activity : project.activities()) {
      settled =
          Math.max(settled, Math.max(activity.release(), activity.earliestFinish().orElse(0)));
      work += activity.modes().stream().mapToInt(Mode::span).max().orElseThrow();
      for (Link link : activity.links()) {
        work += Math.max(0, Math.max(link.lag(), -link.maxLag().orElse(0)));
      }
    }
    return settled + work + 1;
  }

  private void tie() {
    List<String> ids = order.stream().map(Activity::id).toList();
    for (int number = 0; number < order.size(); number++) {
      for (Link link : isHistory(order.get(number)) ? List.<Link>of() : order.get(number).links()) {
        WorkingTime time = project.timeline().workingTime(link);
        int[] counted = new int[horizon + 1];
        for (int period = 0; period < horizon; period++) {
          counted[period + 1] = counted[period] + (time.works(period) ? 1 : 0);
        }
        int predecessor = ids.indexOf(link.predecessor());
        ties.get(Math.max(number, predecessor)).add(new Tie(predecessor, number, link, counted));
      }
    }
  }

  private Placement[] placements(Objective objective, double sign, Activity activity, Mode mode) {
    Activity.Started past = activity.started().orElse(null);
    if (past != null && !mode.id().equals(past.mode().id())) {
      return new Placement[0];
    }
    // Under retained logic only the rest is placed. No new work meets what was done before now.
    int done =
        past != null && past.retainsLogic() ? mode.duration() - past.remaining().orElseThrow() : 0;
    int[] unhindered = past == null ? new int[0] : periods(mode, past.at(), 0, true);
    List<Placement> all = new ArrayList<>();
    for (int from = 0; from <= horizon; from++) {
      int[] periods = periods(mode, from, done, !activity.retainsLogic());
      int finish = periods.length == 0 ? from : periods[periods.length - 1] + 1;
      if (periods.length < mode.duration() - done) {
        break;
      }
      int start = past == null ? from : past.at();
      boolean allowed =
          isHistory(activity)
              ? from == start
              : allows(activity, mode, from, finish)
                  && (past == null || (done < unhindered.length && from >= unhindered[done]));
      if (allowed) {
        Mode asRun = activity.asRun(new Schedule.Entry(activity.id(), mode.id(), start, finish));
        double cost = sign * objective.activityValue(project, activity, asRun, start);
        double[] cash = balances == null ? new double[0] : balances.of(activity, asRun, start);
        all.add(new Placement(start, from, finish, periods, units(mode, done), cost, cash));
      }
    }
    return all.toArray(new Placement[0]);
  }

  /**
   * Those that a mode works from a time on, if {@code done} are behind it. The horizon cuts them.
   */
  private int[] periods(Mode mode, int from, int done, boolean mayBeginWithASplit) {
    int[] open = IntStream.range(from, horizon).filter(mode.workingTime()::works).toArray();
    IntStream.Builder worked = IntStream.builder();
    int next = 0;
    for (int count = done; count < mode.duration(); count++, next++) {
      for (Split split : mode.splits()) {
        next += split.after() == count && (count > done || mayBeginWithASplit) ? split.gap() : 0;
      }
      if (next < open.length) {
        worked.add(open[next]);
      }
    }
    return worked.build().toArray();
  }

  /** By renewable, what a mode holds in each period that it works after the first {@code done}. */
  private int[][] units(Mode mode, int done) {
    int[][] units = new int[renewables.size()][mode.duration()];
    for (int resource = 0; resource < units.length; resource++) {
      String id = renewables.get(resource).id();
      List<PartUse> parts =
          mode.partUses().stream().filter(part -> part.resource().equals(id)).toList();
      Arrays.fill(units[resource], parts.isEmpty() ? mode.use(id) : 0);
      for (PartUse part : parts) {
        Arrays.fill(units[resource], part.from(), part.to(), part.units());
      }
      units[resource] = Arrays.copyOfRange(units[resource], done, mode.duration());
    }
    return units;
  }

  private boolean allows(Activity activity, Mode mode, int start, int finish) {
    return (mode.duration() == 0 || mode.workingTime().works(start))
        && start >= Math.max(project.now(), activity.release())
        && (hasStarted(activity) || start <= activity.latestStart().orElse(start))
        && finish >= activity.earliestFinish().orElse(finish)
        && finish <= activity.deadline().orElse(finish);
  }

  private void chooseMode(int activity) {
    if (activity < order.size()) {
      for (modes[activity] = 0; modes[activity] < placements[activity].length; modes[activity]++) {
        if (placements[activity][modes[activity]].length > 0) {
          chooseMode(activity + 1);
        }
      }
    } else if (project.resources().stream().allMatch(this::modesRespect)) {
      for (int number = order.size() - 1; number >= 0; number--) {
        double cheapest = Double.POSITIVE_INFINITY;
        for (Placement placement : placements[number][modes[number]]) {
          cheapest = Math.min(cheapest, placement.cost);
        }
        cheapestRest[number] = cheapestRest[number + 1] + cheapest;
      }
      chooseStart(0, 0, 0);
    }
  }

  private boolean modesRespect(Resource resource) {
    long need = 0;
    boolean needsMore = false;
    for (int activity = 0; activity < order.size(); activity++) {
      int units = mode(activity).use(resource.id());
      if (!resource.isRenewable()) {
        need += units;
        needsMore |= units > 0 && !hasStarted(order.get(activity));
      } else if (mode(activity).duration() > 0 && !hasStarted(order.get(activity))) {
        need = Math.max(need, units);
        needsMore = resource.changes().isEmpty();
      }
    }
    return !needsMore || stocks.covers(resource) || need <= resource.limitAt(0);
  }

  private void chooseStart(int activity, double cost, int lastFinish) {
    if (cost + cheapestRest[activity] + cheapestCompletionFrom[lastFinish] >= bestCost) {
      return;
    }
    if (activity == order.size()) {
      complete(cost, lastFinish);
      return;
    }
    for (Placement placement : placements[activity][modes[activity]]) {
      placed[activity] = placement;
      if (!linksHold(activity)) {
        continue;
      }
      if (occupy(activity, 1) || isHistory(order.get(activity))) {
        chooseStart(activity + 1, cost + placement.cost, Math.max(lastFinish, placement.finish));
      }
      occupy(activity, -1);
    }
  }

  private boolean linksHold(int activity) {
    for (Tie tie : ties.get(activity)) {
      Placement before = placed[tie.predecessor];
      Placement after = placed[tie.activity];
      int a = tie.link.type().fromFinish() ? before.finish : before.start;
      int b = tie.link.type().toFinish() ? after.finish : after.from;
      int gap = tie.counted[b] - tie.counted[a];
      if (gap < tie.link.lag()
          || gap > tie.link.maxLag().orElse(gap)
          || (tie.link.lag() >= 0 && b < a)) {
        return false;
      }
    }
    return true;
  }

  /** Takes or returns the activity's units, and says whether its periods are within capacity. */
  private boolean occupy(int activity, int direction) {
    boolean fits = true;
    for (int resource = 0; resource < free.length; resource++) {
      int[] periods = placed[activity].periods;
      int[] units = placed[activity].units[resource];
      for (int k = 0; k < periods.length; k++) {
        free[resource][periods[k]] -= (long) direction * units[k];
        fits &= free[resource][periods[k]] >= 0 || units[k] == 0;
      }
    }
    return fits;
  }

  private void complete(double cost, int lastFinish) {
    for (int completion = lastFinish; completion <= horizon; completion++) {
      if (cost + completionCosts[completion] < bestCost) {
        double needed = overdraftFor(completion);
        double total = seeksLeastOverdraft ? needed : cost + completionCosts[completion];
        if (total < bestCost && needed <= project.overdraft().orElse(needed) + 1e-6) {
          keep(total, completion);
        }
      }
    }
  }

  private double overdraftFor(int completion) {
    if (balances == null) {
      return 0;
    }
    List<double[]> flows = new ArrayList<>();
    flows.add(completionCash[completion]);
    for (Placement placement : placed) {
      flows.add(placement.cash);
    }
    return balances.overdraftFor(flows);
  }

  private void keep(double cost, int completion) {
    Schedule.Builder schedule = Schedule.builder().completion(completion);
    for (int activity = 0; activity < order.size(); activity++) {
      Placement at = placed[activity];
      schedule.add(order.get(activity).id(), mode(activity).id(), at.start, at.finish);
    }
    Schedule whole = schedule.build();
    if (stocks.allows(whole)
        && project.limits().stream()
            .allMatch(
                limit -> limit.keeps(Valuation.of(project, limit.objective()).value(whole)))) {
      best = whole;
      bestCost = cost;
    }
  }

  private Mode mode(int activity) {
    return order.get(activity).modes().get(modes[activity]);
  }
}
