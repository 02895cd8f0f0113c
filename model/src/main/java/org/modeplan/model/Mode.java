package org.modeplan.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.cash.NetCost;

/** One way to do an activity. */
public final class Mode extends Composite {
  /** Stands for "my position" until the activity numbers its modes. */
  private static final String UNNAMED = "";

  private final String id;
  private final int duration;
  private final ImmutableMap<String, Integer> use;
  private final ImmutableMap<String, Integer> gives;
  private final ImmutableMap<String, Integer> needs;
  private final Optional<Estimate> estimate;
  private final Pieces pieces;
  private final int span;
  private final Cash cash;
  private final Attributes attributes;
  private final Optional<String> calendar;
  private final WorkingTime workingTime;
  private final double resourceCostAtStart;
  private final double resourceCostPerPeriod;

  /** What a unit of each renewable costs in a period. Only a mode with part uses needs them. */
  private final Map<String, Double> rates;

  /** Made when first asked for. Threads may each make it, as it is immutable. */
  private @Nullable List<Stretch> stretches;

  private Mode(
      Builder builder,
      WorkingTime workingTime,
      double atStart,
      double perPeriod,
      Map<String, Double> rates) {
    this.rates = rates;
    this.workingTime = workingTime;
    resourceCostAtStart = atStart;
    resourceCostPerPeriod = perPeriod;
    calendar = builder.calendar;
    id = builder.id;
    duration = builder.duration;
    use = ImmutableMap.copyOf(builder.use);
    gives = ImmutableMap.copyOf(builder.gives);
    needs = ImmutableMap.copyOf(builder.needs);
    estimate = builder.estimate;
    pieces = Pieces.of(builder.splits, builder.parts, duration);
    span = pieces.offsetOf(duration);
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
    builder.gives.putAll(gives);
    builder.needs.putAll(needs);
    builder.estimate = estimate;
    builder.splits = pieces.splits();
    builder.parts.addAll(pieces.parts());
    return builder;
  }

  /** The given id, or else the mode's position in its activity, from "1". */
  public String id() {
    return id;
  }

  /** The periods worked. Pauses and splits make the time from start to finish longer. */
  public int duration() {
    return duration;
  }

  /** The periods of its working time from start to finish: the duration and the splits' gaps. */
  public int span() {
    return span;
  }

  /** Its breaks, in order. */
  public List<Split> splits() {
    return pieces.splits();
  }

  /** When it holds the renewables that it needs for only part of its work. */
  public List<PartUse> partUses() {
    return pieces.parts();
  }

  /** Whether it has splits or part uses. */
  public boolean isInPieces() {
    return !pieces.isEmpty();
  }

  /**
   * What it holds when, in order: one stretch unless it is in pieces, and none if it is instant.
   */
  public List<Stretch> stretches() {
    List<Stretch> known = stretches;
    if (known == null) {
      if (isInPieces()) {
        known = List.copyOf(pieces.stretches(duration, use));
      } else {
        known = duration == 0 ? List.of() : List.of(new Stretch(0, duration, use));
      }
      stretches = known;
    }
    return known;
  }

  /**
   * This mode with another duration. Splits and part uses are cut to fit, and those that ran to the
   * end still do. A list of cash keeps its sum.
   */
  public Mode lasting(int periods) {
    return periods == duration ? this : lasting(periods, pieces).build();
  }

  /** As {@link #lasting}, for a mode of a project: its calendars and its resources' rates stay. */
  public Mode rerun(int periods) {
    return new Mode(
        lasting(periods, pieces), workingTime, resourceCostAtStart, resourceCostPerPeriod, rates);
  }

  private Builder lasting(int periods, Pieces from) {
    Pieces fitted = from.lasting(duration, periods);
    Builder builder = toBuilder().duration(periods).splits(fitted.splits());
    builder.parts.clear();
    builder.parts.addAll(fitted.parts());
    fitted.parts().forEach(part -> builder.use.put(part.resource(), 0));
    fitted.parts().forEach(part -> builder.use.merge(part.resource(), part.units(), Math::max));
    return builder.cash(cash.lasting(periods));
  }

  /** This mode, ending after so much working time. A split that is not over by then is worked. */
  Mode spanning(int time) {
    List<Split> over =
        splits().stream().filter(split -> pieces.offsetOf(split.after()) < time).toList();
    Pieces kept = new Pieces(over, partUses());
    return time == span ? this : lasting(kept.workedWithin(time), kept).build();
  }

  /** This mode, with {@code remaining} periods to work once so much working time has passed. */
  Mode withRemaining(int time, int remaining) {
    return remaining == 0
        ? spanning(Math.min(time, span))
        : lasting(pieces.workedWithin(time) + remaining);
  }

  /** This mode of a project, with a split of {@code gap} more periods. */
  Mode waiting(int after, int gap) {
    List<Split> splits = new ArrayList<>(splits());
    splits.removeIf(split -> split.after() == after);
    int given = pieces.offsetOf(after) - pieces.offsetOf(after - 1) - 1;
    splits.add(new Split(after, given + gap));
    return new Mode(
        toBuilder().splits(splits), workingTime, resourceCostAtStart, resourceCostPerPeriod, rates);
  }

  /** Units by resource id: the most at any time, for those in {@link #partUses}. */
  public Map<String, Integer> use() {
    return use;
  }

  /** The units of one resource; 0 if the mode does not use it. */
  public int use(String resource) {
    Integer units = use.get(resource);
    return units == null ? 0 : units;
  }

  /** The units of a renewable that it holds, summed over the periods worked. */
  public long work(String resource) {
    long work = 0;
    for (PartUse part : partUses()) {
      work +=
          part.resource().equals(resource) ? (long) part.units() * (part.to() - part.from()) : 0;
    }
    return work > 0 ? work : (long) duration * use(resource);
  }

  /** Units by the id of a nonrenewable, added to its stock at the finish. None is 0. */
  public Map<String, Integer> gives() {
    return gives;
  }

  /** The units that it adds to one stock; 0 if it adds none. */
  public int gives(String resource) {
    Integer units = gives.get(resource);
    return units == null ? 0 : units;
  }

  /** Units by skill, to be picked from the renewables that have it. None is 0. */
  public Map<String, Integer> needs() {
    return needs;
  }

  public Optional<Estimate> estimate() {
    return estimate;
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
    return workingTime.isContinuous() ? start + span : workingTime.finish(start, span);
  }

  /** The first time from which it finishes no earlier than {@code finish}; 0 or less for any. */
  public int firstStartFor(int finish) {
    return finish <= 0 ? 0 : workingTime.latestStart(finish - 1, span) + 1;
  }

  /** The period that is the {@code k}-th worked from a start, counting from 1. */
  public int workedPeriod(int start, int k) {
    return workingTime.period(workingTime.workedBefore(start) + pieces.offsetOf(k - 1));
  }

  /** What the nonrenewables of this mode of a project cost, paid at its start. */
  public double resourceCostAtStart() {
    return resourceCostAtStart;
  }

  /**
   * What the renewables of this mode of a project cost, paid at the end of each period worked. With
   * part uses it is the mean.
   */
  public double resourceCostPerPeriod() {
    return resourceCostPerPeriod;
  }

  /** The same for the periods of one of its {@link #stretches}. */
  public double resourceCostPerPeriod(Stretch stretch) {
    if (partUses().isEmpty()) {
      return resourceCostPerPeriod;
    }
    double cost = 0;
    for (Map.Entry<String, Integer> held : stretch.use().entrySet()) {
      cost += rates.getOrDefault(held.getKey(), 0.0) * held.getValue();
    }
    return cost;
  }

  /** Every payment of this mode of a project, resources included, less every receipt. */
  public double netCost() {
    NetCost cost = new NetCost();
    cost.book(this, 0);
    return cost.total();
  }

  Mode boundTo(WorkingTime time, double atStart, double perPeriod, Map<String, Double> unitCosts) {
    return isBoundTo(time, atStart, perPeriod) && rates.equals(unitCosts)
        ? this
        : new Mode(toBuilder(), time, atStart, perPeriod, unitCosts);
  }

  boolean isBoundAs(Mode other) {
    return isBoundTo(other.workingTime, other.resourceCostAtStart, other.resourceCostPerPeriod)
        && rates.equals(other.rates);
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
    List<Object> parts = new ArrayList<>(List.of(id, duration, used, cash, attributes, calendar));
    if (isInPieces()) {
      parts.add(splits());
      parts.add(partUses());
    }
    addIf(!gives.isEmpty(), parts, "gives", new TreeMap<>(gives));
    addIf(!needs.isEmpty(), parts, "needs", new TreeMap<>(needs));
    return parts;
  }

  @Override
  List<?> details() {
    return List.of(estimate);
  }

  /** Collects a mode. Each method rejects a bad value at once. */
  public static final class Builder {
    private String id = UNNAMED;
    private int duration;
    private final Map<String, Integer> use = new LinkedHashMap<>();
    private final Map<String, Integer> gives = new LinkedHashMap<>();
    private final Map<String, Integer> needs = new LinkedHashMap<>();
    private Optional<Estimate> estimate = Optional.empty();
    private List<Split> splits = List.of();
    private final List<PartUse> parts = new ArrayList<>();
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

    /** Sets a use for the whole mode, in place of any part uses of the resource. */
    public Builder use(String resource, int units) {
      use.put(resource, Ranges.units("use", resource, units));
      if (!parts.isEmpty()) {
        parts.removeIf(part -> part.resource().equals(resource));
      }
      return this;
    }

    /** Adds a use for part of the mode, in place of any use of the resource for all of it. */
    public Builder use(PartUse part) {
      if (parts.stream().noneMatch(other -> other.resource().equals(part.resource()))) {
        use.put(part.resource(), 0);
      }
      if (part.units() > 0) {
        parts.add(part);
        use.merge(part.resource(), part.units(), Math::max);
      }
      return this;
    }

    public Builder gives(String resource, int units) {
      gives.put(resource, Ranges.units("gives", resource, units));
      gives.remove(resource, 0);
      return this;
    }

    public Builder needs(String skill, int units) {
      needs.put(Ranges.id("a skill", skill), Ranges.units("needs", skill, units));
      needs.remove(skill, 0);
      return this;
    }

    public Builder noNeeds() {
      needs.clear();
      return this;
    }

    public Builder estimate(Estimate estimate) {
      this.estimate = Optional.of(estimate);
      return this;
    }

    public Builder noEstimate() {
      estimate = Optional.empty();
      return this;
    }

    /** Replaces the splits. */
    public Builder splits(Collection<Split> replacements) {
      splits = List.copyOf(replacements);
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
      return new Mode(this, WorkingTime.ALWAYS, 0, 0, Map.of());
    }
  }
}
