package org.modeplan.preprocess.pieces;

import java.util.function.UnaryOperator;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.cash.CashCurve;
import org.modeplan.model.cash.Flows;
import org.modeplan.model.cash.Outlay;

/** The cash of the project as it was given. Added activities have none. */
record LoweredOutlay(Project given, UnaryOperator<Schedule> raise) implements Outlay {
  @Override
  public String name() {
    return "overdraft";
  }

  @Override
  public Direction direction() {
    return Direction.MINIMIZE;
  }

  @Override
  public double value(Project project, Schedule schedule) {
    return CashCurve.of(given, raise.apply(schedule)).overdraftNeeded();
  }

  @Override
  public void ofActivity(Activity activity, Mode mode, int start, Flows.Sink sink) {
    Activity own = given.activity(activity.id()).orElse(null);
    if (own != null) {
      int began = own.started().map(Activity.Started::at).orElse(start);
      Mode asRun = own.asRun(new Schedule.Entry(own.id(), mode.id(), began, mode.finish(start)));
      Flows.ofActivity(given, own, asRun, began, sink);
    }
  }

  @Override
  public void ofCompletion(int completion, Flows.Sink sink) {
    Flows.ofCompletion(given, completion, sink);
  }
}
