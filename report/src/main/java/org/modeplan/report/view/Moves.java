package org.modeplan.report.view;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.model.Violation;
import org.modeplan.model.baseline.Baselines;
import org.modeplan.report.text.ChangeText;
import org.modeplan.report.text.Numbers;
import org.modeplan.search.baseline.Change;
import org.modeplan.search.baseline.Changes;

/** How a plan differs from its baseline, if it has one. */
final class Moves {
  /** So many broken rules are listed; the rest are counted. */
  private static final int MOST_RULES = 200;

  /** The rows say which activities moved, how far and why. */
  record Section(List<String> sentences, String brokenHeading, List<String> broken) {}

  /** Without entries, where there is none. */
  final Schedule baseline;

  private final Plan plan;
  private final Clock clock;
  private final Optional<Changes> changes;

  Moves(Plan plan) {
    this.plan = plan;
    clock = plan.clock;
    Schedule given = plan.subject.baseline;
    changes =
        given == null
            ? Changes.of(plan.subject.project, plan.schedule)
            : Changes.against(given, plan.subject.project, plan.subject.result);
    baseline =
        given != null ? given : changes.map(Changes::baseline).orElse(Schedule.builder().build());
  }

  private Optional<Change> of(Job job) {
    return changes.flatMap(all -> all.find(job.id()));
  }

  /** From the first start to the last finish that the baseline has for these, if either differs. */
  Optional<Schedule.Entry> before(List<Job> jobs) {
    List<Change> all = jobs.stream().flatMap(job -> of(job).stream()).toList();
    if (all.stream().allMatch(it -> it.movedBy() == 0 && it.finishBy() == 0)) {
      return Optional.empty();
    }
    int start = all.stream().mapToInt(Change::baselineStart).min().orElseThrow();
    int finish = all.stream().mapToInt(Change::baselineFinish).max().orElseThrow();
    return Optional.of(
        new Schedule.Entry(jobs.size() == 1 ? jobs.get(0).id() : "", "", start, finish));
  }

  /** Later is positive. Null if it has not moved; work that has started never has. */
  @Nullable Double distance(Job job) {
    return of(job)
        .filter(Change::isMoved)
        .map(it -> plan.project.span(job.start()) - plan.project.span(it.baselineStart()))
        .orElse(null);
  }

  /** Empty if it has not moved. */
  String describe(Job job) {
    return of(job)
        .filter(Change::isMoved)
        .map(
            it ->
                it.movedBy() == 0
                    ? "to another mode"
                    : clock.shift(it.baselineStart(), job.start()))
        .orElse("");
  }

  String why(Job job) {
    return of(job).map(it -> text().why(it)).orElse("");
  }

  private ChangeText text() {
    return new ChangeText(plan.project, changes.orElseThrow(), plan.names::of);
  }

  /** Also adds its figures. Null without a baseline. */
  @Nullable Section section(List<Verdict.Figure> figures) {
    if (changes.isEmpty()) {
      return null;
    }
    List<String> broken = brokenRules();
    String breaks = "breaks " + Numbers.count(broken.size(), "rule", "rules");
    int completion = plan.schedule.completion();
    figures.add(
        new Verdict.Figure(
            "Against the baseline",
            completion == baseline.completion()
                ? "Same finish"
                : clock.shift(baseline.completion(), completion),
            "it ends "
                + (clock.isDated() ? "on " : "at ")
                + clock.completion(baseline)
                + (broken.isEmpty() ? "" : "\nand " + breaks),
            "changes"));
    figures.add(moved(changes.get()));
    return new Section(
        text().sentences(),
        "The baseline "
            + breaks
            + (broken.size() > MOST_RULES ? "; these are the first " + MOST_RULES : ""),
        plan.names.in(broken.subList(0, Math.min(broken.size(), MOST_RULES))));
  }

  /** That it lacks the activities that are new since then, or names nobody, is no fault of it. */
  private List<String> brokenRules() {
    Schedule judged =
        plan.subject.baseline == null ? Baselines.asSchedule(plan.subject.project) : baseline;
    return ScheduleChecker.check(plan.subject.project, judged).stream()
        .filter(it -> it.rule() != Violation.Rule.LISTING && it.rule() != Violation.Rule.NEEDS)
        .map(Violation::sentence)
        .toList();
  }

  private Verdict.Figure moved(Changes all) {
    long later = all.all().stream().filter(it -> it.isMoved() && it.movedBy() > 0).count();
    long open = plan.jobs.stream().filter(job -> !job.hasStarted()).count();
    return new Verdict.Figure(
        "Moved",
        Numbers.whole(all.moved()) + " of " + Numbers.whole(open),
        (open < plan.jobs.size() ? "activities yet to start" : "activities")
            + (all.moved() == 0 ? "" : "\n" + Numbers.whole(later) + " of them later"),
        all.moved() == 0 ? "" : "moved");
  }
}
