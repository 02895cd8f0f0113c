package org.modeplan.formats.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Activity;
import org.modeplan.model.Discount;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.cash.Terms;
import org.modeplan.model.stock.StockCurve;

/** What a PSPLIB file cannot hold of a project. */
final class PsplibLosses {
  private final Project project;
  private final List<String> found = new ArrayList<>();

  private PsplibLosses(Project project) {
    this.project = project;
  }

  /** Without one of these, the file would allow schedules that the project does not. */
  static void refuseRules(Project project, boolean isSingleMode, Source target) {
    PsplibLosses rules = new PsplibLosses(project);
    int release = project.activities().get(0).release();
    rules.add(project.deadline().isPresent(), "the deadline");
    rules.add(project.now() > release, "a time for now");
    rules.add(project.overdraft().isPresent(), "the overdraft");
    rules.add(!project.limits().isEmpty(), "limits on objectives");
    rules.add(!StockCurve.ids(project).isEmpty(), "deliveries or what tasks give");
    rules.ofResources(it -> !it.givenChanges().isEmpty(), "changes of capacity");
    rules.ofActivities(it -> it.started().isPresent(), "started work");
    rules.ofActivities(it -> it.release() != release, "releases that differ");
    rules.ofActivities(
        PsplibLosses::hasWindow, "a task's deadline, latest start or earliest finish");
    rules.ofActivities(
        it -> !it.links().stream().allMatch(Link::isPlain), "lags or other types of link");
    rules.ofModes(it -> !it.workingTime().isContinuous(), "calendars that pause work");
    rules.ofModes(Mode::isInPieces, "splits or uses for part of a task");
    rules.ofModes(it -> !it.needs().isEmpty(), "needs of skills");
    if (!rules.found.isEmpty()) {
      throw target.error(
          "PSPLIB cannot hold these rules: %s. Remove them, or write .json or .mps.",
          String.join("; ", rules.found));
    }
    rules.ofActivities(it -> isSingleMode && it.modes().size() > 1, "several modes");
    if (!rules.found.isEmpty()) {
      throw target.error("An .sm file cannot hold %s. Write .mm instead.", rules.found.get(0));
    }
  }

  private static boolean hasWindow(Activity activity) {
    return activity.deadline().isPresent()
        || activity.latestStart().isPresent()
        || activity.earliestFinish().isPresent();
  }

  static void noteValues(Project project, boolean keepsIds, Source target) {
    PsplibLosses values = new PsplibLosses(project);
    List<Mode> modes = project.activities().stream().flatMap(it -> it.modes().stream()).toList();
    values.add(!keepsIds, "ids, which became numbers");
    values.add(
        project.name().isPresent()
            || values.any(it -> it.name().isPresent() || !it.group().isEmpty()),
        "names and groups");
    values.add(
        project.start().isPresent() || project.unit().isPresent(), "dates and units of time");
    values.add(
        project.objective().filter(it -> !it.equals("makespan")).isPresent(), "the objective");
    values.add(modes.stream().anyMatch(it -> !it.cash().isZero()), "cash flows");
    values.add(
        project.resources().stream().anyMatch(it -> it.cost() != 0), "the costs of resources");
    values.add(project.overhead() != 0 || !project.bonus().isEmpty(), "the overhead and the bonus");
    values.add(!project.discount().equals(Discount.NONE), "discounting");
    values.add(Terms.isContract(project), "prices, terms of payment and the penalty");
    values.add(project.hasDueDates(), "due dates");
    values.add(values.any(it -> it.baseline().isPresent()), "the baseline");
    values.add(modes.stream().anyMatch(it -> it.estimate().isPresent()), "estimates");
    values.add(project.resources().stream().anyMatch(it -> !it.skills().isEmpty()), "skills");
    values.add(
        !project.attributes().isEmpty()
            || project.resources().stream().anyMatch(it -> !it.attributes().isEmpty())
            || values.any(it -> !it.attributes().isEmpty())
            || modes.stream().anyMatch(it -> !it.attributes().isEmpty()),
        "attributes");
    if (!values.found.isEmpty()) {
      target.warn(
          "PSPLIB has no place for these, so they were left out: %s.",
          String.join("; ", values.found));
    }
  }

  private void add(boolean has, String what) {
    if (has) {
      found.add(what);
    }
  }

  private boolean any(Predicate<Activity> has) {
    return project.activities().stream().anyMatch(has);
  }

  private void ofResources(Predicate<Resource> has, String what) {
    project.resources().stream().filter(has).findFirst().ifPresent(it -> addFor(it.id(), what));
  }

  private void ofActivities(Predicate<Activity> has, String what) {
    project.activities().stream().filter(has).findFirst().ifPresent(it -> addFor(it.id(), what));
  }

  private void ofModes(Predicate<Mode> has, String what) {
    ofActivities(activity -> activity.modes().stream().anyMatch(has), what);
  }

  private void addFor(String id, String what) {
    found.add(what + ", as " + Source.quote(id) + " has");
  }
}
