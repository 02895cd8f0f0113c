package org.modeplan.search.aim;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import org.modeplan.model.Mode;
import org.modeplan.model.NonAdditive;
import org.modeplan.model.Note;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Stretch;
import org.modeplan.model.WorkingTime;
import org.modeplan.model.aim.BuiltIn;

/** The sum over periods of the square of one renewable's load, in whole people or machines. */
public final class Levelling extends BuiltIn implements NonAdditive {
  public static final String PREFIX = "levelling:";
  public static final String DESCRIPTION =
      "How uneven the load of a renewable is: the sum of its square over all periods";

  private final String resource;

  /** Points at the id in the expression, since only a project shows that it is wrong. */
  private final String pointer;

  Levelling(String resource, String name, String pointer) {
    super(name, Direction.MINIMIZE, Quantity.NUMBER, DESCRIPTION.replace("a renewable", resource));
    this.resource = resource;
    this.pointer = pointer;
  }

  @Override
  public Optional<String> resource() {
    return Optional.of(resource);
  }

  @Override
  public Optional<Note> need(Project project) {
    return Peak.needRenewable(project, resource, pointer)
        .or(() -> Peak.needDeadline(project, this));
  }

  @Override
  public OptionalInt noGainAfter(Project project) {
    return OptionalInt.empty();
  }

  @Override
  public double value(Project project, Schedule schedule) {
    return squares(project, changes(project, schedule));
  }

  /** Work that is still to be placed only adds to the load. */
  @Override
  public OptionalDouble bound(Project project, List<Schedule.Entry> placed) {
    Schedule.Builder part = Schedule.builder();
    placed.forEach(
        entry -> part.add(entry.activity(), entry.mode(), entry.start(), entry.finish()));
    return OptionalDouble.of(value(project, part.build()));
  }

  /** By time, how many units the load rises there. */
  public SortedMap<Integer, Long> changes(Project project, Schedule schedule) {
    SortedMap<Integer, Long> changes = new TreeMap<>();
    for (Schedule.Entry entry : schedule.entries()) {
      Mode mode = project.asRun(schedule, entry);
      WorkingTime time = mode.workingTime();
      for (Stretch stretch : mode.stretches()) {
        long units = stretch.use().getOrDefault(resource, 0);
        int finish = stretch.finish(mode, entry.start());
        int from = time.nextWorked(stretch.start(mode, entry.start()));
        while (units > 0 && from < finish) {
          int to = time.nextPause(from, finish);
          changes.merge(from, units, Long::sum);
          changes.merge(to, -units, Long::sum);
          from = time.nextWorked(to);
        }
      }
    }
    return changes;
  }

  private double squares(Project project, SortedMap<Integer, Long> changes) {
    double sum = 0;
    double load = 0;
    int since = 0;
    for (Map.Entry<Integer, Long> change : changes.entrySet()) {
      sum += load * load * (change.getKey() - since);
      load += change.getValue();
      since = change.getKey();
    }
    double scale = project.resource(resource).orElseThrow().scale();
    return sum / (scale * scale);
  }
}
