package org.modeplan.search.bound.cut;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.bound.domain.FractionalSchedule;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.bound.domain.Pace;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.ModeConflicts;

/** Runs the separators over every stretch. */
public final class CutFinder {
  private final Goal goal;
  private final Instance instance;
  private final PeriodSupport period;
  private final List<Separator> quick = new ArrayList<>();
  private @Nullable HullSeparator hull;
  private long work;

  public CutFinder(Goal goal, Pace pace) {
    this.goal = goal;
    instance = goal.instance;
    period = new PeriodSupport(goal, pace);
  }

  /** A repeatable measure of the time spent, in about nanoseconds. */
  public long work() {
    return work + (hull == null ? 0 : hull.work());
  }

  /** Cuts that the fractional schedule breaks: quick ones of fixed forms, or the deepest. */
  public List<Cut> find(Domain domain, FractionalSchedule fractional, boolean deepest) {
    List<Cut> cuts = new ArrayList<>();
    if (instance.renewables == 0) {
      return cuts;
    }
    if (hull == null) {
      ModeConflicts conflicts = new ModeConflicts(instance);
      quick.add(new CliqueSeparator(instance, conflicts));
      quick.add(new RoundingSeparator(instance));
      hull = new HullSeparator(instance, conflicts, period.pace);
    }
    List<Separator> separators = deepest ? List.of(hull) : quick;
    for (int stretch = 0; stretch < goal.stretches.count && !goal.isOver(); stretch++) {
      period.moveTo(stretch, domain, fractional);
      for (int i = 0; i < separators.size() && period.support > 1; i++) {
        separators.get(i).separate(period, cuts);
      }
      work += 2L * instance.modes + 6L * period.support * period.support;
    }
    return cuts;
  }
}
