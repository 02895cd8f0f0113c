package org.modeplan.plans.read;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Note;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Resource;
import org.modeplan.plans.file.ToolPlan;
import org.mpxj.Availability;
import org.mpxj.ResourceAssignment;
import org.mpxj.common.LocalDateTimeHelper;

/** One resource of the file that work holds: its units for each job, and its capacity over time. */
final class Staffing {
  /** Units that no scale up to this makes whole are cut to {@link #FINEST} parts. */
  private static final int LARGEST_EXACT_SCALE = 1000;

  private static final int FINEST = 10_000;
  private static final double TOLERANCE = 1e-4;

  final String id;
  final org.mpxj.Resource resource;
  private final ToolPlan plan;
  private final Map<Job, Double> units = new LinkedHashMap<>();

  private Staffing(String id, org.mpxj.Resource resource, ToolPlan plan) {
    this.id = id;
    this.resource = resource;
    this.plan = plan;
  }

  /** The resources that some work from now on holds. */
  static List<Staffing> of(ToolPlan plan, List<Job> jobs) {
    Map<org.mpxj.Resource, Staffing> all = new LinkedHashMap<>();
    plan.resourcesById()
        .forEach(
            (id, resource) -> {
              if (plan.isHeld(resource)) {
                all.put(resource, new Staffing(id, resource, plan));
              }
            });
    for (Job job : jobs) {
      for (ResourceAssignment assignment : Job.assignments(job.task)) {
        Staffing staffing = all.get(assignment.getResource());
        double units = Job.units(assignment, plan);
        boolean isOver = job.isHistory || (!job.isFinished && assignment.getActualFinish() != null);
        if (staffing != null && units > 0 && job.duration > 0 && !isOver) {
          staffing.units.merge(job, units, Double::sum);
        }
      }
    }
    return all.values().stream().filter(staffing -> !staffing.units.isEmpty()).toList();
  }

  /** The jobs that hold it, with their units as the tool counts them. */
  Map<Job, Double> holders() {
    return Maps.filterKeys(units, job -> !job.isPinned);
  }

  /** Builds the resource, and adds it to the jobs' use. */
  Resource build(Minutes minutes, Calendars calendars, int now) {
    NavigableMap<Integer, Double> available = available(minutes, now);
    int scale = scale(Sets.union(new HashSet<>(units.values()), new HashSet<>(available.values())));
    holders().forEach((job, amount) -> job.use.put(id, Math.max(1, whole(amount, scale))));
    NavigableMap<Integer, Integer> steps =
        new TreeMap<>(Maps.transformValues(available, amount -> whole(amount, scale)));
    Resource.Builder built =
        Resource.builder(id, Resource.Kind.RENEWABLE, Resource.UNLIMITED).scale(scale);
    calendars.sharedBy(resource, List.copyOf(holders().keySet())).ifPresent(built::calendar);
    if (!ToolPlan.isLabour(resource)) {
      plan.notes()
          .add(
              Note.of(
                  "Nonlabor resources have no limit unless ", Remedy.of("capacity"), " gives one"),
              Source.quote(id));
      return built.build();
    }
    raise(steps, minutes, built.build());
    units.forEach((job, amount) -> setAside(steps, job, whole(amount, scale), minutes));
    int last = steps.firstEntry().getValue();
    built.capacity(last);
    for (Map.Entry<Integer, Integer> step : steps.entrySet()) {
      if (step.getValue() != last) {
        last = step.getValue();
        built.change(minutes.timeline.asStart(step.getKey()), last);
      }
    }
    return built.build();
  }

  /** The maximum units from each time on. MPXJ's own maximum is that of the day it runs. */
  private NavigableMap<Integer, Double> available(Minutes minutes, int now) {
    List<Availability> table = new ArrayList<>(resource.getAvailability());
    table.sort(
        Comparator.comparing(
            row -> row.getRange().getStart(), Comparator.nullsFirst(Comparator.naturalOrder())));
    NavigableMap<Integer, Double> steps = new TreeMap<>(Map.of(0, table.isEmpty() ? 1.0 : 0.0));
    for (int i = 0; i < table.size(); i++) {
      Availability row = table.get(i);
      LocalDateTime from = row.getRange().getStart();
      LocalDateTime to = row.getRange().getEnd();
      // Primavera dates a resource's first rate, not its arrival.
      int begins = from == null || (plan.isPrimavera() && i == 0) ? 0 : minutes.at(from);
      steps.tailMap(begins).clear();
      steps.put(
          begins, row.getUnits() == null ? 1 : Math.max(0, row.getUnits().doubleValue()) / 100);
      if (to != null && to.toLocalDate().isBefore(LocalDateTimeHelper.END_DATE_NA.toLocalDate())) {
        // A row ends with its last minute, such as 23:59, or on the hour.
        steps.put(
            Math.max(begins, minutes.at(to.getMinute() % 5 == 0 ? to : to.plusMinutes(1))), 0.0);
      }
    }
    double current = Objects.requireNonNull(steps.floorEntry(now)).getValue();
    steps.headMap(now, true).clear();
    steps.put(0, current);
    return steps;
  }

  private static int scale(Set<Double> amounts) {
    for (int scale = 1; scale <= LARGEST_EXACT_SCALE; scale++) {
      int parts = scale;
      if (amounts.stream()
          .allMatch(amount -> Math.abs(amount * parts - Math.rint(amount * parts)) < TOLERANCE)) {
        return scale;
      }
    }
    return FINEST;
  }

  private static int whole(double amount, int scale) {
    return (int) Math.min(Resource.UNLIMITED / 2.0, amount * scale + TOLERANCE);
  }

  /** Makes room for each task alone: at the highest step, or for good if the file plans it then. */
  private void raise(NavigableMap<Integer, Integer> steps, Minutes minutes, Resource named) {
    int highest = Collections.max(steps.values());
    int need = 0;
    int needAtLast = 0;
    for (Job job : holders().keySet()) {
      int use = job.use.getOrDefault(id, 0);
      need = Math.max(need, use);
      if (!job.isStarted && minutes.of(job.hours).finish(job.at, job.duration) > steps.lastKey()) {
        needAtLast = Math.max(needAtLast, use);
      }
    }
    Map<Integer, Integer> before = Map.copyOf(steps);
    int raised = Math.max(highest, need);
    steps.replaceAll((time, capacity) -> capacity == highest ? raised : capacity);
    steps.merge(steps.lastKey(), needAtLast, Math::max);
    if (!steps.equals(before)) {
      String to =
          raised > highest
              ? named.describe(raised)
              : named.describe(needAtLast) + " from " + minutes.timeline.asStart(steps.lastKey());
      plan.notes()
          .add(
              "A capacity was raised where one task needs more than the maximum",
              Source.quote(id) + " to " + to);
    }
  }

  /** Work that is a fact takes its units off the capacity, so that it is never an error. */
  private static void setAside(
      NavigableMap<Integer, Integer> steps, Job job, int use, Minutes minutes) {
    if (job.isPinned) {
      int finish = Math.min(Project.MAX_TIME, minutes.of(job.hours).finish(job.at, job.duration));
      for (int time : List.of(job.at, finish)) {
        steps.put(time, Objects.requireNonNull(steps.floorEntry(time)).getValue());
      }
      steps.subMap(job.at, finish).replaceAll((time, capacity) -> Math.max(0, capacity - use));
    }
  }
}
