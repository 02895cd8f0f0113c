package org.modeplan.report.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Valuation;

/** An activity as it is scheduled. */
record Job(Activity activity, Mode mode, int start, int finish, double share) {
  /** By start and then finish, so each comes after its predecessors. */
  static List<Job> inOrder(Project project, Schedule schedule, Valuation valuation) {
    Map<String, Schedule.Entry> entries = new HashMap<>();
    schedule.entries().forEach(entry -> entries.put(entry.activity(), entry));
    List<Job> jobs = new ArrayList<>();
    for (Activity activity : project.precedenceOrder()) {
      Schedule.Entry entry = requireNonNull(entries.get(activity.id()));
      Mode mode = activity.mode(entry.mode()).orElseThrow();
      jobs.add(new Job(activity, mode, entry.start(), entry.finish(), valuation.share(entry)));
    }
    jobs.sort(Comparator.comparingInt(Job::start).thenComparingInt(Job::finish));
    return jobs;
  }

  String name() {
    return activity.name().filter(name -> !name.isBlank()).orElse(activity.id());
  }

  /** The mode's id, unless it is the only one and has no name of its own. */
  String modeLabel() {
    return activity.modes().size() == 1 && mode.id().equals("1") ? "" : mode.id();
  }

  boolean isLate() {
    return finish > activity.due().orElse(finish);
  }

  /** The due date and how it is met, or nothing. */
  String due() {
    if (activity.due().isEmpty()) {
      return "";
    }
    int due = activity.due().getAsInt();
    String distance = Numbers.whole(Math.abs(finish - due)) + (isLate() ? " late" : " early");
    return Numbers.whole(due) + " (" + (finish == due ? "on time" : distance) + ")";
  }

  String uses() {
    return mode.use().entrySet().stream()
        .filter(use -> use.getValue() > 0)
        .map(use -> Numbers.whole(use.getValue()) + " " + use.getKey())
        .collect(Collectors.joining(", "));
  }

  String after() {
    return String.join(", ", activity.predecessors());
  }

  /** Everything about it, a line each. */
  String details() {
    List<String> lines = new ArrayList<>();
    lines.add(name().equals(activity.id()) ? name() : name() + " (" + activity.id() + ")");
    addLine(lines, "Mode: ", modeLabel());
    lines.add(
        "From "
            + Numbers.whole(start)
            + " to "
            + Numbers.whole(finish)
            + ", "
            + Numbers.count(mode.duration(), "period", "periods"));
    addLine(lines, "After: ", after());
    addLine(lines, "Uses: ", uses());
    addLine(lines, "Release: ", activity.release() > 0 ? Numbers.whole(activity.release()) : "");
    addLine(lines, "Due: ", due());
    activity.deadline().ifPresent(time -> lines.add("Deadline: " + Numbers.whole(time)));
    addLine(lines, "Share of the value: ", share == 0 ? "" : Numbers.amount(share));
    return String.join("\n", lines);
  }

  private static void addLine(List<String> lines, String label, String text) {
    if (!text.isEmpty()) {
      lines.add(label + text);
    }
  }
}
