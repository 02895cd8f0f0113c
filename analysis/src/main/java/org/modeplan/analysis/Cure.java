package org.modeplan.analysis;

import java.util.Optional;
import org.modeplan.model.Project;

/** One change to one number that gives a project a schedule. Immutable. */
public final class Cure {
  /** Which number changes. */
  public enum Kind {
    DEADLINE,
    CAPACITY,
    ACTIVITY_DEADLINE,
    RELEASE
  }

  private final Lever lever;
  private final int amount;
  private final int leastAmount;

  Cure(Lever lever, int amount, int leastAmount) {
    this.lever = lever;
    this.amount = amount;
    this.leastAmount = leastAmount;
  }

  public Kind kind() {
    return lever.kind();
  }

  /** The id of the resource or the activity; empty for the project's deadline. */
  public Optional<String> subject() {
    return kind() == Kind.DEADLINE ? Optional.empty() : Optional.of(lever.subject());
  }

  /** The number as the project has it. */
  public int from() {
    return lever.setting(0);
  }

  /** The number with which a schedule was found. */
  public int to() {
    return lever.setting(amount);
  }

  /** Whether it is proved that no smaller change to this number is enough. */
  public boolean isSmallest() {
    return amount == leastAmount;
  }

  /** The project with this change made. */
  public Project project() {
    return lever.moved(amount);
  }

  /** The number after the least change that is not ruled out. */
  int bound() {
    return lever.setting(leastAmount);
  }

  /** The change as a clause, such as {@code raise crew from 6 to 8}. */
  @Override
  public String toString() {
    String action =
        switch (kind()) {
          case DEADLINE -> "move the deadline";
          case CAPACITY -> "raise " + lever.subject();
          case ACTIVITY_DEADLINE -> "move the deadline of \"" + lever.subject() + "\"";
          case RELEASE -> "move the release of \"" + lever.subject() + "\"";
        };
    String doubt = isSmallest() ? "" : " (" + bound() + " is not ruled out)";
    return action + " from " + from() + " to " + to() + doubt;
  }
}
