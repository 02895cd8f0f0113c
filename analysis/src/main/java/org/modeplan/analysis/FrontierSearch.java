package org.modeplan.analysis;

import static java.util.Objects.requireNonNull;
import static org.modeplan.analysis.Dimension.OPEN;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;

/**
 * Finds a {@link Tradeoff} by solving under one deadline or capacity after another. The frontier is
 * complete once the loosest limit is decided, and so is the limit just below each point.
 */
final class FrontierSearch {
  /** The best end gets a quarter of the time at first; more would starve the other points. */
  private static final int SHARES_FOR_BEST = 4;

  /** The other end only marks how far the frontier goes, so it gets less. */
  private static final int SHARES_FOR_OTHER_END = 6;

  private record Attempt(Result result, long nanos) {}

  private final Dimension dimension;
  private final Project project;
  private final Solver given;
  private final Solver solver;
  private final Allowance allowance;
  private final Frontier<Integer> frontier = new Frontier<>();
  private final TreeMap<Integer, Attempt> attempts = new TreeMap<>();

  /** It is proved that no tighter limit than this has a schedule. */
  private int tightest;

  FrontierSearch(Dimension dimension, Solver given) {
    this.dimension = dimension;
    project = dimension.project();
    this.given = given;
    solver = given.detached().pinnedTo(project);
    allowance = new Allowance(given);
  }

  Tradeoff run() {
    Result asGiven = attempt(given, dimension.given(), allowance.share(SHARES_FOR_BEST));
    if (dimension.given() != OPEN) {
      attempt(warmed(OPEN), OPEN, allowance.share(SHARES_FOR_OTHER_END));
    } else if (dimension.resource().isEmpty() && asGiven.status() != Status.INFEASIBLE) {
      findEarliest();
    }
    boolean working = true;
    while (working && !allowance.isSpent()) {
      working = fillWidestGap() || retryLeastTried();
    }
    return new Tradeoff(
        List.copyOf(frontier.points().values()),
        dimension.resource().isPresent() ? List.copyOf(frontier.points().keySet()) : List.of(),
        List.of(),
        best(),
        unproved().isEmpty());
  }

  private void findEarliest() {
    if (allowance.isSpent()) {
      return;
    }
    Solver hurried = warmed(OPEN).withObjective(Measure.completion());
    Result soonest = allowance.solve(hurried, project, allowance.share(SHARES_FOR_OTHER_END));
    tightest = (int) Math.ceil(soonest.bound().orElse(0));
    if (soonest.schedule().isPresent()) {
      Schedule schedule = soonest.schedule().get();
      long nanos = allowance.share(SHARES_FOR_OTHER_END);
      attempt(solver.startingFrom(schedule), schedule.completion(), nanos);
    }
  }

  /** Tries a limit in the longest run of untried ones that ends just before a point. */
  private boolean fillWidestGap() {
    int widest = 0;
    int limit = 0;
    long untried = 0;
    int previous = tightest - 1;
    for (int need : frontier.points().keySet()) {
      Integer tried = attempts.lowerKey(need);
      int first = Math.max(previous, tried == null ? previous : tried) + 1;
      int width = need - first;
      untried += width;
      if (width > widest) {
        widest = width;
        // Halving spreads the points out; after a flat stretch, one solve may close the whole gap.
        limit = first == previous + 1 ? first + width / 2 : need - 1;
      }
      previous = need;
    }
    if (widest > 0) {
      attempt(warmed(limit), limit, allowance.share(untried + 1));
    }
    return widest > 0;
  }

  private boolean retryLeastTried() {
    Set<Integer> unproved = unproved();
    long least = Long.MAX_VALUE;
    int chosen = 0;
    for (int limit : unproved) {
      Attempt last = attempts.get(limit);
      long nanos = last == null ? 0 : last.nanos();
      if (nanos < least && (last == null || Allowance.wantsMoreTime(last.result(), nanos))) {
        least = nanos;
        chosen = limit;
      }
    }
    if (least == Long.MAX_VALUE) {
      return false;
    }
    attempt(warmed(chosen), chosen, Math.max(2 * least, allowance.share(unproved.size())));
    return true;
  }

  /** The limits that must still be decided for the frontier to be complete. */
  private Set<Integer> unproved() {
    Set<Integer> open = new LinkedHashSet<>();
    if (!isDecided(OPEN)) {
      open.add(OPEN);
    }
    for (Map.Entry<Integer, Result> point : frontier.points().entrySet()) {
      int need = point.getKey();
      if (need > tightest && !isDecided(need - 1)) {
        open.add(need - 1);
      }
      if (point.getValue().status() != Status.OPTIMAL) {
        open.add(need);
      }
    }
    return open;
  }

  private boolean isDecided(int limit) {
    Attempt attempt = attempts.get(limit);
    return attempt != null && Allowance.isDecided(attempt.result());
  }

  /** The last point's own status speaks only of its limit, so it cannot always stand in. */
  private Result best() {
    Result asGiven = requireNonNull(attempts.get(dimension.given())).result();
    Result last = frontier.bestBy(dimension.given()).orElse(asGiven);
    if (asGiven.status() == Status.OPTIMAL && last.status() == Status.OPTIMAL) {
      return dimension.resource().isEmpty() ? last : asGiven;
    }
    if (last.schedule().isPresent() && frontier.beats(last, asGiven)) {
      return allowance.solve(warmed(dimension.given()), project, 0);
    }
    return asGiven;
  }

  private Solver warmed(int limit) {
    Optional<Schedule> best = frontier.bestBy(limit).flatMap(Result::schedule);
    return best.map(solver::startingFrom).orElse(solver);
  }

  private Result attempt(Solver configured, int limit, long nanos) {
    Result result = allowance.solve(configured, dimension.at(limit), nanos);
    attempts.put(limit, new Attempt(result, nanos));
    result.schedule().ifPresent(found -> frontier.add(dimension.needOf(found, limit), result));
    if (result.status() == Status.INFEASIBLE && limit < OPEN) {
      tightest = Math.max(tightest, limit + 1);
    }
    return result;
  }
}
