package org.modeplan.analysis;

import java.util.Optional;
import org.modeplan.model.Link;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Time;
import org.modeplan.model.TimeField;

/** One change to one number that gives a project a schedule. Immutable. */
public final class Cure {
  /** Which number changes. */
  public enum Kind {
    DEADLINE,
    /** Where the capacity changes over time, every step rises by as much. */
    CAPACITY,
    ACTIVITY_DEADLINE,
    RELEASE,
    LATEST_START,
    EARLIEST_FINISH,
    /** The lag of a {@link Cure#link}, which falls. */
    LAG,
    MAXIMUM_LAG,
    /** The amount of one more delivery of a stock, from 0. {@link Cure#project} has its time. */
    DELIVERY,
    /** The time of one of a stock's deliveries, which falls. */
    DELIVERY_DATE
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

  /** The subject's link as the project has it, if a lag changes. */
  public Optional<Link> link() {
    return Optional.ofNullable(lever.link());
  }

  /** The number as the project has it: periods or units. */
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
    Wording wording = new Wording(lever.project());
    String subject = lever.subject();
    String action =
        switch (kind()) {
          case DEADLINE -> "move the deadline";
          case CAPACITY -> "raise " + subject;
          case DELIVERY -> "deliver " + inWords(to()) + " more " + subject;
          case DELIVERY_DATE ->
              "move the delivery of "
                  + resource().describe(Deliveries.given(lever).value())
                  + " "
                  + subject;
          case ACTIVITY_DEADLINE -> "move the deadline of " + wording.activity(subject);
          case RELEASE -> "move the release of " + wording.activity(subject);
          case LATEST_START -> "move the latest start of " + wording.activity(subject);
          case EARLIEST_FINISH -> "move the earliest finish of " + wording.activity(subject);
          case LAG -> "lower the lag" + between(wording);
          case MAXIMUM_LAG -> "raise the maximum lag" + between(wording);
        };
    if (kind() == Kind.DELIVERY) {
      return action + " by " + wording.start(lever.detail()) + doubt(bound());
    }
    if (kind() == Kind.CAPACITY && !resource().changes().isEmpty()) {
      return action + " by " + inWords(amount) + " throughout" + doubt(leastAmount);
    }
    String given = givenTime().map(wording::given).orElseGet(() -> inWords(from()));
    return action + " from " + given + " to " + inWords(to()) + doubt(bound());
  }

  private String doubt(int number) {
    return isSmallest() ? "" : " (" + inWords(number) + " is not ruled out)";
  }

  private String between(Wording wording) {
    return " between "
        + wording.activity(link().orElseThrow().predecessor())
        + " and "
        + wording.activity(lever.subject());
  }

  /** A setting of the number, as a date where the project is dated. */
  String inWords(int number) {
    Wording wording = new Wording(lever.project());
    return switch (kind()) {
      case DEADLINE, ACTIVITY_DEADLINE, EARLIEST_FINISH -> wording.finish(number);
      case RELEASE, LATEST_START, DELIVERY_DATE -> wording.start(number);
      case CAPACITY, DELIVERY -> resource().describeCapacity(number);
      case LAG, MAXIMUM_LAG -> lever.project().length(number);
    };
  }

  /** A date that was given for a day off would read as another. */
  private Optional<Time> givenTime() {
    return switch (kind()) {
      case DEADLINE -> lever.project().givenDeadline();
      case ACTIVITY_DEADLINE -> givenTime(TimeField.DEADLINE);
      case RELEASE -> givenTime(TimeField.RELEASE);
      case LATEST_START -> givenTime(TimeField.LATEST_START);
      case EARLIEST_FINISH -> givenTime(TimeField.EARLIEST_FINISH);
      case DELIVERY_DATE -> Optional.of(Deliveries.given(lever).time());
      case CAPACITY, DELIVERY, LAG, MAXIMUM_LAG -> Optional.empty();
    };
  }

  private Optional<Time> givenTime(TimeField field) {
    return lever.project().activity(lever.subject()).map(it -> it.givenTimes().get(field));
  }

  private Resource resource() {
    return lever.project().resource(lever.subject()).orElseThrow();
  }
}
