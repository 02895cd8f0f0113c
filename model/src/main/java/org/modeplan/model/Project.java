package org.modeplan.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** A network of activities with its resources and money. Immutable, and valid once built. */
public final class Project extends Composite {
  /** The largest duration, release, due date or deadline. */
  public static final int MAX_TIME = 100_000_000;

  /** The largest amount or weight, of either sign. */
  public static final double MAX_AMOUNT = 1e15;

  private final Optional<String> name;
  private final Optional<Time> start;
  private final PeriodLength period;
  private final ImmutableList<WorkCalendar> calendars;
  private final Timeline timeline;
  private final Time givenNow;
  private final int now;
  private final Optional<Time> givenDeadline;
  private final OptionalInt deadline;
  private final Discount discount;
  private final double overhead;
  private final Optional<String> overheadCalendar;
  private final WorkingTime overheadTime;
  private final ImmutableList<Timed<Double>> givenBonus;
  private final ImmutableList<BonusStep> bonus;
  private final ImmutableMap<String, Resource> resourcesById;
  private final ImmutableMap<String, Activity> activitiesById;
  private final ImmutableList<Resource> resources;
  private final ImmutableList<Activity> activities;
  private final ImmutableList<Activity> precedenceOrder;
  private final boolean hasCashFlows;
  private final Optional<DisplayUnit> unit;
  private final Optional<String> objective;
  private final ImmutableList<String> notes;

  private Project(Builder builder) {
    name = builder.name;
    start = builder.start;
    period = builder.period;
    calendars = ImmutableList.copyOf(builder.calendars);
    givenNow = builder.now;
    givenDeadline = builder.deadline;
    if (start.isEmpty()) {
      ProjectRules.requireUndated(calendars, givenNow, givenDeadline);
    }
    timeline = start.isPresent() ? Timeline.of(start.get(), period, calendars) : Timeline.UNDATED;
    now = timeline.begins(givenNow);
    deadline =
        givenDeadline.isPresent()
            ? OptionalInt.of(timeline.ends(givenDeadline.get()))
            : OptionalInt.empty();
    discount = builder.discount.boundTo(timeline);
    overhead = builder.overhead;
    overheadCalendar = builder.overheadCalendar;
    overheadTime =
        overheadCalendar.isEmpty()
            ? WorkingTime.ALWAYS
            : timeline.workingTime(List.of(overheadCalendar.get()));
    givenBonus = ImmutableList.copyOf(builder.bonus);
    ImmutableList.Builder<BonusStep> steps = ImmutableList.builder();
    for (Timed<Double> step : Steps.by(givenBonus, timeline, "bonus", "The bonus")) {
      steps.add(new BonusStep(step.time().unbound(), step.value()));
    }
    bonus = steps.build();
    resourcesById = ProjectRules.indexResources(builder.resources, timeline);
    activitiesById =
        ProjectRules.indexActivities(
            builder.activities,
            resourcesById.keySet(),
            new Binding(timeline, calendars, resourcesById, now));
    resources = ImmutableList.copyOf(resourcesById.values().toArray(new Resource[0]));
    activities = ImmutableList.copyOf(activitiesById.values().toArray(new Activity[0]));
    precedenceOrder = PrecedenceOrder.of(activitiesById);
    hasCashFlows = findCashFlows();
    unit = builder.unit;
    objective = builder.objective;
    notes = ImmutableList.copyOf(builder.notes);
  }

  public static Builder builder() {
    return new Builder();
  }

  public Builder toBuilder() {
    Builder builder =
        builder()
            .period(period)
            .calendars(calendars)
            .now(givenNow)
            .discount(discount)
            .overhead(overhead)
            .resources(resources())
            .activities(activities())
            .notes(notes);
    builder.name = name;
    builder.start = start;
    builder.deadline = givenDeadline;
    builder.bonus.addAll(givenBonus);
    builder.overheadCalendar = overheadCalendar;
    builder.unit = unit;
    builder.objective = objective;
    return builder;
  }

  public Optional<String> name() {
    return name;
  }

  /** The date of time 0. A project that has one is dated. */
  public Optional<Time> start() {
    return start;
  }

  public PeriodLength period() {
    return period;
  }

  /**
   * The first is the default. A dated project without any follows {@link WorkCalendar#STANDARD}.
   */
  public List<WorkCalendar> calendars() {
    return calendars;
  }

  public Timeline timeline() {
    return timeline;
  }

  /** Nothing new starts before this time. */
  public int now() {
    return now;
  }

  /** {@link #now} as it was given. */
  public Time givenNow() {
    return givenNow;
  }

  /** {@link #deadline} as it was given. */
  public Optional<Time> givenDeadline() {
    return givenDeadline;
  }

  /** {@link #bonus} as it was given. */
  public List<Timed<Double>> givenBonus() {
    return givenBonus;
  }

  /** Paid at the end of every period of {@link #overheadTime} before the completion. */
  public double overhead() {
    return overhead;
  }

  /** The id of the calendar whose periods alone cost overhead. */
  public Optional<String> overheadCalendar() {
    return overheadCalendar;
  }

  /** The periods that cost overhead: without a calendar for it, all. */
  public WorkingTime overheadTime() {
    return overheadTime;
  }

  /** The unit that the plan's author counts in, if it is not the period. */
  public Optional<DisplayUnit> unit() {
    return unit;
  }

  /**
   * The time up to {@code time} as the plan's author counts it: with a {@link #unit}, the default
   * calendar's working time in that unit, and otherwise the periods.
   */
  public double span(int time) {
    if (unit.isEmpty()) {
      return time;
    }
    List<String> first = calendars.isEmpty() ? List.of() : List.of(calendars.get(0).id());
    return timeline.workingTime(first).workedBefore(time) / unit.get().periods();
  }

  /** So many periods as the plan's author counts them: {@code 2.5 days}, or just the number. */
  public String length(long periods) {
    if (unit.isEmpty()) {
      return Long.toString(periods);
    }
    DisplayUnit own = unit.get();
    double amount = Math.round(100 * periods / own.periods()) / 100.0;
    String number =
        amount == (long) amount ? Long.toString((long) amount) : Double.toString(amount);
    return number + " " + own.name() + (Math.abs(amount) == 1 ? "" : "s");
  }

  /** The name of the objective that this project is solved for unless another is asked for. */
  public Optional<String> objective() {
    return objective;
  }

  /** What was assumed, rounded or left out in reading it, as sentences. Equality ignores them. */
  public List<String> notes() {
    return notes;
  }

  /** The latest completion; a hard limit. */
  public OptionalInt deadline() {
    return deadline;
  }

  public Discount discount() {
    return discount;
  }

  /** The steps, ascending by time. */
  public List<BonusStep> bonus() {
    return bonus;
  }

  /** The undiscounted bonus for a completion: the first step that it meets, or 0. */
  public double bonusAt(int completion) {
    for (int i = 0; i < bonus.size(); i++) {
      if (completion <= bonus.get(i).by()) {
        return bonus.get(i).amount();
      }
    }
    return 0;
  }

  public List<Resource> resources() {
    return resources;
  }

  public Optional<Resource> resource(String id) {
    return Optional.ofNullable(resourcesById.get(id));
  }

  /** The activities, in the order in which they were given. */
  public List<Activity> activities() {
    return activities;
  }

  public Optional<Activity> activity(String id) {
    return Optional.ofNullable(activitiesById.get(id));
  }

  /** The activities, each after all its {@link Activity#predecessors}. */
  public List<Activity> precedenceOrder() {
    return precedenceOrder;
  }

  /** Whether any mode or bonus step moves money. */
  public boolean hasCashFlows() {
    return hasCashFlows;
  }

  private boolean findCashFlows() {
    for (Activity activity : activities()) {
      for (Mode mode : activity.modes()) {
        if (!mode.cash().isZero()) {
          return true;
        }
      }
    }
    return bonus.stream().anyMatch(step -> step.amount() != 0);
  }

  /** Whether there are cash flows, an overhead or a resource that costs. */
  public boolean hasMoney() {
    for (Resource resource : resources()) {
      if (resource.cost() != 0) {
        return true;
      }
    }
    return overhead != 0 || hasCashFlows();
  }

  public boolean hasDueDates() {
    return activities().stream().anyMatch(activity -> activity.due().isPresent());
  }

  @Override
  List<?> parts() {
    return List.of(
        name,
        start,
        period,
        calendars,
        givenNow,
        givenDeadline,
        discount,
        overhead == 0 || overheadCalendar.isEmpty()
            ? overhead
            : List.of(overhead, overheadCalendar),
        givenBonus,
        unit,
        objective,
        resources(),
        activities());
  }

  /** Collects a project. */
  public static final class Builder {
    private Optional<String> name = Optional.empty();
    private Optional<Time> start = Optional.empty();
    private PeriodLength period = PeriodLength.DAY;
    private List<WorkCalendar> calendars = new ArrayList<>();
    private Time now = Time.ZERO;
    private Optional<Time> deadline = Optional.empty();
    private Discount discount = Discount.NONE;
    private double overhead;
    private Optional<String> overheadCalendar = Optional.empty();
    private final List<Timed<Double>> bonus = new ArrayList<>();
    private Optional<DisplayUnit> unit = Optional.empty();
    private Optional<String> objective = Optional.empty();
    private final Set<String> notes = new LinkedHashSet<>();
    private List<Resource> resources = new ArrayList<>();
    private List<Activity> activities = new ArrayList<>();

    private Builder() {}

    public Builder name(String name) {
      this.name = Optional.of(name);
      return this;
    }

    /** Dates the project. */
    public Builder start(Time date) {
      start = Optional.of(Ranges.start(date));
      return this;
    }

    public Builder period(PeriodLength length) {
      period = requireNonNull(length);
      return this;
    }

    /** Adds a calendar. The first is the default. */
    public Builder calendar(WorkCalendar calendar) {
      calendars.add(calendar);
      return this;
    }

    /** Replaces the calendars. */
    public Builder calendars(Collection<WorkCalendar> calendars) {
      this.calendars = new ArrayList<>(calendars);
      return this;
    }

    public Builder now(Time time) {
      now = Ranges.time("now", time);
      return this;
    }

    public Builder deadline(int time) {
      return deadline(Time.of(time));
    }

    public Builder deadline(Time time) {
      deadline = Optional.of(Ranges.time("deadline", time));
      return this;
    }

    public Builder noDeadline() {
      deadline = Optional.empty();
      return this;
    }

    public Builder overhead(double perPeriod) {
      if (perPeriod < 0) {
        throw Ranges.invalid(
            "overhead", "overhead is " + perPeriod + ". It is a cost: give 0 or more.");
      }
      overhead = Ranges.amount("overhead", perPeriod);
      return this;
    }

    /** The overhead is paid only for the periods that this calendar works. */
    public Builder overheadCalendar(String id) {
      overheadCalendar = Optional.of(id);
      return this;
    }

    public Builder unit(DisplayUnit unit) {
      this.unit = Optional.of(unit);
      return this;
    }

    /** Names the objective to solve for unless another is asked for. */
    public Builder objective(String name) {
      objective = Optional.of(Ranges.id("the objective", name));
      return this;
    }

    public Builder noObjective() {
      objective = Optional.empty();
      return this;
    }

    /** Adds a note, unless it is there. */
    public Builder note(String sentence) {
      notes.add(sentence);
      return this;
    }

    /** Replaces the notes. */
    public Builder notes(Collection<String> sentences) {
      notes.clear();
      notes.addAll(sentences);
      return this;
    }

    public Builder discount(Discount discount) {
      this.discount = requireNonNull(discount);
      return this;
    }

    /** Adds a bonus step. */
    public Builder bonus(int by, double amount) {
      return bonus(Time.of(by), amount);
    }

    /** Adds a bonus step. */
    public Builder bonus(Time by, double amount) {
      bonus.add(new Timed<>(Ranges.time("by", by), Ranges.amount("amount", amount)));
      return this;
    }

    /** Replaces the bonus steps. */
    public Builder bonus(Collection<BonusStep> steps) {
      bonus.clear();
      for (BonusStep step : steps) {
        bonus(step.by(), step.amount());
      }
      return this;
    }

    /** Adds a resource. */
    public Builder resource(Resource resource) {
      resources.add(resource);
      return this;
    }

    /** Replaces the resources. */
    public Builder resources(Collection<Resource> resources) {
      this.resources = new ArrayList<>(resources);
      return this;
    }

    /** Adds an activity. */
    public Builder activity(Activity activity) {
      activities.add(activity);
      return this;
    }

    /** Replaces the activities. */
    public Builder activities(Collection<Activity> activities) {
      this.activities = new ArrayList<>(activities);
      return this;
    }

    /**
     * Builds the project.
     *
     * @throws InvalidProjectException if an id is unknown or repeated, predecessors form a cycle,
     *     or a date has no start
     */
    public Project build() {
      return new Project(this);
    }
  }
}
