package org.modeplan.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A piece of work that runs once, uninterrupted, in one of its modes. */
public final class Activity {
  private final String id;
  private final Optional<String> name;
  private final ImmutableList<String> predecessors;
  private final int release;
  private final OptionalInt deadline;
  private final OptionalInt due;
  private final double earlinessWeight;
  private final double tardinessWeight;
  private final Attributes attributes;
  private final ImmutableMap<String, Mode> modes;

  private Activity(Builder builder) {
    id = builder.id;
    name = builder.name;
    predecessors = ImmutableList.copyOf(builder.predecessors);
    release = builder.release;
    deadline = builder.deadline;
    due = builder.due;
    earlinessWeight = builder.earlinessWeight;
    tardinessWeight = builder.tardinessWeight;
    attributes = builder.attributes;
    modes = index(id, builder.modes);
  }

  private static ImmutableMap<String, Mode> index(String activity, List<Mode> modes) {
    if (modes.isEmpty()) {
      throw new InvalidProjectException(
          activity,
          "modes",
          "\"" + activity + "\" has no modes. Add at least one, with a duration.");
    }
    Map<String, Mode> byId = new LinkedHashMap<>();
    for (Mode given : modes) {
      Mode mode = given.at(byId.size() + 1);
      if (byId.put(mode.id(), mode) != null) {
        throw new InvalidProjectException(
            activity,
            "modes",
            "\"" + activity + "\" has two modes with the id \"" + mode.id() + "\". Rename one.");
      }
    }
    return ImmutableMap.copyOf(byId);
  }

  public static Builder builder(String id) {
    return new Builder(id);
  }

  public Builder toBuilder() {
    Builder builder =
        builder(id)
            .predecessors(predecessors)
            .release(release)
            .earlinessWeight(earlinessWeight)
            .tardinessWeight(tardinessWeight)
            .attributes(attributes)
            .modes(modes());
    builder.name = name;
    builder.deadline = deadline;
    builder.due = due;
    return builder;
  }

  public String id() {
    return id;
  }

  /** A label for people. */
  public Optional<String> name() {
    return name;
  }

  /** The ids of the activities that finish before this one starts. */
  public List<String> predecessors() {
    return predecessors;
  }

  /** The earliest start. */
  public int release() {
    return release;
  }

  /** The latest finish; a hard limit. */
  public OptionalInt deadline() {
    return deadline;
  }

  /** The finish that earliness and tardiness are measured against; a soft target. */
  public OptionalInt due() {
    return due;
  }

  public double earlinessWeight() {
    return earlinessWeight;
  }

  public double tardinessWeight() {
    return tardinessWeight;
  }

  public Attributes attributes() {
    return attributes;
  }

  public List<Mode> modes() {
    return modes.values().asList();
  }

  public Optional<Mode> mode(String id) {
    return Optional.ofNullable(modes.get(id));
  }

  private List<Object> parts() {
    return List.of(
        id,
        name,
        predecessors,
        release,
        deadline,
        due,
        earlinessWeight,
        tardinessWeight,
        attributes,
        modes());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Activity that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return id.hashCode();
  }

  @Override
  public String toString() {
    return "Activity" + parts();
  }

  /** Collects an activity. Each method rejects a bad value at once. */
  public static final class Builder {
    private final String id;
    private Optional<String> name = Optional.empty();
    private final Set<String> predecessors = new LinkedHashSet<>();
    private int release;
    private OptionalInt deadline = OptionalInt.empty();
    private OptionalInt due = OptionalInt.empty();
    private double earlinessWeight = 1;
    private double tardinessWeight = 1;
    private Attributes attributes = Attributes.NONE;
    private List<Mode> modes = new ArrayList<>();

    private Builder(String id) {
      this.id = Ranges.id("an activity", id);
    }

    public Builder name(String name) {
      this.name = Optional.of(name);
      return this;
    }

    /** Adds predecessors. */
    public Builder after(String... ids) {
      predecessors.addAll(Arrays.asList(ids));
      return this;
    }

    /** Replaces the predecessors. */
    public Builder predecessors(Collection<String> ids) {
      predecessors.clear();
      predecessors.addAll(ids);
      return this;
    }

    public Builder release(int time) {
      release = Ranges.time("release", time);
      return this;
    }

    public Builder deadline(int time) {
      deadline = OptionalInt.of(Ranges.time("deadline", time));
      return this;
    }

    public Builder noDeadline() {
      deadline = OptionalInt.empty();
      return this;
    }

    public Builder due(int time) {
      due = OptionalInt.of(Ranges.time("due", time));
      return this;
    }

    public Builder earlinessWeight(double weight) {
      earlinessWeight = Ranges.weight("earlinessWeight", weight);
      return this;
    }

    public Builder tardinessWeight(double weight) {
      tardinessWeight = Ranges.weight("tardinessWeight", weight);
      return this;
    }

    public Builder attributes(Attributes attributes) {
      this.attributes = requireNonNull(attributes);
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
      return new Activity(this);
    }
  }
}
