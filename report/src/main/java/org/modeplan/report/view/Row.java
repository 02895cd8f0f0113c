package org.modeplan.report.view;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Schedule;
import org.modeplan.report.text.Outline;

/**
 * A line of the outline: an activity, or a group of the rows below it that lie deeper.
 *
 * @param job the activity, or null for a group
 * @param members all activities that the row stands for, by start
 */
record Row(int number, int depth, String name, @Nullable Job job, List<Job> members) {
  /** Each group where its first activity starts, given the jobs by start. */
  static List<Row> outline(List<Job> jobs) {
    List<Row> rows = new ArrayList<>();
    for (Outline<Job> line : Outline.of(jobs, Job::activity)) {
      Job job = line.heading() == null ? line.first() : null;
      String name = line.heading() == null ? line.first().name() : line.heading();
      rows.add(new Row(rows.size(), line.depth(), name, job, line.members()));
    }
    return rows;
  }

  /** A group's has no activity. */
  Schedule.Entry entry(int start, int finish) {
    return new Schedule.Entry(job == null ? "" : job.activity().id(), "", start, finish);
  }

  Schedule.Entry entry() {
    return entry(start(), finish());
  }

  int start() {
    return members.get(0).start();
  }

  int finish() {
    return members.stream().mapToInt(Job::finish).max().orElseThrow();
  }

  boolean isCritical() {
    return members.stream().anyMatch(member -> member.slack().critical());
  }
}
