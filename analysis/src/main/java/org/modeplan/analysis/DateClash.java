package org.modeplan.analysis;

import java.util.ArrayList;
import java.util.List;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.cash.Money;
import org.modeplan.preprocess.UnsuitableProjectException;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;

/**
 * A few latest dates and capacities that cannot hold together. Rules are dropped, half of them at a
 * time, for as long as the rest is proved infeasible, so what is left clashes however early the
 * time runs out.
 */
final class DateClash {
  /** This gets one such part of the time; the rest is for cures. */
  private static final int SHARES = 3;

  /** One solve gets at most one such part of that. */
  private static final int PROBES = 8;

  private final Project project;
  private final Solver solver;
  private final Allowance allowance;
  private final long nanos;
  private final long began = System.nanoTime();
  private final List<LatestDate> dates;
  private final List<LatestDate> droppedDates = new ArrayList<>();
  private final List<Resource> lifted = new ArrayList<>();

  DateClash(Project project, Solver solver, Allowance allowance) {
    this.project = project;
    this.solver = solver.withObjective(Measure.none());
    this.allowance = allowance;
    nanos = allowance.share(SHARES);
    dates = LatestDate.all(project);
  }

  /** Whether the infeasible project is seen to have a schedule without its activities' dates. */
  boolean datesAreAtFault() {
    return !dates.isEmpty()
        && status(LatestDate.without(project, dates), nanos / 2) == Status.OPTIMAL;
  }

  /** Names the rules. Ask it only if {@link #datesAreAtFault}. */
  String cause() {
    drop(dates, droppedDates);
    drop(project.resources(), lifted);
    Wording wording = new Wording(project);
    List<String> rules = new ArrayList<>();
    for (LatestDate date : dates) {
      if (!droppedDates.contains(date)) {
        rules.add(date.name(wording) + ", " + date.given(wording));
      }
    }
    for (Resource resource : project.resources()) {
      if (!lifted.contains(resource)) {
        String amount =
            resource.changes().isEmpty() ? ", " + resource.describe(resource.capacity()) : "";
        rules.add("the capacity of " + resource.id() + amount);
      }
    }
    project
        .givenDeadline()
        .ifPresent(time -> rules.add("the project's deadline, " + wording.given(time)));
    project.overdraft().ifPresent(limit -> rules.add("the overdraft, " + Money.text(limit)));
    project.limits().forEach(limit -> rules.add(limit.toString()));
    return "With the links and the earliest dates, these cannot all hold: "
        + Wording.abridged(rules, "; ")
        + ".";
  }

  private <T> void drop(List<T> rules, List<T> dropped) {
    if (rules.isEmpty() || allowance.isSpent() || System.nanoTime() - began > nanos) {
      return;
    }
    dropped.addAll(rules);
    List<Resource> resources = new ArrayList<>(project.resources());
    resources.replaceAll(it -> lifted.contains(it) ? it.unlimited() : it);
    Project.Builder rest = LatestDate.without(project, droppedDates).resources(resources);
    if (status(rest, nanos / PROBES) != Status.INFEASIBLE) {
      dropped.subList(dropped.size() - rules.size(), dropped.size()).clear();
      if (rules.size() > 1) {
        drop(rules.subList(0, rules.size() / 2), dropped);
        drop(rules.subList(rules.size() / 2, rules.size()), dropped);
      }
    }
  }

  private Status status(Project.Builder variant, long most) {
    try {
      return allowance.solve(solver, variant.build(), most).status();
    } catch (UnsuitableProjectException pastALimit) {
      return Status.UNKNOWN;
    }
  }
}
