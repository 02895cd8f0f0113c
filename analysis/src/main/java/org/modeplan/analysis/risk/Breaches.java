package org.modeplan.analysis.risk;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modeplan.analysis.Forecast.Breach;

/** Counts the runs that break a rule which a run does not enforce. */
final class Breaches {
  private final Map<Breach, int[]> counts = new EnumMap<>(Breach.class);

  private final Playbook book;
  private final Step[] dated;
  private final Tie[] lags;

  Breaches(Playbook book) {
    this.book = book;
    dated =
        Arrays.stream(book.steps)
            .filter(step -> !step.hasStarted)
            .filter(
                step ->
                    step.activity.deadline().isPresent() || step.activity.latestStart().isPresent())
            .toArray(Step[]::new);
    lags = book.maximumLags.toArray(new Tie[0]);
  }

  /** Those that the project states, and so are worth telling even if no run breaks them. */
  Set<Breach> stated() {
    Set<Breach> stated = EnumSet.noneOf(Breach.class);
    book.project.deadline().ifPresent(deadline -> stated.add(Breach.DEADLINE));
    book.project.overdraft().ifPresent(limit -> stated.add(Breach.OVERDRAFT));
    if (dated.length > 0) {
      stated.add(Breach.TASK_DATES);
    }
    if (lags.length > 0) {
      stated.add(Breach.LAGS);
    }
    return stated;
  }

  void count(Run run, @Nullable Accounts accounts) {
    count(Breach.DEADLINE, run.completion > book.project.deadline().orElse(Integer.MAX_VALUE));
    boolean isLate = false;
    for (Step step : dated) {
      isLate |=
          run.finishes[step.number] > step.activity.deadline().orElse(Integer.MAX_VALUE)
              || run.starts[step.number] > step.activity.latestStart().orElse(Integer.MAX_VALUE);
    }
    count(Breach.TASK_DATES, isLate);
    boolean isApart = run.isUnsettled;
    for (Tie lag : lags) {
      isApart |=
          lag.exceedsMaximum(run.endOf(lag), (lag.toFinish ? run.finishes : run.starts)[lag.to]);
    }
    count(Breach.LAGS, isApart);
    count(Breach.CAPACITY, run.isOverbooked());
    if (accounts != null && book.project.overdraft().isPresent()) {
      count(Breach.OVERDRAFT, accounts.overdraws(run, book.project.overdraft().getAsDouble()));
    }
  }

  private void count(Breach breach, boolean isBroken) {
    if (isBroken) {
      counts.computeIfAbsent(breach, first -> new int[1])[0]++;
    }
  }

  int of(Breach breach) {
    return counts.getOrDefault(breach, new int[1])[0];
  }
}
