package org.modeplan.preprocess.cost;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.network.constraint.Candidates;
import org.modeplan.network.placing.Draft;

/**
 * Cuts a long horizon to what a known schedule suggests, and bounds what lies beyond the cut.
 *
 * @param onDraft present for a first search; a last one has to cover every better schedule
 */
public record Shortening(@Nullable Consumer<Schedule> onDraft, @Nullable Schedule best) {
  /** Up to this many periods, a horizon that is safe from the outset costs little. */
  private static final int SHORT = 4096;

  /** A first search covers up to this many times a draft's length, if that spares a second. */
  private static final int WORTH_COVERING = 8;

  /** The completion's costs take 20 bytes a period while they are made: 320 MB at this length. */
  private static final int LONGEST = 16_000_000;

  private static final long HEAP_PER_PERIOD = 100;

  /** Bills are slow to value and a first schedule slow to place, so a draft comes first sooner. */
  private static final long MANY_CELLS_WITH_SUMS = 500_000;

  public boolean isFirst() {
    return onDraft != null;
  }

  /**
   * Lowers the candidates' horizon, if possible to {@code usualLimit} or less.
   *
   * @return the limit on the horizon, which is higher if even the known schedule is past the usual
   */
  public int apply(
      Candidates candidates,
      Objective objective,
      Tabulation tabulation,
      int usualLimit,
      Runnable checkpoint) {
    Project project = candidates.network.project;
    int limit = usualLimit;
    boolean loose =
        candidates.hasSums || (Horizon.pauses(candidates) && project.deadline().isEmpty());
    OptionalInt settled = objective.noGainAfter(project);
    long manyCells = candidates.hasSums ? MANY_CELLS_WITH_SUMS : Tabulation.ALWAYS_TABULATED;
    boolean large = tabulation.cells(false) > manyCells;
    if ((candidates.horizon <= SHORT && !loose && !large)
        || (settled.isEmpty() && (!large || candidates.horizon > limit))) {
      return limit;
    }
    Schedule known = best;
    long wanted =
        known == null ? Math.max(limit, candidates.earliestCompletion()) : end(known, candidates);
    if (onDraft != null) {
      Optional<Schedule> draft = Draft.of(candidates, checkpoint);
      wanted = draft.isPresent() ? draft.get().lastFinish() : 2L * candidates.earliestCompletion();
      if (draft.isPresent() && ScheduleChecker.violations(project, draft.get()).isEmpty()) {
        known = draft.get();
        onDraft.accept(known);
      }
    }
    if (known != null
        && candidates.horizon > limit
        && Math.max(end(known, candidates), settled.orElse(0)) > limit
        && Runtime.getRuntime().maxMemory() >= HEAP_PER_PERIOD * LONGEST) {
      limit = LONGEST;
    }
    if (onDraft != null) {
      // Local search needs some room to pass through longer schedules.
      wanted = wanted > limit ? wanted : Math.min(limit, wanted + (wanted - project.now()) / 4 + 8);
    }
    wanted = Math.max(wanted, settled.orElse(candidates.horizon));
    if (wanted >= candidates.horizon || wanted > limit) {
      return limit;
    }
    LateCosts late = new LateCosts(candidates, tabulation, settled.orElseThrow());
    int horizon = (int) wanted;
    if (known != null) {
      int enough = late.enoughFor(tabulation.cost(known), horizon);
      boolean cheap = !objective.dependsOnStarts() && enough <= WORTH_COVERING * wanted;
      horizon = onDraft == null || cheap ? Math.min(limit, enough) : horizon;
    }
    candidates.costBeyond = late.after(horizon);
    candidates.horizon = horizon;
    return limit;
  }

  private static int end(Schedule schedule, Candidates candidates) {
    return candidates.hasSums ? schedule.completion() : schedule.lastFinish();
  }
}
