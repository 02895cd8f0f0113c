package org.modeplan.model.cash;

import org.modeplan.model.Cash;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Stretch;
import org.modeplan.model.WorkingTime;

/**
 * Says when the cash of a schedule falls; a subclass adds it up. Each entry keeps a mode's own
 * {@code cash}, which is positive if received, apart from the {@code cost} of resources and time.
 */
public abstract class CashBook {
  protected abstract void once(int time, double cash, double cost);

  /** At the end of each of so many periods worked from a start. */
  protected abstract void eachPeriod(
      WorkingTime time, int start, int periods, double cash, double cost);

  public final void book(Mode mode, int start) {
    Cash cash = mode.cash();
    once(start, cash.start(), mode.resourceCostAtStart());
    once(mode.finish(start), cash.end(), 0);
    WorkingTime time = mode.workingTime();
    double steady = cash.isUniform() ? cash.inPeriod(1) : 0;
    if (mode.isInPieces()) {
      for (Stretch stretch : mode.stretches()) {
        eachPeriod(
            time,
            stretch.start(mode, start),
            stretch.length(),
            steady,
            mode.resourceCostPerPeriod(stretch));
      }
    } else {
      eachPeriod(time, start, mode.duration(), steady, mode.resourceCostPerPeriod());
    }
    if (!cash.isUniform()) {
      for (int k = 1; k <= mode.duration(); k++) {
        once(mode.workedPeriod(start, k) + 1, cash.inPeriod(k), 0);
      }
    }
  }

  public final void bookCompletion(Project project, int completion) {
    once(completion, project.bonusAt(completion), 0);
    WorkingTime time = project.overheadTime();
    eachPeriod(time, 0, time.workedBefore(completion), 0, project.overhead());
  }
}
