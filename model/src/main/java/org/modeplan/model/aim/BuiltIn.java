package org.modeplan.model.aim;

import java.util.Optional;
import java.util.OptionalInt;
import org.modeplan.model.Note;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;

/** What each of modeplan's own objectives says of itself. */
public abstract class BuiltIn implements Objective {
  private final String name;
  private final Direction direction;
  private final Quantity quantity;
  private final String description;

  protected BuiltIn(String name, Direction direction, Quantity quantity, String description) {
    this.name = name;
    this.direction = direction;
    this.quantity = quantity;
    this.description = description;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final Direction direction() {
    return direction;
  }

  @Override
  public final Quantity quantity() {
    return quantity;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public Optional<Note> need(Project project) {
    return Optional.empty();
  }

  @Override
  public final Optional<String> unmetNeed(Project project) {
    return need(project).map(Note::toString);
  }

  /** What its values can tell of those who are picked. The less, the more people are alike. */
  public Picks picks() {
    return Picks.ANYTHING;
  }

  /** Unless an objective says otherwise, waiting never pays. */
  @Override
  public OptionalInt noGainAfter(Project project) {
    return OptionalInt.of(0);
  }

  /** The need of an objective for a project that has something, or else lacks it. */
  protected final Optional<Note> needToMeasure(boolean has, String lack, String addition) {
    String fix = ". Add " + addition + ", or choose another objective, such as makespan.";
    return has
        ? Optional.empty()
        : Optional.of(Note.of(name, " has nothing to measure: ", lack, fix));
  }

  protected final Optional<Note> needDueDates(Project project) {
    return needToMeasure(
        project.hasDueDates(), "no activity has a due date", "\"due\" to an activity");
  }
}
