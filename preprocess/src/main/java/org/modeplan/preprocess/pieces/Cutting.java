package org.modeplan.preprocess.pieces;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Stretch;
import org.modeplan.model.Time;
import org.modeplan.model.TimeField;
import org.modeplan.model.WorkingTime;

/**
 * Builds the plain project. An activity keeps its id, links and dates, and lasts its whole span.
 * Each {@link Shape#layers layer} is a piece: an activity on the same calendars that starts or
 * finishes exactly with it. A layer in the middle finishes with an empty piece that starts with it.
 * Lags of 0 need no calendar, so they are exact even where the mode follows several.
 */
final class Cutting {
  /**
   * An added activity.
   *
   * @param offsets by mode id, the working time from the start of its owner to its own
   */
  record Piece(String id, Map<String, Integer> offsets) {}

  /** By the id of the activity that they are part of. */
  final Map<String, List<Piece>> pieces = new HashMap<>();

  /** For each activity under retained logic, the id of an instant at its actual start. */
  final Map<String, String> actualStarts = new HashMap<>();

  private final Project given;
  private final List<Activity> activities = new ArrayList<>();
  private final Map<String, Resource> addedResources = new LinkedHashMap<>();
  private final Map<String, String> calendarResources = new HashMap<>();
  private final Set<String> ids = new HashSet<>();
  private final PastLoad past;

  Cutting(Project given) {
    this.given = given;
    past = new PastLoad(given.now());
    given.activities().forEach(activity -> ids.add(activity.id()));
    given.resources().forEach(resource -> ids.add(resource.id()));
    for (Activity activity : given.activities()) {
      if (activity.retainsLogic()) {
        actualStarts.put(activity.id(), newId(label(activity) + " (start)"));
      }
    }
    given.activities().forEach(this::add);
  }

  Project project() {
    List<Resource> resources = new ArrayList<>();
    given.resources().forEach(resource -> resources.add(past.takenFrom(resource)));
    resources.addAll(addedResources.values());
    return given.toBuilder().resources(resources).activities(activities).build();
  }

  private void add(Activity activity) {
    List<Link> links = activity.links().stream().map(this::fromActualStart).toList();
    Activity.Builder whole = activity.toBuilder().links(links);
    if (!Lowering.isNeeded(activity)) {
      activities.add(links.equals(activity.links()) ? activity : whole.build());
    } else if (activity.started().isEmpty()) {
      cut(activity, whole, activity.modes().stream().map(it -> Shape.of(given, it, 0)).toList());
    } else if (activity.retainsLogic()) {
      addRest(activity, whole.notStarted(), activity.started().get());
    } else {
      addHistory(whole.notStarted(), activity.started().get());
    }
  }

  private Link fromActualStart(Link link) {
    String start = actualStarts.get(link.predecessor());
    return start == null || link.type().fromFinish() ? link : link.withPredecessor(start);
  }

  /** Its layers have their places already, so they only take capacity away. */
  private void addHistory(Activity.Builder whole, Activity.Started started) {
    Mode mode = started.mode();
    Shape shape = Shape.of(given, mode, 0);
    shape.layers().forEach(layer -> past.add(layer, mode, started.at()));
    Mode plain = spending(mode, owning(shape)).build();
    whole.modes(List.of(plain)).started(started.time()).assigned(started.assigned());
    activities.add(whole.build());
  }

  /** What remains is new work. What was done meets none, since it lies before now. */
  private void addRest(Activity activity, Activity.Builder rest, Activity.Started started) {
    Mode mode = started.mode();
    WorkingTime time = mode.workingTime();
    int resumes = started.resumes(mode);
    if (resumes > time.nextWorked(Math.max(given.now(), activity.release()))) {
      rest.time(TimeField.RELEASE, given.timeline().asStart(resumes));
    }
    int skipped = time.workedBefore(resumes) - time.workedBefore(started.at());
    cut(activity, rest.without(TimeField.LATEST_START), List.of(Shape.of(given, mode, skipped)));
    activities.add(
        Activity.builder(actualStarts.getOrDefault(activity.id(), ""))
            .mode(spending(mode, Mode.builder(0).id(mode.id())).build())
            .started(Time.of(started.at()))
            .build());
  }

  private void cut(Activity owner, Activity.Builder whole, List<Shape> shapes) {
    List<Function<Shape, Stretch>> extents = new ArrayList<>();
    List<Activity.Builder> added = new ArrayList<>();
    List<Piece> own = new ArrayList<>();
    int layers = shapes.stream().mapToInt(shape -> shape.layers().size()).max().orElseThrow();
    for (int number = 0; number < layers; number++) {
      int index = number;
      Function<Shape, Stretch> layer = shape -> shape.layer(index);
      String name = label(owner) + " (part " + (number + 1) + ")";
      Link tie = tie(owner.id(), Link.Type.SS);
      if (shapes.stream().anyMatch(shape -> layer.apply(shape).offset() > 0)) {
        String anchor = owner.id();
        if (shapes.stream().anyMatch(shape -> end(layer.apply(shape)) < shape.span())) {
          anchor = newId(name + " with what precedes it");
          extents.add(shape -> new Stretch(0, end(layer.apply(shape)), Map.of()));
          own.add(new Piece(anchor, new HashMap<>()));
          added.add(Activity.builder(anchor).link(tie));
        }
        tie = tie(anchor, Link.Type.FF);
      }
      String id = newId(name);
      extents.add(layer);
      own.add(new Piece(id, new HashMap<>()));
      added.add(Activity.builder(id).link(tie));
    }
    Map<String, String> budgets = modeBudgets(owner, shapes, own.size());
    whole.modes(List.of());
    for (Shape shape : shapes) {
      Mode mode = shape.mode();
      Mode.Builder plain = owning(shape);
      if (!budgets.isEmpty()) {
        plain.use(budgets.getOrDefault(mode.id(), ""), own.size());
      }
      whole.mode((owner.retainsLogic() ? plain : spending(mode, plain)).build());
      for (int number = 0; number < own.size(); number++) {
        Stretch extent = extents.get(number).apply(shape);
        Mode.Builder part = block(mode, extent.length(), extent.use());
        budgets.forEach((other, budget) -> part.use(budget, other.equals(mode.id()) ? 0 : 1));
        added.get(number).mode(part.build());
        own.get(number).offsets().put(mode.id(), extent.offset());
      }
    }
    activities.add(whole.build());
    for (Activity.Builder piece : added) {
      owner.calendar().ifPresent(piece::calendar);
      activities.add(piece.build());
    }
    pieces.put(owner.id(), own);
  }

  private static int end(Stretch stretch) {
    return stretch.offset() + stretch.length();
  }

  private static Link tie(String anchor, Link.Type ends) {
    return Link.of(anchor, ends, 0).withMaxLag(0);
  }

  /**
   * Keeps the pieces in their owner's mode, with a budget for each mode. The owner spends all of
   * its own, and a piece needs a unit of every other.
   */
  private Map<String, String> modeBudgets(Activity owner, List<Shape> shapes, int count) {
    Map<String, String> budgets = new LinkedHashMap<>();
    for (Shape shape : shapes.size() > 1 && count > 0 ? shapes : List.<Shape>of()) {
      String id = newId("mode " + shape.mode().id() + " of " + label(owner));
      addedResources.put(id, Resource.nonrenewable(id, count));
      budgets.put(shape.mode().id(), id);
    }
    return budgets;
  }

  /** The mode of the activity itself, which lasts the whole span and so gives at its end. */
  private Mode.Builder owning(Shape shape) {
    Mode.Builder mode = block(shape.mode(), shape.span(), shape.throughout());
    shape.mode().gives().forEach(mode::gives);
    shape.mode().needs().forEach(mode::needs);
    return mode;
  }

  /** A plain mode that works when {@code like} does, whichever of its resources it holds. */
  private Mode.Builder block(Mode like, int duration, Map<String, Integer> use) {
    Mode.Builder mode = Mode.builder(duration).id(like.id());
    like.calendar().ifPresent(mode::calendar);
    use.forEach(mode::use);
    for (String id : like.use().keySet()) {
      if (like.use(id) > 0 && !use.containsKey(id)) {
        given.resource(id).flatMap(Resource::calendar).ifPresent(it -> mode.use(standIn(it), 1));
      }
    }
    return mode;
  }

  /** A resource that brings a calendar and nothing else. */
  private String standIn(String calendar) {
    String id = calendarResources.computeIfAbsent(calendar, key -> newId("calendar " + key));
    addedResources.putIfAbsent(
        id,
        Resource.builder(id, Resource.Kind.RENEWABLE, Resource.UNLIMITED)
            .calendar(calendar)
            .build());
    return id;
  }

  private Mode.Builder spending(Mode from, Mode.Builder mode) {
    from.use()
        .forEach(
            (id, units) -> {
              if (!given.resource(id).orElseThrow().isRenewable()) {
                mode.use(id, units);
              }
            });
    return mode;
  }

  /** Messages name pieces by their ids, and people know a numbered task by its name. */
  private static String label(Activity activity) {
    boolean numbered = activity.id().chars().allMatch(Character::isDigit);
    return activity.name().filter(name -> numbered && !name.isBlank()).orElse(activity.id());
  }

  private String newId(String wanted) {
    String id = wanted;
    for (int copy = 2; !ids.add(id); copy++) {
      id = wanted + " " + copy;
    }
    return id;
  }
}
