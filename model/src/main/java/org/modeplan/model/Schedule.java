package org.modeplan.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** A mode and a start for each activity, and the completion. {@link ScheduleChecker} judges it. */
public final class Schedule extends Composite {
  /** One activity's place in a schedule, by activity id and mode id. */
  public record Entry(String activity, String mode, int start, int finish) {}

  private final ImmutableList<Entry> entries;
  private final int completion;
  private final Map<String, Map<String, Map<String, Integer>>> teams;

  private Schedule(Builder builder) {
    entries = ImmutableList.copyOf(builder.entries);
    completion = builder.completion.orElse(latestFinish(entries));
    teams = builder.teams.isEmpty() ? Map.of() : ImmutableMap.copyOf(builder.teams);
  }

  public static Builder builder() {
    return new Builder();
  }

  public List<Entry> entries() {
    return entries;
  }

  /**
   * Who fills an activity's needs: by skill, how many whole people of each resource. Empty if
   * nobody does. {@link Project#asRun} gives the mode with them in its use.
   */
  public Map<String, Map<String, Integer>> assigned(String activity) {
    return teams.getOrDefault(activity, Map.of());
  }

  /** The hand-over. It is later than the last finish only when waiting pays. */
  public int completion() {
    return completion;
  }

  public int lastFinish() {
    return latestFinish(entries);
  }

  private static int latestFinish(List<Entry> entries) {
    int last = 0;
    for (Entry entry : entries) {
      last = Math.max(last, entry.finish());
    }
    return last;
  }

  @Override
  List<?> parts() {
    return List.of(entries, completion, teams);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Entry entry : entries) {
      text.append(
          entry.activity()
              + " ("
              + entry.mode()
              + "): "
              + entry.start()
              + " to "
              + entry.finish()
              + (teams.containsKey(entry.activity()) ? " " + assigned(entry.activity()) : "")
              + "\n");
    }
    return text.append("completion: ").append(completion).toString();
  }

  /** Collects a schedule. */
  public static final class Builder {
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Map<String, Map<String, Integer>>> teams = new HashMap<>();
    private OptionalInt completion = OptionalInt.empty();

    private Builder() {}

    public Builder add(String activity, String mode, int start, int finish) {
      entries.add(new Entry(activity, mode, start, finish));
      return this;
    }

    /** Replaces those who fill an activity's needs; see {@link Schedule#assigned}. */
    public Builder assign(String activity, Map<String, Map<String, Integer>> assigned) {
      Map<String, Map<String, Integer>> team = Staffing.copyOf(assigned);
      if (team.isEmpty()) {
        teams.remove(activity);
      } else {
        teams.put(activity, team);
      }
      return this;
    }

    /** Sets the completion, which is otherwise the last finish. */
    public Builder completion(int time) {
      completion = OptionalInt.of(time);
      return this;
    }

    public Schedule build() {
      return new Schedule(this);
    }
  }
}
