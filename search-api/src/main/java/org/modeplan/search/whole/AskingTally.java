package org.modeplan.search.whole;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.modeplan.model.NonAdditive;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Valuation;
import org.modeplan.network.TimeWindows;
import org.modeplan.network.constraint.link.LinkRoom;
import org.modeplan.network.placing.Layout;

/**
 * Knows an objective only by what {@link NonAdditive} offers: it asks for each schedule's value.
 */
final class AskingTally implements Tally {
  private final Space space;
  private final Valuation valuation;
  private final double weight;

  /** A term that is taken against its own direction would need its worst value. */
  private final boolean isBounded;

  AskingTally(Space space, Project shown, Objective objective, double weight) {
    this.space = space;
    this.weight = weight;
    valuation = Valuation.of(shown, objective);
    isBounded =
        (weight > 0) == (objective.direction() == Objective.Direction.MINIMIZE)
            && valuation.bound(List.of()).isPresent();
  }

  @Override
  public double cost(Layout layout) {
    Schedule schedule = space.scheduleOf(layout);
    return space.isPlain || space.isValid(schedule)
        ? weight * valuation.value(schedule)
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public double bound(Layout layout, TimeWindows windows, double enough) {
    if (!isBounded) {
      return Double.NEGATIVE_INFINITY;
    }
    List<Schedule.Entry> placed = new ArrayList<>();
    for (int activity : layout.listed) {
      if (space.isAsGiven() && layout.starts[activity] != LinkRoom.UNPLACED) {
        String id = space.network.activity[activity].id();
        String mode = layout.mode(activity).id();
        placed.add(
            new Schedule.Entry(id, mode, layout.starts[activity], layout.finishes[activity]));
      }
    }
    OptionalDouble bound = valuation.bound(placed);
    return bound.isPresent() ? weight * bound.getAsDouble() : Double.NEGATIVE_INFINITY;
  }
}
