package org.modeplan.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;

/** A network of activities with its resources and money. Immutable, and valid once built. */
public final class Project extends Composite {
  /** The largest duration, release, due date or deadline. */
  public static final int MAX_TIME = 100_000_000;

  /** The largest amount or weight, of either sign. */
  public static final double MAX_AMOUNT = 1e15;

  private final ProjectFields given;
  private final ImmutableList<WorkCalendar> calendars;
  private final Timeline timeline;
  private final int now;
  private final OptionalInt deadline;
  private final WorkingTime overheadTime;
  private final ImmutableList<Timed<Double>> givenBonus;
  private final ImmutableMap<String, Resource> resourcesById;
  private final ImmutableMap<String, Activity> activitiesById;
  private final ImmutableList<Resource> resources;
  private final ImmutableList<Activity> activities;
  private final ImmutableList<Activity> precedenceOrder;
  private final ProjectMoney money;
  private final Binding binding;
  private final boolean hasNeeds;
  private final ImmutableList<String> notes;

  private Project(Builder builder) {
    given = builder.given.copy();
    calendars = ImmutableList.copyOf(builder.calendars);
    timeline = given.timeline(calendars);
    now = timeline.begins(given.now);
    deadline = given.deadlineIn(timeline);
    given.discount = given.discount.boundTo(timeline);
    overheadTime = given.overheadTimeIn(timeline);
    givenBonus = ImmutableList.copyOf(builder.bonus);
    resourcesById = ProjectRules.indexResources(builder.resources, timeline);
    binding = new Binding(timeline, calendars, resourcesById, now);
    activitiesById = ProjectRules.indexActivities(builder.activities, resourcesById, binding);
    resources = ImmutableList.copyOf(resourcesById.values().toArray(new Resource[0]));
    activities = ImmutableList.copyOf(activitiesById.values().toArray(new Activity[0]));
    precedenceOrder = PrecedenceOrder.of(activitiesById);
    money = new ProjectMoney(given, givenBonus, timeline, resources, activities);
    hasNeeds = Staffing.isNeeded(activities);
    notes = ImmutableList.copyOf(builder.notes);
  }

  public static Builder builder() {
    return new Builder(new ProjectFields());
  }

  public Builder toBuilder() {
    Builder builder = new Builder(given.copy());
    builder.bonus.addAll(givenBonus);
    return builder.calendars(calendars).resources(resources).activities(activities).notes(notes);
  }

  /** This project with one activity changed, as by {@code it -> it.release(5)}. */
  public Project withActivity(String id, Consumer<Activity.Builder> change) {
    return Edits.activity(this, id, change);
  }

  /** This project with one resource changed, as by {@code it -> it.capacity(8)}. */
  public Project withResource(String id, Consumer<Resource.Builder> change) {
    return Edits.resource(this, id, change);
  }

  public Optional<String> name() {
    return given.name;
  }

  /** The date of time 0. A project that has one is dated. */
  public Optional<Time> start() {
    return given.start;
  }

  public PeriodLength period() {
    return given.period;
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
    return given.now;
  }

  /** {@link #deadline} as it was given. */
  public Optional<Time> givenDeadline() {
    return given.deadline;
  }

  /** {@link #bonus} as it was given. */
  public List<Timed<Double>> givenBonus() {
    return givenBonus;
  }

  /** Paid at the end of every period of {@link #overheadTime} before the completion. */
  public double overhead() {
    return given.overhead;
  }

  /** The id of the calendar whose periods alone cost overhead. */
  public Optional<String> overheadCalendar() {
    return given.overheadCalendar;
  }

  /** The periods that cost overhead: without a calendar for it, all. */
  public WorkingTime overheadTime() {
    return overheadTime;
  }

  /** The unit that the plan's author counts in, if it is not the period. */
  public Optional<DisplayUnit> unit() {
    return given.unit;
  }

  /**
   * The time up to {@code time} as the plan's author counts it: with a {@link #unit}, the default
   * calendar's working time in that unit, and otherwise the periods.
   */
  public double span(int time) {
    if (unit().isEmpty()) {
      return time;
    }
    List<String> first = calendars.isEmpty() ? List.of() : List.of(calendars.get(0).id());
    return timeline.workingTime(first).workedBefore(time) / unit().get().periods();
  }

  /** So many periods as the plan's author counts them: {@code 2.5 days}, or just the number. */
  public String length(long periods) {
    return unit().isEmpty() ? Long.toString(periods) : unit().get().describe(periods);
  }

  /** The name of the objective that this project is solved for unless another is asked for. */
  public Optional<String> objective() {
    return given.objective;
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
    return given.discount;
  }

  /** The steps, ascending by time. */
  public List<BonusStep> bonus() {
    return money.bonus;
  }

  /** The undiscounted bonus for a completion: the first step that it meets, or 0. */
  public double bonusAt(int completion) {
    return money.bonusAt(completion);
  }

  public Billing billing() {
    return given.billing;
  }

  /** The sum of the activities' prices. */
  public double totalPrice() {
    return money.totalPrice;
  }

  public Optional<Penalty> penalty() {
    return given.penalty;
  }

  /** The undiscounted {@link #penalty} for a completion, 0 or more. */
  public double penaltyAt(int completion) {
    return money.penaltyAt(completion);
  }

  /** How far the sum of all cash so far may be below 0, from now on; a hard limit. */
  public OptionalDouble overdraft() {
    return given.overdraft;
  }

  /** The bounds that a schedule must keep on other objectives. No file holds them. */
  public List<Limit> limits() {
    return given.limits;
  }

  public Attributes attributes() {
    return given.attributes;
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

  /** Whether any mode, price or bonus step moves money. */
  public boolean hasCashFlows() {
    return money.hasCashFlows;
  }

  /** Whether there are cash flows, an overhead, a penalty or a resource that costs. */
  public boolean hasMoney() {
    return money.hasAny;
  }

  public boolean hasPrices() {
    return money.hasPrices;
  }

  /** Whether a resource that costs is {@linkplain Resource#paidAfter paid for later}. */
  public boolean hasPaymentDelays() {
    return money.hasPaymentDelays;
  }

  /** Whether any mode {@linkplain Mode#needs needs} skills, so that a schedule picks people. */
  public boolean hasNeeds() {
    return hasNeeds;
  }

  /** A mode without its needs: these people are in its use, with their calendars and costs. */
  public Mode staffed(Activity activity, Mode mode, Map<String, Map<String, Integer>> assigned) {
    return mode.needs().isEmpty()
        ? mode
        : binding.rebind(activity, Staffing.withPeople(this, mode, assigned));
  }

  /** As {@link Activity#asRun}, and {@link #staffed} as the schedule says. */
  public Mode asRun(Schedule schedule, Schedule.Entry entry) {
    Activity activity = activity(entry.activity()).orElseThrow();
    Mode mode = activity.mode(entry.mode()).orElseThrow();
    return activity.asRun(staffed(activity, mode, schedule.assigned(activity.id())), entry);
  }

  /** This project without needs, for which a schedule's people are plain use. */
  public Project staffedAs(Schedule schedule) {
    return hasNeeds ? Staffing.asIn(this, schedule) : this;
  }

  public boolean hasDueDates() {
    return activities().stream().anyMatch(activity -> activity.due().isPresent());
  }

  @Override
  List<?> parts() {
    return given.parts(this);
  }

  /** Collects a project. */
  public static final class Builder {
    private final ProjectFields given;
    private List<WorkCalendar> calendars = new ArrayList<>();
    private final List<Timed<Double>> bonus = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private List<Resource> resources = new ArrayList<>();
    private List<Activity> activities = new ArrayList<>();

    private Builder(ProjectFields given) {
      this.given = given;
    }

    public Builder name(String name) {
      given.name = Optional.of(name);
      return this;
    }

    /** Dates the project. */
    public Builder start(Time date) {
      given.start = Optional.of(Ranges.start(date));
      return this;
    }

    public Builder period(PeriodLength length) {
      given.period = requireNonNull(length);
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
      given.now = Ranges.time("now", time);
      return this;
    }

    public Builder deadline(int time) {
      return deadline(Time.of(time));
    }

    public Builder deadline(Time time) {
      given.deadline = Optional.of(Ranges.time("deadline", time));
      return this;
    }

    public Builder noDeadline() {
      given.deadline = Optional.empty();
      return this;
    }

    public Builder overhead(double perPeriod) {
      given.overhead = Ranges.overhead(perPeriod);
      return this;
    }

    /** The overhead is paid only for the periods that this calendar works. */
    public Builder overheadCalendar(String id) {
      given.overheadCalendar = Optional.of(id);
      return this;
    }

    public Builder unit(DisplayUnit unit) {
      given.unit = Optional.of(unit);
      return this;
    }

    /** Names the objective to solve for unless another is asked for. */
    public Builder objective(String name) {
      given.objective = Optional.of(Ranges.id("the objective", name));
      return this;
    }

    public Builder noObjective() {
      given.objective = Optional.empty();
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
      given.discount = requireNonNull(discount);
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

    public Builder billing(Billing terms) {
      given.billing = requireNonNull(terms);
      return this;
    }

    public Builder penalty(Penalty penalty) {
      given.penalty = Optional.of(penalty);
      return this;
    }

    public Builder noPenalty() {
      given.penalty = Optional.empty();
      return this;
    }

    public Builder overdraft(double limit) {
      given.overdraft = OptionalDouble.of(Ranges.sum("overdraft", "The overdraft", limit));
      return this;
    }

    public Builder noOverdraft() {
      given.overdraft = OptionalDouble.empty();
      return this;
    }

    public Builder limit(Limit limit) {
      return limits(ImmutableList.<Limit>builder().addAll(given.limits).add(limit).build());
    }

    public Builder limits(List<Limit> limits) {
      given.limits = ImmutableList.copyOf(limits);
      return this;
    }

    public Builder attributes(Attributes attributes) {
      given.attributes = requireNonNull(attributes);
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
