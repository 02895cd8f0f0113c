package org.modeplan.analysis;

import java.util.Optional;
import org.modeplan.model.Estimate;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;

/**
 * How durations are drawn when a plan is played.
 *
 * @param runs how often it is played
 * @param spread what stands in for a missing estimate
 * @param correlation from 0, for durations that have nothing to do with each other, to 1
 */
public record Uncertainty(int runs, Optional<Spread> spread, double correlation) {
  public static final int MOST_RUNS = 10_000_000;

  /** 10,000 runs on the modes' own estimates. */
  public static final Uncertainty DEFAULT = new Uncertainty(10_000, Optional.empty(), 0);

  /** The shares of its duration by which a mode may be shorter and longer, such as 0.1 and 0.3. */
  public record Spread(double less, double more) {
    public Spread {
      if (!(less >= 0 && less <= 1 && more >= 0 && Double.isFinite(more))) {
        throw new IllegalArgumentException(
            "The spread is -" + less + ", +" + more + ". Give shares from 0, the first up to 1.");
      }
    }
  }

  public Uncertainty {
    if (runs < 1 || runs > MOST_RUNS || !(correlation >= 0 && correlation <= 1)) {
      throw new IllegalArgumentException(
          "Give 1 to "
              + MOST_RUNS
              + " runs and a correlation from 0 to 1, not "
              + runs
              + " and "
              + correlation
              + ".");
    }
  }

  /** The mode's own estimate, or else the spread around its duration. */
  public Optional<Estimate> estimateOf(Mode mode) {
    if (mode.estimate().isPresent() || spread.isEmpty() || mode.duration() == 0) {
      return mode.estimate();
    }
    double high = Math.min(Project.MAX_TIME, mode.duration() * (1 + spread.get().more));
    return Optional.of(
        Estimate.of(mode.duration() * (1 - spread.get().less), mode.duration(), high));
  }

  /** Whether there is anything to draw for a project. */
  public boolean appliesTo(Project project) {
    return spread.isPresent()
        || project.activities().stream()
            .flatMap(activity -> activity.modes().stream())
            .anyMatch(mode -> mode.estimate().isPresent());
  }
}
