package org.modeplan.search.whole;

import org.modeplan.model.NonAdditive;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.network.TimeWindows;
import org.modeplan.network.placing.Layout;
import org.modeplan.search.aim.Levelling;
import org.modeplan.search.aim.Pinned;
import org.modeplan.search.aim.WholeSum;

/** Follows a cost while activities are placed and lifted. One thread has it. */
interface Tally {
  /** Hears that a mode is placed, with a sign of 1, or lifted, with -1. */
  default void take(int mode, int start, int sign) {}

  /** The cost of a layout in which everything is placed; infinite if that is no schedule. */
  double cost(Layout layout);

  /**
   * No way of placing the rest within the windows costs less.
   *
   * @param enough there is no need to work for a bound above this
   */
  double bound(Layout layout, TimeWindows windows, double enough);

  /** No schedule costs less in which a mode has this start. It must be quick. */
  default double leastWith(int mode, int start) {
    return Double.NEGATIVE_INFINITY;
  }

  /** Whether two layouts may differ in cost by their completion alone. */
  default boolean readsCompletion() {
    return true;
  }

  /** How much placing a mode tells the bound; the activities that tell most are placed first. */
  default double stake(int mode) {
    return 0;
  }

  /** The tally of an aim, with nothing placed but started work. */
  static Tally of(Space space, Aim aim) {
    return of(space, aim.project(), aim.objective(), aim.sign());
  }

  private static Tally of(Space space, Project shown, Objective objective, double weight) {
    if (objective instanceof WholeSum sum) {
      return new Total(
          sum.terms().stream()
              .map(term -> of(space, shown, term.objective(), weight * term.weight()))
              .toArray(Tally[]::new));
    }
    if (objective instanceof Levelling levelling
        && weight > 0
        && space.candidates.horizon <= Space.MOST_CELLS) {
      return new SquareTally(space, levelling, weight);
    }
    return objective instanceof NonAdditive
        ? new AskingTally(space, shown, objective, weight)
        : new SumTally(space, Pinned.to(shown, objective), weight);
  }
}
