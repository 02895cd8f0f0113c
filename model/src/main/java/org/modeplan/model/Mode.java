package org.modeplan.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.modeplan.model.cash.NetCost;

/** One way to do an activity. */
public final class Mode extends Composite {
  /** Stands for "my position" until the activity numbers its modes. */
  private static final String UNNAMED = "";

  private final String id;
  private final int duration;
  private final ImmutableMap<String, Integer> use;
  private final Cash cash;
  private final Attributes attributes;
  private final Optional<String> calendar;
  private final WorkingTime workingTime;
  private final double resourceCostAtStart;
  private final double resourceCostPerPeriod;

  private Mode(Builder builder, WorkingTime workingTime, double atStart, double perPeriod) {
    this.workingTime = workingTime;
    resourceCostAtStart = atStart;
    resourceCostPerPeriod = perPeriod;
    calendar = builder.calendar;
    id = builder.id;
    duration = builder.duration;
    use = ImmutableMap.copyOf(builder.use);
    cash = builder.cash;
    attributes = builder.attributes;
    if (!cash.isUniform() && cash.listedPeriods() != duration) {
      throw Ranges.invalid(
          "perPeriod",
          "perPeriod lists %s amounts, but the duration is %s. Give one amount for each period, or a single number for all."
              .formatted(cash.listedPeriods(), duration));
    }
  }

  public static Builder builder(int duration) {
    return new Builder().duration(duration);
  }

  public Builder toBuilder() {
    Builder builder = builder(duration).cash(cash).attributes(attributes);
    builder.id = id;
    builder.calendar = calendar;
    builder.use.putAll(use);
    return builder;
  }

  /** The given id, or else the mode's position in its activity, from "1". */
  public String id() {
    return id;
  }

  /** The periods worked. Pauses make the time from start to finish longer. */
  public int duration() {
    return duration;
  }

  /** Units by resource id. */
  public Map<String, Integer> use() {
    return use;
  }

  /** The units of one resource; 0 if the mode does not use it. */
  public int use(String resource) {
    Integer units = use.get(resource);
    return units == null ? 0 : units;
  }

  public Cash cash() {
    return cash;
  }

  public Attributes attributes() {
    return attributes;
  }

  /** The id of the calendar that this mode follows in place of its activity's. */
  public Optional<String> calendar() {
    return calendar;
  }

  /** The periods in which this mode of a project works: those that all its calendars do. */
  public WorkingTime workingTime() {
    return workingTime;
  }

  /** The end of the last period worked from a start; {@link WorkingTime#NEVER} if there is none. */
  public int finish(int start) {
    return workingTime.isContinuous() ? start + duration : workingTime.finish(start, duration);
  }

  /** The first time from which it finishes no earlier than {@code finish}; 0 or less for any. */
  public int firstStartFor(int finish) {
    return finish <= 0 ? 0 : workingTime.latestStart(finish - 1, duration) + 1;
  }

  /** The period that is the {@code k}-th worked from a start, counting from 1. */
  public int workedPeriod(int start, int k) {
    return workingTime.period(workingTime.workedBefore(start) + k - 1);
  }

  /** What the nonrenewables of this mode of a project cost, paid at its start. */
  public double resourceCostAtStart() {
    return resourceCostAtStart;
  }

  /** What the renewables of this mode of a project cost, paid at the end of each period worked. */
  public double resourceCostPerPeriod() {
    return resourceCostPerPeriod;
  }

  /** Every payment of this mode of a project, resources included, less every receipt. */
  public double netCost() {
    NetCost cost = new NetCost();
    cost.book(this, 0);
    return cost.total();
  }

  Mode boundTo(WorkingTime time, double atStart, double perPeriod) {
    return isBoundTo(time, atStart, perPeriod)
        ? this
        : new Mode(toBuilder(), time, atStart, perPeriod);
  }

  boolean isBoundAs(Mode other) {
    return isBoundTo(other.workingTime, other.resourceCostAtStart, other.resourceCostPerPeriod);
  }

  private boolean isBoundTo(WorkingTime time, double atStart, double perPeriod) {
    return workingTime.equals(time)
        && resourceCostAtStart == atStart
        && resourceCostPerPeriod == perPeriod;
  }

  Mode at(int position) {
    return id.equals(UNNAMED) ? toBuilder().id(Integer.toString(position)).build() : this;
  }

  @Override
  List<?> parts() {
    Map<String, Integer> used = new TreeMap<>(use);
    used.values().removeIf(units -> units == 0);
    return List.of(id, duration, used, cash, attributes, calendar);
  }

  /** Collects a mode. Each method rejects a bad value at once. */
  public static final class Builder {
    private String id = UNNAMED;
    private int duration;
    private final Map<String, Integer> use = new LinkedHashMap<>();
    private Cash cash = Cash.NONE;
    private Attributes attributes = Attributes.NONE;
    private Optional<String> calendar = Optional.empty();

    private Builder() {}

    public Builder calendar(String id) {
      calendar = Optional.of(id);
      return this;
    }

    public Builder id(String id) {
      this.id = Ranges.id("a mode", id);
      return this;
    }

    public Builder duration(int periods) {
      duration = Ranges.time("duration", periods);
      return this;
    }

    public Builder use(String resource, int units) {
      use.put(resource, Ranges.units("use", resource, units));
      return this;
    }

    public Builder cash(Cash cash) {
      this.cash = requireNonNull(cash);
      return this;
    }

    public Builder attributes(Attributes attributes) {
      this.attributes = requireNonNull(attributes);
      return this;
    }

    public Mode build() {
      return new Mode(this, WorkingTime.ALWAYS, 0, 0);
    }
  }
}
