package org.modeplan.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A network of activities with its resources and money. Immutable, and valid once built. */
public final class Project {
  /** The largest duration, release, due date or deadline. */
  public static final int MAX_TIME = 100_000_000;

  /** The largest amount or weight, of either sign. */
  public static final double MAX_AMOUNT = 1e15;

  private final Optional<String> name;
  private final OptionalInt deadline;
  private final Discount discount;
  private final ImmutableList<BonusStep> bonus;
  private final ImmutableMap<String, Resource> resources;
  private final ImmutableMap<String, Activity> activities;
  private final ImmutableList<Activity> precedenceOrder;

  private Project(Builder builder) {
    name = builder.name;
    deadline = builder.deadline;
    discount = builder.discount;
    bonus = ImmutableList.copyOf(builder.bonus);
    ProjectRules.requireAscending(bonus);
    resources = ProjectRules.indexResources(builder.resources);
    activities = ProjectRules.indexActivities(builder.activities, resources.keySet());
    precedenceOrder = PrecedenceOrder.of(activities);
  }

  public static Builder builder() {
    return new Builder();
  }

  public Builder toBuilder() {
    Builder builder =
        builder().discount(discount).bonus(bonus).resources(resources()).activities(activities());
    builder.name = name;
    builder.deadline = deadline;
    return builder;
  }

  public Optional<String> name() {
    return name;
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
    return resources.values().asList();
  }

  public Optional<Resource> resource(String id) {
    return Optional.ofNullable(resources.get(id));
  }

  /** The activities, in the order in which they were given. */
  public List<Activity> activities() {
    return activities.values().asList();
  }

  public Optional<Activity> activity(String id) {
    return Optional.ofNullable(activities.get(id));
  }

  /** The activities, each after all its predecessors. */
  public List<Activity> precedenceOrder() {
    return precedenceOrder;
  }

  /** Whether any mode or bonus step moves money. */
  public boolean hasCashFlows() {
    for (Activity activity : activities()) {
      for (Mode mode : activity.modes()) {
        if (!mode.cash().isZero()) {
          return true;
        }
      }
    }
    return bonus.stream().anyMatch(step -> step.amount() != 0);
  }

  public boolean hasDueDates() {
    return activities().stream().anyMatch(activity -> activity.due().isPresent());
  }

  private List<Object> parts() {
    return List.of(name, deadline, discount, bonus, resources(), activities());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Project that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return "Project" + parts();
  }

  /** Collects a project. */
  public static final class Builder {
    private Optional<String> name = Optional.empty();
    private OptionalInt deadline = OptionalInt.empty();
    private Discount discount = Discount.NONE;
    private List<BonusStep> bonus = new ArrayList<>();
    private List<Resource> resources = new ArrayList<>();
    private List<Activity> activities = new ArrayList<>();

    private Builder() {}

    public Builder name(String name) {
      this.name = Optional.of(name);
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

    public Builder discount(Discount discount) {
      this.discount = requireNonNull(discount);
      return this;
    }

    /** Adds a bonus step. */
    public Builder bonus(int by, double amount) {
      bonus.add(new BonusStep(by, amount));
      return this;
    }

    /** Replaces the bonus steps. */
    public Builder bonus(Collection<BonusStep> steps) {
      bonus = new ArrayList<>(steps);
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
     * @throws InvalidProjectException if an id is unknown or repeated, or predecessors form a cycle
     */
    public Project build() {
      return new Project(this);
    }
  }
}
