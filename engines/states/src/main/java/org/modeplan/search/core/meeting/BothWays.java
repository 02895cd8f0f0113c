package org.modeplan.search.core.meeting;

import org.jspecify.annotations.Nullable;
import org.modeplan.search.SearchOptions;
import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.bound.relaxation.Pricer;
import org.modeplan.search.bound.relaxation.Prices;
import org.modeplan.search.core.state.StateSpace;
import org.modeplan.search.kernel.Mirror;

/** The states of a problem and of its mirror image, at the same prices. */
final class BothWays {
  private final Mirror mirror;
  private final Pricer imagePricer;
  private final StateSpace ahead;
  private final StateSpace back;

  BothWays(Goal goal, Domain first) {
    mirror = new Mirror(goal.instance);
    Goal image = Goal.cheapest(goal.search, mirror.image, goal.grain);
    Domain whole = new Domain(mirror.image);
    imagePricer = new Pricer(image, whole, Prices.zero(image, whole), true);
    ahead = new StateSpace(goal, SearchOptions.defaults(), first);
    back = new StateSpace(image, SearchOptions.defaults(), whole);
    ahead.countsAllSpare = true;
    back.countsAllSpare = true;
  }

  /**
   * A round at the prices of an open pricer, in which each direction covers its own gap above the
   * bound. Null if the image's bound already shows that nothing within the cutoff is left.
   */
  @Nullable Round open(Pricer pricer, double forwardGap, double backwardGap) {
    imagePricer.loadImage(pricer, mirror);
    if (imagePricer.isClosed()) {
      return null;
    }
    ahead.load(pricer);
    back.strictness = Round.margin(ahead.costToGo);
    back.load(imagePricer);
    return new Round(
        new Side(mirror, ahead, back),
        new Side(mirror, back, ahead),
        pricer.bound(),
        forwardGap,
        backwardGap);
  }

  long work() {
    return imagePricer.work();
  }
}
