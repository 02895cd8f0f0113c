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

  public boolean isFirst() {
    return onDraft != null;
  }

  /** Lowers the candidates' horizon, if possible to {@code limit} or less. */
  public void apply(
      Candidates candidates,
      Objective objective,
      Tabulation tabulation,
      int limit,
      Runnable checkpoint) {
    Project project = candidates.network.project;
    boolean loose = Horizon.pauses(candidates) && project.deadline().isEmpty();
    OptionalInt settled = objective.noGainAfter(project);
    boolean large = tabulation.cells(false) > Tabulation.ALWAYS_TABULATED;
    if ((candidates.horizon <= SHORT && !loose && !large)
        || (settled.isEmpty() && (!large || candidates.horizon > limit))) {
      return;
    }
    Schedule known = best;
    long wanted =
        known == null ? Math.max(limit, candidates.earliestCompletion()) : known.lastFinish();
    if (onDraft != null) {
      Optional<Schedule> draft = Draft.of(candidates, checkpoint);
      wanted = draft.isPresent() ? draft.get().lastFinish() : 2L * candidates.earliestCompletion();
      if (draft.isPresent() && ScheduleChecker.violations(project, draft.get()).isEmpty()) {
        known = draft.get();
        onDraft.accept(known);
      }
      // Local search needs some room to pass through longer schedules.
      wanted = wanted > limit ? wanted : Math.min(limit, wanted + (wanted - project.now()) / 4 + 8);
    }
    wanted = Math.max(wanted, settled.orElse(candidates.horizon));
    if (wanted >= candidates.horizon || wanted > limit) {
      return;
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
  }
}
