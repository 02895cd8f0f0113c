package org.modeplan.report.view;

import java.util.ArrayList;
import java.util.List;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Schedule;
import org.modeplan.model.Slack;
import org.modeplan.model.Stretch;
import org.modeplan.model.WorkingTime;

/** An activity as it is scheduled. */
record Job(Activity activity, Mode mode, Schedule.Entry entry, Slack slack) {
  /** Periods that are worked one after another. */
  record Run(int from, int to) {}

  String id() {
    return activity.id();
  }

  int start() {
    return entry.start();
  }

  int finish() {
    return entry.finish();
  }

  /** Of the whole job, between its splits and its calendars' pauses. */
  List<Run> runs() {
    return mode.stretches().stream().flatMap(stretch -> runs(stretch).stream()).toList();
  }

  List<Run> runs(Stretch stretch) {
    WorkingTime time = mode.workingTime();
    int start = stretch.start(mode, start());
    int finish = time.finish(start, stretch.length());
    List<Run> runs = new ArrayList<>();
    for (int from = time.nextWorked(start); from < finish; ) {
      int to = finish - start == stretch.length() ? finish : time.nextPause(from, finish);
      runs.add(new Run(from, to));
      from = to == finish ? to : time.nextWorked(to);
    }
    return runs;
  }

  /** The last period before a time that its calendars work; -1 if there is none. */
  int periodBefore(int time) {
    int worked = mode.workingTime().workedBefore(time);
    return worked == 0 ? -1 : mode.workingTime().period(worked - 1);
  }

  /** The mode's id, unless it is the only one and has no name of its own. */
  String modeLabel() {
    return activity.modes().size() == 1 && mode.id().equals("1") ? "" : mode.id();
  }

  boolean hasStarted() {
    return activity.started().isPresent();
  }

  boolean isLate() {
    return finish() > activity.due().orElse(finish());
  }
}
