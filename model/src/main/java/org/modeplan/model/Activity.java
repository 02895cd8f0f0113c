package org.modeplan.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A piece of work that runs once in one of its modes, and pauses for its calendars and splits. */
public final class Activity {
  /** When and how an activity that is under way, or done, began. */
  public static final class Started {
    private final Time time;
    private final Mode mode;
    private final Timeline timeline;
    private final ActivityFields given;

    private Started(Activity of, Time time, Timeline timeline) {
      given = of.given;
      this.time = time;
      mode = ProjectRules.startedMode(of.id, of.modesById, given.startedIn);
      this.timeline = timeline;
    }

    /** The start, as given. */
    public Time time() {
      return time;
    }

    /** The start, in periods. */
    public int at() {
      return timeline.begins(time);
    }

    /** In a project, its duration follows from any actual finish or remaining work. */
    public Mode mode() {
      return mode;
    }

    /** The actual finish, as given. */
    public Optional<Time> finished() {
      return given.actuals.finished();
    }

    /** The periods still to work, from now on. */
    public OptionalInt remaining() {
      return given.actuals.remaining();
    }

    /**
     * Whether the remaining work is planned like new work: it waits for its links, its release and
     * its resources. The activity keeps its start, and a schedule chooses its finish.
     */
    public boolean retainsLogic() {
      return given.actuals.retainsLogic();
    }

    /** Who fills its mode's needs: by skill, the units of each resource. Empty if not given. */
    public Map<String, Map<String, Integer>> assigned() {
      return given.assigned;
    }

    /** The first period of the remaining work, where the activity runs as {@code asRun} does. */
    public int resumes(Mode asRun) {
      return asRun.workedPeriod(at(), asRun.duration() - remaining().orElse(0) + 1);
    }
  }

  private final String id;
  private final ActivityFields given;
  private final ImmutableList<Link> links;
  private final ImmutableList<String> predecessors;
  private final Map<TimeField, Time> times;

  /** The times in periods. Dates are missing until a project binds the activity. */
  private final Map<TimeField, OptionalInt> periods = new EnumMap<>(TimeField.class);

  private final ImmutableMap<String, Mode> modesById;
  private final ImmutableList<Mode> modes;
  private final Optional<Started> started;

  private Activity(Builder builder, Timeline timeline) {
    id = builder.id;
    given = builder.given.copy();
    links = ImmutableList.copyOf(builder.links);
    Set<String> before = new LinkedHashSet<>();
    for (Link link : links) {
      if (link.isPrecedence()) {
        before.add(link.predecessor());
      }
    }
    predecessors = ImmutableList.copyOf(before);
    times = Collections.unmodifiableMap(new EnumMap<>(builder.times));
    for (TimeField field : TimeField.values()) {
      Time time = times.get(field);
      if (time == null) {
        periods.put(field, OptionalInt.empty());
      } else if (timeline.isDated() || !time.isDate()) {
        periods.put(field, OptionalInt.of(field.periodOf(time, timeline)));
      }
    }
    modesById = ProjectRules.indexModes(id, builder.modes);
    // Without the array, Guava would return a view of the map, which is slower to read.
    modes = ImmutableList.copyOf(modesById.values().toArray(new Mode[0]));
    Time at = given.startedAt;
    started = at == null ? Optional.empty() : Optional.of(new Started(this, at, timeline));
    given.startedIn = at == null ? null : started.orElseThrow().mode.id();
    given.check(id);
  }

  public static Builder builder(String id) {
    return new Builder(id, new ActivityFields());
  }

  public Builder toBuilder() {
    Builder builder = new Builder(id, given.copy());
    builder.times.putAll(times);
    return builder.links(links).modes(modes);
  }

  public String id() {
    return id;
  }

  /** A label for people. */
  public Optional<String> name() {
    return given.name;
  }

  /** Every link to a predecessor. */
  public List<Link> links() {
    return links;
  }

  /** The ids of the activities that finish before this one starts. {@link #links} may say more. */
  public List<String> predecessors() {
    return predecessors;
  }

  /** The earliest start. */
  public int release() {
    return period(TimeField.RELEASE).orElse(0);
  }

  /** A hard limit. It is -1 for a date before the project's start. */
  public OptionalInt latestStart() {
    return period(TimeField.LATEST_START);
  }

  /** A hard limit. */
  public OptionalInt earliestFinish() {
    return period(TimeField.EARLIEST_FINISH);
  }

  /** The latest finish; a hard limit. */
  public OptionalInt deadline() {
    return period(TimeField.DEADLINE);
  }

  /** The finish that earliness and tardiness are measured against; a soft target. */
  public OptionalInt due() {
    return period(TimeField.DUE);
  }

  private OptionalInt period(TimeField field) {
    OptionalInt period = periods.get(field);
    return period == null ? OptionalInt.of(requireNonNull(times.get(field)).unbound()) : period;
  }

  /** The times as they were given, dates and all. */
  public Map<TimeField, Time> givenTimes() {
    return times;
  }

  /** The id of the calendar that its modes follow in place of the project's first. */
  public Optional<String> calendar() {
    return given.calendar;
  }

  /** The summary tasks that it lies under, outermost first. They bind nothing. */
  public List<String> group() {
    return given.group;
  }

  /**
   * Present once work has begun. Its window and the links into it then no longer hold, unless it
   * {@link #retainsLogic}.
   */
  public Optional<Started> started() {
    return started;
  }

  /** See {@link Started#retainsLogic}. */
  public boolean retainsLogic() {
    return started.isPresent() && started.get().retainsLogic();
  }

  /** Whether, if it takes no time, it is shown when its period begins. It binds nothing. */
  public boolean isStartMilestone() {
    return given.isStartMilestone;
  }

  /**
   * The mode that an entry for this activity of a project names. Where retained logic makes the
   * remaining work wait, the wait is a split of it, so that it finishes when the entry does.
   *
   * @throws java.util.NoSuchElementException if there is no such mode
   */
  public Mode asRun(Schedule.Entry entry) {
    return asRun(mode(entry.mode()).orElseThrow(), entry);
  }

  Mode asRun(Mode mode, Schedule.Entry entry) {
    return retainsLogic() && mode.id().equals(started.orElseThrow().mode.id())
        ? given.actuals.waiting(mode, entry)
        : mode;
  }

  public double earlinessWeight() {
    return given.earlinessWeight;
  }

  public double tardinessWeight() {
    return given.tardinessWeight;
  }

  /** What the client pays for it, whatever its mode. {@link Project#billing} says when. */
  public double price() {
    return given.price;
  }

  public Optional<Baseline> baseline() {
    return given.baseline;
  }

  public Attributes attributes() {
    return given.attributes;
  }

  public List<Mode> modes() {
    return modes;
  }

  public Optional<Mode> mode(String id) {
    return Optional.ofNullable(modesById.get(id));
  }

  /** One of its times that is a date, under the name of its field. */
  Optional<Map.Entry<String, Time>> anyDate() {
    Optional<Map.Entry<String, Time>> date = given.firstDate();
    for (Map.Entry<TimeField, Time> time : times.entrySet()) {
      if (time.getValue().isDate()) {
        date = Optional.of(Map.entry(time.getKey().field(), time.getValue()));
      }
    }
    return date;
  }

  Activity boundTo(Timeline timeline, List<Mode> boundModes) {
    return new Activity(toBuilder().modes(boundModes), timeline);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Activity that
        && given.parts(this).equals(that.given.parts(that))
        && given.details().equals(that.given.details());
  }

  @Override
  public int hashCode() {
    return id.hashCode();
  }

  @Override
  public String toString() {
    return "Activity" + given.parts(this);
  }

  /** Collects an activity. Each method rejects a bad value at once. */
  public static final class Builder {
    private final String id;
    private final ActivityFields given;
    private final Set<Link> links = new LinkedHashSet<>();
    private final Map<TimeField, Time> times = new EnumMap<>(TimeField.class);
    private List<Mode> modes = new ArrayList<>();

    private Builder(String id, ActivityFields given) {
      this.given = given;
      this.id = Ranges.id("an activity", id);
    }

    public Builder name(String name) {
      given.name = Optional.of(name);
      return this;
    }

    /** Adds predecessors that finish before this activity starts. */
    public Builder after(String... ids) {
      for (String predecessor : ids) {
        links.add(Link.after(predecessor));
      }
      return this;
    }

    /** Replaces every link with plain ones to these predecessors. */
    public Builder predecessors(Collection<String> ids) {
      links.clear();
      return after(ids.toArray(new String[0]));
    }

    /** Adds a link. */
    public Builder link(Link link) {
      links.add(requireNonNull(link));
      return this;
    }

    /** Replaces every link. */
    public Builder links(Collection<Link> replacements) {
      links.clear();
      links.addAll(replacements);
      return this;
    }

    /** Sets one of the times, to a number or a date. */
    public Builder time(TimeField field, Time time) {
      if (field == TimeField.RELEASE && time.equals(Time.ZERO)) {
        return without(field);
      }
      times.put(field, Ranges.time(field.field(), time));
      return this;
    }

    public Builder without(TimeField field) {
      times.remove(field);
      return this;
    }

    public Builder release(int time) {
      return time(TimeField.RELEASE, Time.of(time));
    }

    public Builder latestStart(int time) {
      return time(TimeField.LATEST_START, Time.of(time));
    }

    public Builder earliestFinish(int time) {
      return time(TimeField.EARLIEST_FINISH, Time.of(time));
    }

    public Builder deadline(int time) {
      return time(TimeField.DEADLINE, Time.of(time));
    }

    public Builder noDeadline() {
      return without(TimeField.DEADLINE);
    }

    public Builder due(int time) {
      return time(TimeField.DUE, Time.of(time));
    }

    public Builder calendar(String id) {
      given.calendar = Optional.of(id);
      return this;
    }

    /** Replaces the group: the names of the summary tasks above, outermost first. */
    public Builder group(Collection<String> path) {
      given.group = ImmutableList.copyOf(path);
      return this;
    }

    /** Work began at this time, in the first mode. */
    public Builder started(Time at) {
      given.startedAt = Ranges.time("at", at);
      given.startedIn = null;
      return this;
    }

    /** Work began at this time, in the mode with this id. */
    public Builder started(Time at, String mode) {
      started(at);
      given.startedIn = mode;
      return this;
    }

    public Builder notStarted() {
      given.startedAt = null;
      given.actuals = Actuals.NONE;
      given.assigned = ImmutableMap.of();
      return this;
    }

    /** The started work ended at this time, whatever its duration. None of it remains. */
    public Builder finished(Time at) {
      given.actuals = Actuals.finishedAt(at);
      return this;
    }

    /** So many periods of the started work remain from now on, whatever its duration. */
    public Builder remaining(int periods) {
      given.actuals = given.actuals.withRemaining(periods);
      return this;
    }

    /** See {@link Started#retainsLogic}. It needs {@link #remaining} work. */
    public Builder retainedLogic(boolean retains) {
      given.actuals = given.actuals.retaining(retains);
      return this;
    }

    /** Replaces those who do the started work; see {@link Started#assigned}. */
    public Builder assigned(Map<String, Map<String, Integer>> teams) {
      given.assign(teams);
      return this;
    }

    public Builder price(double amount) {
      given.price = Ranges.amount("price", amount);
      return this;
    }

    public Builder baseline(Baseline baseline) {
      given.baseline = Optional.of(baseline);
      return this;
    }

    public Builder noBaseline() {
      given.baseline = Optional.empty();
      return this;
    }

    public Builder startMilestone(boolean isStart) {
      given.isStartMilestone = isStart;
      return this;
    }

    public Builder earlinessWeight(double weight) {
      given.earlinessWeight = Ranges.weight("earlinessWeight", weight);
      return this;
    }

    public Builder tardinessWeight(double weight) {
      given.tardinessWeight = Ranges.weight("tardinessWeight", weight);
      return this;
    }

    public Builder attributes(Attributes attributes) {
      given.attributes = requireNonNull(attributes);
      return this;
    }

    /** Adds a mode. */
    public Builder mode(Mode mode) {
      modes.add(mode);
      return this;
    }

    /** Replaces the modes. */
    public Builder modes(Collection<Mode> modes) {
      this.modes = new ArrayList<>(modes);
      return this;
    }

    public Activity build() {
      return new Activity(this, Timeline.UNDATED);
    }
  }
}
