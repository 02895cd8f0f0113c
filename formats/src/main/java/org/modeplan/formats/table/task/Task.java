package org.modeplan.formats.table.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Place;
import org.modeplan.model.Time;

/** The rows of one task, and what has been made of them so far. */
final class Task {
  /** What the rows turn out to be. */
  enum Kind {
    WORK,
    SUMMARY,
    /** Inactive, a total or a note. */
    NO_WORK
  }

  /** A link into this task, whose lags are still text. */
  record Tie(
      Task predecessor,
      Link.Type type,
      @Nullable Cell lag,
      @Nullable Cell maxLag,
      @Nullable String calendar,
      Cell cell) {}

  private static final int DEEPEST = 64;

  final String id;

  /** One for each mode. A plan's task that the table does not mention has none. */
  final List<Row> rows = new ArrayList<>();

  /** Rows that repeat the task only to give another link. */
  final List<Row> linkRows = new ArrayList<>();

  final List<Tie> ties = new ArrayList<>();

  final List<Task> successors = new ArrayList<>();
  final List<Task> children = new ArrayList<>();
  Kind kind = Kind.WORK;
  String name;
  @Nullable Task parent;
  List<String> group = List.of();
  @Nullable Time plannedStart;
  @Nullable Time plannedFinish;

  /** The plan's own task, when the table is laid over one. */
  @Nullable Activity base;

  Task(String id) {
    this.id = id;
    name = id;
  }

  Row row() {
    return rows.get(0);
  }

  Place place() {
    return rows.isEmpty() ? Place.NONE : row().place();
  }

  void follow(Tie tie) {
    ties.add(tie);
    tie.predecessor.successors.add(this);
  }

  boolean isWork() {
    return kind == Kind.WORK && !rows.isEmpty();
  }

  /** Whether it lies under a summary, however deep. A circular outline is refused later. */
  boolean isWithin(Task summary) {
    return ancestors().anyMatch(summary::equals);
  }

  Stream<Task> ancestors() {
    return Stream.iterate(parent, Objects::nonNull, task -> task.parent).limit(DEEPEST);
  }

  boolean isLinked() {
    return !successors.isEmpty() || !ties.isEmpty();
  }
}
