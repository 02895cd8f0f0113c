package org.modeplan.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A crew or machine that is free again after use, or a stock that is spent. */
public final class Resource extends Composite {
  /** Whether the capacity holds in each period or over the whole project. */
  public enum Kind {
    RENEWABLE,
    NONRENEWABLE
  }

  /** From period {@code from} on, the capacity is {@code capacity}. */
  public record Change(int from, int capacity) {}

  /** So many units are added to a stock at a time. */
  public record Delivery(int at, int amount) {}

  /** The largest capacity stands for no limit: uses may add up to more than this number. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  private final String id;
  private final Kind kind;
  private final int capacity;
  private final double cost;
  private final int scale;
  private final Optional<String> calendar;
  private final ImmutableList<Timed<Integer>> givenChanges;
  private final Timeline timeline;
  private @Nullable ImmutableList<Change> changes;
  private final ImmutableList<Timed<Integer>> givenDeliveries;
  private @Nullable ImmutableList<Delivery> deliveries;
  private final Delay paidAfter;
  private final ImmutableList<String> skills;
  private final Attributes attributes;

  private Resource(Builder builder, Timeline timeline) {
    id = builder.id;
    kind = builder.kind;
    capacity = builder.capacity;
    cost = builder.cost;
    scale = builder.scale;
    calendar = builder.calendar;
    givenChanges = ImmutableList.copyOf(builder.changes);
    this.timeline = timeline;
    givenDeliveries = ImmutableList.copyOf(builder.deliveries);
    paidAfter = builder.paidAfter;
    skills = builder.skills;
    attributes = builder.attributes;
    if (kind == Kind.RENEWABLE && !givenDeliveries.isEmpty()) {
      throw Ranges.invalid(
          "deliveries",
          "\"%s\" is renewable, and only a stock takes deliveries. Make it nonrenewable, or change its capacity instead."
              .formatted(id));
    }
    if (kind == Kind.NONRENEWABLE && !skills.isEmpty()) {
      throw Ranges.invalid(
          "skills",
          "\"%s\" is nonrenewable, so it cannot be picked for work. Remove its \"skills\", or make it renewable."
              .formatted(id));
    }
    if (kind == Kind.NONRENEWABLE && (calendar.isPresent() || !givenChanges.isEmpty())) {
      String field = calendar.isPresent() ? "calendar" : "changes";
      throw Ranges.invalid(
          field,
          "\"%s\" is nonrenewable, so it has one amount for all time. Remove its \"%s\", or make it renewable."
              .formatted(id, field));
    }
  }

  public static Builder builder(String id, Kind kind, int capacity) {
    return new Builder(id, kind).capacity(capacity);
  }

  public static Resource of(String id, Kind kind, int capacity) {
    return builder(id, kind, capacity).build();
  }

  public static Resource renewable(String id, int capacity) {
    return of(id, Kind.RENEWABLE, capacity);
  }

  public static Resource nonrenewable(String id, int capacity) {
    return of(id, Kind.NONRENEWABLE, capacity);
  }

  public Builder toBuilder() {
    Builder builder = builder(id, kind, capacity).cost(cost).scale(scale).changes(givenChanges);
    builder.calendar = calendar;
    builder.skills = skills;
    return builder.deliveries(givenDeliveries).paidAfter(paidAfter).attributes(attributes);
  }

  public String id() {
    return id;
  }

  public Kind kind() {
    return kind;
  }

  public boolean isRenewable() {
    return kind == Kind.RENEWABLE;
  }

  /** The capacity until the first change. */
  public int capacity() {
    return capacity;
  }

  /** Replaces the capacity until the first change. */
  public Resource withCapacity(int units) {
    return new Resource(toBuilder().capacity(units), timeline);
  }

  /** Changes the capacity at every time. */
  public Resource withCapacities(IntUnaryOperator change) {
    Builder changed = toBuilder().capacity(change.applyAsInt(capacity)).changes(List.of());
    givenChanges.forEach(step -> changed.change(step.time(), change.applyAsInt(step.value())));
    return new Resource(changed, timeline);
  }

  /** The same resource with no limit at any time. Its calendar and its cost stay. */
  public Resource unlimited() {
    return toBuilder().capacity(UNLIMITED).changes(List.of()).build();
  }

  /** Paid for each unit: at the end of each period worked, or at the start if nonrenewable. */
  public double cost() {
    return cost;
  }

  /** The delay on each payment of its {@link #cost}. */
  public Delay paidAfter() {
    return paidAfter;
  }

  /** The {@link Mode#needs} that a renewable can be picked for. */
  public List<String> skills() {
    return skills;
  }

  public Attributes attributes() {
    return attributes;
  }

  /** What is added to a stock, ascending by time. Several may share a time. */
  public List<Delivery> deliveries() {
    ImmutableList<Delivery> known = deliveries;
    if (known == null) {
      List<Delivery> arrivals = new ArrayList<>();
      for (Timed<Integer> given : givenDeliveries) {
        if (given.time().isDate() && !timeline.isDated()) {
          throw Ranges.needsStart(
              "deliveries", "The delivery of \"" + id + "\" on " + given.time());
        }
        arrivals.add(new Delivery(timeline.begins(given.time()), given.value()));
      }
      if (arrivals.size() > 1) {
        arrivals.sort(Comparator.comparingInt(Delivery::at));
      }
      known = ImmutableList.copyOf(arrivals);
      deliveries = known;
    }
    return known;
  }

  /** The deliveries as they were given, dates and all. */
  public List<Timed<Integer>> givenDeliveries() {
    return givenDeliveries;
  }

  /** The units that make one whole person or machine: 2 where tasks take 50% of one. */
  public int scale() {
    return scale;
  }

  /** The id of a calendar that every mode which uses this resource follows too. */
  public Optional<String> calendar() {
    return calendar;
  }

  /** The changes of capacity, ascending, one for each period. */
  public List<Change> changes() {
    ImmutableList<Change> known = changes;
    if (known == null) {
      ImmutableList.Builder<Change> steps = ImmutableList.builder();
      for (Timed<Integer> step :
          Steps.from(givenChanges, timeline, "changes", "The capacity of \"" + id + "\"")) {
        steps.add(new Change(step.time().unbound(), step.value()));
      }
      known = steps.build();
      changes = known;
    }
    return known;
  }

  /** The changes as they were given, dates and all. */
  public List<Timed<Integer>> givenChanges() {
    return givenChanges;
  }

  public int capacityAt(int period) {
    List<Change> steps = changes();
    int low = -1;
    int high = steps.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (steps.get(middle).from() <= period) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low < 0 ? capacity : steps.get(low).capacity();
  }

  /** What a sum of uses may reach in a period: the capacity, or any long if that is unlimited. */
  public long limitAt(int period) {
    int units = capacityAt(period);
    return units == UNLIMITED ? Long.MAX_VALUE : units;
  }

  /** Whether there is a time at which it has no limit. */
  public boolean isEverUnlimited() {
    return capacity == UNLIMITED || hasChange(true);
  }

  /** Whether it has no limit at any time. */
  public boolean isAlwaysUnlimited() {
    return capacity == UNLIMITED && !hasChange(false);
  }

  private boolean hasChange(boolean toUnlimited) {
    for (Timed<Integer> step : givenChanges) {
      if ((step.value() == UNLIMITED) == toUnlimited) {
        return true;
      }
    }
    return false;
  }

  /**
   * What all of a project's activities use together if each takes its most, by name or by skill.
   */
  public long mostUseIn(Project project) {
    long total = 0;
    for (Activity activity : project.activities()) {
      long most = 0;
      for (Mode mode : activity.modes()) {
        long units = mode.use(id);
        for (String skill : skills) {
          units += (long) scale * mode.needs().getOrDefault(skill, 0);
        }
        most = Math.max(most, units);
      }
      total += most;
    }
    return total;
  }

  /** An amount of this resource as people read it: a number, or a percentage if it has a scale. */
  public String describe(long units) {
    return scale == 1 ? Long.toString(units) : Math.round(100.0 * units / scale) + "%";
  }

  /** As {@link #describe}, for an amount that may be {@link #UNLIMITED}. */
  public String describeCapacity(int units) {
    return units == UNLIMITED ? "unlimited" : describe(units);
  }

  Resource boundTo(Timeline target) {
    if (paidAfter.isInDays()) {
      paidAfter.requireCountable(target, "paidAfter", "Paying for \"" + id + "\"");
    }
    if (givenChanges.isEmpty() && givenDeliveries.isEmpty()) {
      return this;
    }
    Resource bound = new Resource(toBuilder(), target);
    bound.changes();
    bound.deliveries();
    return bound;
  }

  @Override
  List<?> parts() {
    return List.of(id, kind, capacity, cost, scale, calendar, givenChanges, extras());
  }

  private List<Object> extras() {
    List<Object> extras = new ArrayList<>();
    addIf(!givenDeliveries.isEmpty(), extras, "deliveries", givenDeliveries);
    addIf(!paidAfter.isNone(), extras, "paidAfter", paidAfter);
    addIf(!skills.isEmpty(), extras, "skills", skills);
    addIf(!attributes.isEmpty(), extras, "attributes", attributes);
    return extras;
  }

  @Override
  public String toString() {
    return id
        + " ("
        + kind
        + ", "
        + capacity
        + (cost == 0 ? "" : ", cost " + cost)
        + (scale == 1 ? "" : ", scale " + scale)
        + (calendar.isEmpty() ? "" : ", on " + calendar.get())
        + (givenChanges.isEmpty() ? "" : ", " + givenChanges)
        + (extras().isEmpty() ? "" : ", " + extras())
        + ")";
  }

  /** Collects a resource. Each method rejects a bad value at once. */
  public static final class Builder {
    private final String id;
    private final Kind kind;
    private int capacity;
    private double cost;
    private int scale = 1;
    private Optional<String> calendar = Optional.empty();
    private final List<Timed<Integer>> changes = new ArrayList<>();
    private final List<Timed<Integer>> deliveries = new ArrayList<>();
    private Delay paidAfter = Delay.NONE;
    private ImmutableList<String> skills = ImmutableList.of();
    private Attributes attributes = Attributes.NONE;

    private Builder(String id, Kind kind) {
      this.id = Ranges.id("a resource", id);
      this.kind = requireNonNull(kind);
    }

    public Builder capacity(int units) {
      capacity = Ranges.units("capacity", id, units);
      return this;
    }

    public Builder cost(double perUnit) {
      cost = Ranges.amount("cost", perUnit);
      return this;
    }

    public Builder scale(int unitsPerWhole) {
      if (unitsPerWhole < 1) {
        throw Ranges.invalid(
            "scale", "The scale of \"" + id + "\" is " + unitsPerWhole + ". Give 1 or more.");
      }
      scale = unitsPerWhole;
      return this;
    }

    public Builder calendar(String id) {
      calendar = Optional.of(id);
      return this;
    }

    /** Adds a change of capacity. Changes are given in ascending order. */
    public Builder change(Time from, int units) {
      changes.add(new Timed<>(Ranges.time("from", from), Ranges.units("capacity", id, units)));
      return this;
    }

    /** Replaces the changes. */
    public Builder changes(Collection<Timed<Integer>> steps) {
      changes.clear();
      for (Timed<Integer> step : steps) {
        change(step.time(), step.value());
      }
      return this;
    }

    /** Adds a delivery, in any order. A date means the first period on or after it. */
    public Builder delivery(Time at, int units) {
      deliveries.add(new Timed<>(Ranges.time("at", at), Ranges.units("amount", id, units)));
      return this;
    }

    /** Replaces the deliveries. */
    public Builder deliveries(Collection<Timed<Integer>> replacements) {
      deliveries.clear();
      for (Timed<Integer> each : replacements) {
        delivery(each.time(), each.value());
      }
      return this;
    }

    public Builder paidAfter(Delay delay) {
      paidAfter = requireNonNull(delay);
      return this;
    }

    /** Replaces the skills. One that is named twice counts once. */
    public Builder skills(Collection<String> names) {
      for (String name : names) {
        Ranges.id("a skill", name);
      }
      skills = ImmutableList.copyOf(new LinkedHashSet<>(names));
      return this;
    }

    public Builder attributes(Attributes attributes) {
      this.attributes = requireNonNull(attributes);
      return this;
    }

    public Resource build() {
      return new Resource(this, Timeline.UNDATED);
    }
  }
}
