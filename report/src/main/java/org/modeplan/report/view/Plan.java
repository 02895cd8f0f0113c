package org.modeplan.report.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.Slack;
import org.modeplan.model.WorkCalendar;
import org.modeplan.model.roster.Roster;
import org.modeplan.model.stock.StockCurve;
import org.modeplan.report.text.Outline;

/** A schedule, indexed in the ways that the parts of a view ask about it. */
final class Plan {
  final Subject subject;

  /** Those who were picked for a need are part of its mode's use here. */
  final Project project;

  final Roster roster;
  final Schedule schedule;
  final Clock clock;
  final Names names;

  /** By start, then finish, then precedence. */
  final List<Job> jobs = new ArrayList<>();

  /** The rows of the Gantt chart: the jobs in the window, under their groups. */
  final List<Outline<Job>> outline;

  /** By resource id, in the project's order. */
  final Map<String, Load> loads = new LinkedHashMap<>();

  final Map<String, Stock> stocks = new LinkedHashMap<>();

  private final Map<String, Job> jobsById = new HashMap<>();
  private final Map<String, Integer> rows = new HashMap<>();
  private final Map<String, Set<String>> maximumLagsFrom = new HashMap<>();

  Plan(Subject subject, Schedule schedule, Names names) {
    this.subject = subject;
    this.schedule = schedule;
    this.names = names;
    project = subject.project.staffedAs(schedule);
    roster = Roster.of(subject.project, schedule);
    clock = new Clock(project);
    List<Slack> floats = subject.result.floats();
    for (int place = 0; place < floats.size(); place++) {
      Schedule.Entry entry = schedule.entries().get(place);
      Activity activity = project.activity(entry.activity()).orElseThrow();
      jobsById.put(
          activity.id(), new Job(activity, activity.asRun(entry), entry, floats.get(place)));
    }
    project.precedenceOrder().forEach(activity -> jobs.add(job(activity.id())));
    jobs.sort(Comparator.comparingInt(Job::start).thenComparingInt(Job::finish));
    for (Job job : jobs) {
      for (Link link : job.activity().links()) {
        if (link.maxLag().isPresent()) {
          maximumLagsFrom
              .computeIfAbsent(link.predecessor(), id -> new LinkedHashSet<>())
              .add(job.id());
        }
      }
    }
    outline =
        Outline.of(
            jobs.stream().filter(job -> shows(job.start(), job.finish())).toList(), Job::activity);
    for (int row = 0; row < outline.size(); row++) {
      if (outline.get(row).heading() == null) {
        rows.put(outline.get(row).first().id(), row);
      }
    }
    for (Resource resource : project.resources()) {
      if (resource.isRenewable()) {
        loads.put(resource.id(), new Load(resource, jobs));
      }
    }
    for (StockCurve curve : StockCurve.all(project, schedule)) {
      stocks.put(curve.resource().id(), new Stock(curve, jobs));
    }
  }

  Job job(String id) {
    return requireNonNull(jobsById.get(id));
  }

  /** The jobs that follow one within a maximum lag. */
  List<Job> closeBehind(Job job) {
    return maximumLagsFrom.getOrDefault(job.id(), Set.of()).stream().map(this::job).toList();
  }

  /** An activity's row; -1 if the window leaves it out. */
  int row(String id) {
    return rows.getOrDefault(id, -1);
  }

  /** The id of the calendar that counts where none is named, if the project has any. */
  List<String> usualCalendar() {
    return project.calendars().stream().limit(1).map(WorkCalendar::id).toList();
  }

  boolean shows(int start, int finish) {
    return subject.window == null || subject.window.meets(start, finish);
  }

  String listed(List<Job> some) {
    return Names.listed(some.stream().map(job -> names.of(job.activity())).toList());
  }
}
