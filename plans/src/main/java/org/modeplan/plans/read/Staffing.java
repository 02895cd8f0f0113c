package org.modeplan.plans.read;

import com.google.common.collect.Maps;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import java.util.ArrayList;
import java.util.Collections;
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
import org.modeplan.model.PartUse;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Resource;
import org.modeplan.plans.file.ToolPlan;
import org.mpxj.ResourceAssignment;
import org.mpxj.common.NumberHelper;

/** One resource of the file that work holds: its units for each job, and its capacity over time. */
final class Staffing {
  /** Units that no scale up to this makes whole are cut to {@link #FINEST} parts. */
  private static final int LARGEST_EXACT_SCALE = 1000;

  private static final int FINEST = 10_000;
  private static final double TOLERANCE = 1e-4;

  static final String RAISED = "A capacity was raised where one task needs more than the maximum";

  final String id;
  final org.mpxj.Resource resource;
  private final ToolPlan plan;

  /** By job, the units that it holds from each minute of its work on. */
  private final Map<Job, NavigableMap<Integer, Double>> profiles = new LinkedHashMap<>();

  /** The most of each profile. */
  private final Map<Job, Double> units =
      Maps.transformValues(profiles, profile -> Collections.max(profile.values()));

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
          staffing.add(job, assignment, units);
        }
      }
    }
    return all.values().stream().filter(staffing -> !staffing.units.isEmpty()).toList();
  }

  private void add(Job job, ResourceAssignment assignment, double amount) {
    RangeSet<Integer> held = job.partial.get(assignment);
    for (Range<Integer> range :
        held == null ? Set.of(Range.closedOpen(0, job.span)) : held.asRanges()) {
      int from = Math.min(job.duration, job.workedWithin(range.lowerEndpoint()));
      int to = Math.min(job.duration, job.workedWithin(range.upperEndpoint()));
      if (from < to) {
        NavigableMap<Integer, Double> profile =
            profiles.computeIfAbsent(job, key -> new TreeMap<>(Map.of(0, 0.0)));
        for (int minute : List.of(from, to)) {
          profile.put(minute, Objects.requireNonNull(profile.floorEntry(minute)).getValue());
        }
        profile.subMap(from, to).replaceAll((minute, others) -> others + amount);
      }
    }
  }

  /** The minutes that a job holds it, each counted with its units. */
  double work(Job job) {
    NavigableMap<Integer, Double> profile = Objects.requireNonNull(profiles.get(job));
    double work = 0;
    for (Map.Entry<Integer, Double> step : profile.headMap(profile.lastKey()).entrySet()) {
      work += step.getValue() * (profile.higherKey(step.getKey()) - step.getKey());
    }
    return work;
  }

  private void addUse(Job job, int scale) {
    NavigableMap<Integer, Double> profile = Objects.requireNonNull(profiles.get(job));
    List<PartUse> parts = new ArrayList<>();
    int from = 0;
    int held = 0;
    for (Map.Entry<Integer, Double> step : profile.entrySet()) {
      int next = step.getValue() == 0 ? 0 : Math.max(1, whole(step.getValue(), scale));
      if (next != held) {
        if (held > 0) {
          parts.add(new PartUse(id, from, step.getKey(), held));
          job.use.merge(id, held, Math::max);
        }
        from = step.getKey();
        held = next;
      }
    }
    if (parts.get(0).to() - parts.get(0).from() < job.duration) {
      job.parts.addAll(parts);
    }
  }

  /** The jobs that hold it, with their highest units as the tool counts them. */
  Map<Job, Double> holders() {
    return Maps.filterKeys(units, job -> !job.isPinned);
  }

  /** Builds the resource, and adds it to the jobs' use. */
  Resource build(Minutes minutes, Calendars calendars, int now) {
    NavigableMap<Integer, Double> available = new MaximumUnits(plan, this, minutes).from(now);
    Set<Double> amounts = new HashSet<>(available.values());
    profiles.values().forEach(profile -> amounts.addAll(profile.values()));
    int scale = scale(amounts);
    holders().keySet().forEach(job -> addUse(job, scale));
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
    if (resource.getRole()
        && resource.getAvailability().stream()
            .allMatch(row -> NumberHelper.getDouble(row.getUnits()) == 0)) {
      plan.notes()
          .add(
              Note.of(
                  "Roles without a limit in the file have none unless ",
                  Remedy.of("capacity"),
                  " gives one"),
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
      if (!job.isStarted && minutes.of(job.hours).finish(job.at, job.span) > steps.lastKey()) {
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
      plan.notes().add(RAISED, Source.quote(id) + " to " + to);
    }
  }

  /** Work that is a fact takes its units off the capacity, so that it is never an error. */
  private static void setAside(
      NavigableMap<Integer, Integer> steps, Job job, int use, Minutes minutes) {
    if (job.isPinned) {
      int finish = Math.min(Project.MAX_TIME, minutes.of(job.hours).finish(job.at, job.span));
      for (int time : List.of(job.at, finish)) {
        steps.put(time, Objects.requireNonNull(steps.floorEntry(time)).getValue());
      }
      steps.subMap(job.at, finish).replaceAll((time, capacity) -> Math.max(0, capacity - use));
    }
  }
}
