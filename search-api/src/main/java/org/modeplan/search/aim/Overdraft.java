package org.modeplan.search.aim;

import java.util.Optional;
import org.modeplan.model.Limit;
import org.modeplan.model.Note;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.cash.LeastOverdraft;

/** The least overdraft that a schedule keeps. Its levels are amounts, and need not be whole. */
public final class Overdraft extends Bottleneck {
  private static final LeastOverdraft VALUE = new LeastOverdraft();

  public static final Overdraft LEAST = new Overdraft();

  /**
   * A gain, as a share of the tolerance. It is more than the checker forgives, so a schedule under
   * the lower limit really is better. A search forgives a quarter, so it misses no larger gain.
   */
  private static final double GAIN = 1.1;

  private Overdraft() {
    super(VALUE.name(), VALUE.quantity(), VALUE.description());
  }

  @Override
  public Optional<Note> need(Project project) {
    return VALUE.need(project);
  }

  @Override
  public double level(Project project, Schedule schedule) {
    return VALUE.value(project, schedule);
  }

  @Override
  public double leastLevel(Project project) {
    return 0;
  }

  @Override
  public Project capped(Project project, double level) {
    return project.toBuilder()
        .overdraft(Math.min(level, project.overdraft().orElse(level)))
        .build();
  }

  @Override
  public double below(double level) {
    return level - GAIN * Limit.tolerance(level);
  }

  @Override
  public boolean isWhole() {
    return false;
  }
}
