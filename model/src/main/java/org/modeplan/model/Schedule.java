package org.modeplan.model;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** A mode and a start for each activity, and the completion. {@link ScheduleChecker} judges it. */
public final class Schedule extends Composite {
  /** One activity's place in a schedule, by activity id and mode id. */
  public record Entry(String activity, String mode, int start, int finish) {}

  private final ImmutableList<Entry> entries;
  private final int completion;

  private Schedule(ImmutableList<Entry> entries, int completion) {
    this.entries = entries;
    this.completion = completion;
  }

  public static Builder builder() {
    return new Builder();
  }

  public List<Entry> entries() {
    return entries;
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
    return List.of(entries, completion);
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
              + "\n");
    }
    return text.append("completion: ").append(completion).toString();
  }

  /** Collects a schedule. */
  public static final class Builder {
    private final List<Entry> entries = new ArrayList<>();
    private OptionalInt completion = OptionalInt.empty();

    private Builder() {}

    public Builder add(String activity, String mode, int start, int finish) {
      entries.add(new Entry(activity, mode, start, finish));
      return this;
    }

    /** Sets the completion, which is otherwise the last finish. */
    public Builder completion(int time) {
      completion = OptionalInt.of(time);
      return this;
    }

    public Schedule build() {
      return new Schedule(ImmutableList.copyOf(entries), completion.orElse(latestFinish(entries)));
    }
  }
}
