package org.modeplan.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.modeplan.analysis.Cure.Kind;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.stock.StockCurve;
import org.modeplan.network.LinkOrder;

/**
 * One number of a project that can be loosened. Moving it further never takes a schedule away.
 *
 * @param subject the id of the resource or the activity, or nothing for the project's deadline
 * @param link the subject's link, if it is a lag that moves
 * @param given the number as the project has it
 * @param reach the largest move that could make a difference
 * @param detail the time of a further delivery, or the place of one that moves among those given
 */
record Lever(
    Project project,
    Kind kind,
    String subject,
    @Nullable Link link,
    int given,
    int reach,
    int detail) {
  Lever(Project project, Kind kind, String subject, @Nullable Link link, int given, int reach) {
    this(project, kind, subject, link, given, reach, 0);
  }

  /** Every lever that can move: those of the whole project, then dates, then lags. */
  static List<Lever> all(Project project) {
    List<Lever> levers = new ArrayList<>();
    addLater(levers, project, Kind.DEADLINE, "", project.deadline());
    Set<String> stocks = StockCurve.ids(project);
    for (Resource resource : project.resources()) {
      if (stocks.contains(resource.id())) {
        levers.addAll(Deliveries.levers(project, resource));
        continue;
      }
      int least =
          resource.changes().stream()
              .mapToInt(Resource.Change::capacity)
              .reduce(resource.capacity(), Math::min);
      int reach = (int) Math.min(resource.mostUseIn(project), Resource.UNLIMITED) - least;
      levers.add(
          new Lever(project, Kind.CAPACITY, resource.id(), null, resource.capacity(), reach));
    }
    List<Activity> open =
        project.activities().stream()
            .filter(it -> it.started().isEmpty() || it.retainsLogic())
            .toList();
    for (Activity activity : open) {
      addLater(levers, project, Kind.ACTIVITY_DEADLINE, activity.id(), activity.deadline());
      addLater(levers, project, Kind.LATEST_START, activity.id(), activity.latestStart());
    }
    for (Activity activity : open) {
      int release = activity.release();
      int finish = activity.earliestFinish().orElse(0);
      String id = activity.id();
      levers.add(new Lever(project, Kind.RELEASE, id, null, release, release - project.now()));
      levers.add(new Lever(project, Kind.EARLIEST_FINISH, id, null, finish, finish));
    }
    addLags(levers, project, open);
    levers.removeIf(lever -> lever.reach <= 0);
    return levers;
  }

  private static void addLater(
      List<Lever> levers, Project project, Kind kind, String subject, OptionalInt limit) {
    limit.ifPresent(
        time -> levers.add(new Lever(project, kind, subject, null, time, Project.MAX_TIME - time)));
  }

  /** A lag turns into a lead only on a cycle, where it stands for a maximum lag. */
  private static void addLags(List<Lever> levers, Project project, List<Activity> open) {
    Map<String, Integer> components = LinkOrder.components(open);
    List<Lever> minimums = new ArrayList<>();
    for (Activity activity : open) {
      String id = activity.id();
      for (Link link : activity.links()) {
        boolean cyclic = Objects.equals(components.get(id), components.get(link.predecessor()));
        int reach = link.lag();
        if (link.maxLag().isPresent()) {
          int most = link.maxLag().getAsInt();
          levers.add(new Lever(project, Kind.MAXIMUM_LAG, id, link, most, Project.MAX_TIME - most));
        } else if (cyclic && !link.isPlain()) {
          reach += Project.MAX_TIME;
        }
        minimums.add(new Lever(project, Kind.LAG, id, link, link.lag(), reach));
      }
    }
    levers.addAll(minimums);
  }

  /** The same lever, tried no further than this. */
  Lever within(int most) {
    return new Lever(project, kind, subject, link, given, Math.min(reach, most));
  }

  /** The number after a move. */
  int setting(int amount) {
    return kind == Kind.RELEASE
            || kind == Kind.EARLIEST_FINISH
            || kind == Kind.LAG
            || kind == Kind.DELIVERY_DATE
        ? given - amount
        : raised(given, amount);
  }

  private static int raised(int number, int amount) {
    return (int) Math.min(Integer.MAX_VALUE, (long) number + amount);
  }

  Project moved(int amount) {
    int setting = setting(amount);
    Project.Builder changed = project.toBuilder();
    return (switch (kind) {
          case DEADLINE -> changed.deadline(setting);
          case CAPACITY -> changed.resources(resourcesRaisedBy(amount));
          case DELIVERY, DELIVERY_DATE -> Deliveries.moved(this, setting).toBuilder();
          case ACTIVITY_DEADLINE -> changed.activities(with(it -> it.deadline(setting)));
          case RELEASE -> changed.activities(with(it -> it.release(setting)));
          case LATEST_START -> changed.activities(with(it -> it.latestStart(setting)));
          case EARLIEST_FINISH -> changed.activities(with(it -> it.earliestFinish(setting)));
          case LAG, MAXIMUM_LAG -> changed.activities(with(it -> it.links(linksWith(setting))));
        })
        .build();
  }

  /** What to minimise to find the least move, where a sum says it. The others are bisected. */
  Optional<Measure> measure() {
    return switch (kind) {
      case DEADLINE -> Optional.of(Measure.completion());
      // Started work may overspend a budget that nothing else draws on.
      case CAPACITY ->
          project.resource(subject).orElseThrow().isRenewable()
                  || project.activities().stream().anyMatch(it -> it.started().isPresent())
              ? Optional.empty()
              : Optional.of(Measure.totalUse(subject));
      case DELIVERY, DELIVERY_DATE -> Optional.empty();
      // Among thousands, a search for one activity's best time hardly moves it; a window does.
      case ACTIVITY_DEADLINE, RELEASE, LATEST_START, EARLIEST_FINISH, LAG, MAXIMUM_LAG ->
          Optional.empty();
    };
  }

  /** The move that a value of the measure stands for. */
  int amountFor(double value) {
    int amount = (int) Math.ceil(value - given);
    return kind == Kind.CAPACITY ? Math.min(amount, reach) : amount;
  }

  private List<Resource> resourcesRaisedBy(int amount) {
    Resource old = project.resource(subject).orElseThrow();
    Resource raised = old.withCapacities(units -> raised(units, amount));
    return project.resources().stream().map(it -> it.id().equals(subject) ? raised : it).toList();
  }

  /** A lag at the end of its range is left out: a calendar would have to count all the way. */
  private List<Link> linksWith(int setting) {
    List<Link> links = new ArrayList<>(project.activity(subject).orElseThrow().links());
    int place = links.indexOf(link);
    Link old = links.remove(place);
    boolean unbounded = Math.abs(setting) == Project.MAX_TIME;
    if (kind == Kind.LAG && unbounded) {
      return links;
    }
    Link changed = Link.of(old.predecessor(), old.type(), kind == Kind.LAG ? setting : old.lag());
    if (old.maxLag().isPresent() && !unbounded) {
      changed = changed.withMaxLag(kind == Kind.LAG ? old.maxLag().getAsInt() : setting);
    }
    links.add(place, old.calendar().map(changed::withCalendar).orElse(changed));
    return links;
  }

  private List<Activity> with(UnaryOperator<Activity.Builder> change) {
    return project.activities().stream()
        .map(it -> it.id().equals(subject) ? change.apply(it.toBuilder()).build() : it)
        .toList();
  }
}
