package org.modeplan.preprocess.pieces;

import java.util.Optional;
import java.util.OptionalInt;
import org.modeplan.model.Note;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;

/** An objective for a restated project, which shows the original only the given project. */
public interface RestatedObjective extends Objective {
  Objective objective();

  Project given();

  @Override
  default String name() {
    return objective().name();
  }

  @Override
  default Direction direction() {
    return objective().direction();
  }

  @Override
  default Quantity quantity() {
    return objective().quantity();
  }

  @Override
  default double completionValue(Project project, int completion) {
    return objective().completionValue(given(), completion);
  }

  @Override
  default Optional<Note> need(Project project) {
    return objective().need(given());
  }

  @Override
  default OptionalInt noGainAfter(Project project) {
    return objective().noGainAfter(given());
  }

  @Override
  default boolean dependsOnStarts() {
    return objective().dependsOnStarts();
  }
}
