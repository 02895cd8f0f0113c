package org.modeplan.model.cash;

import java.util.Optional;
import java.util.OptionalInt;
import org.modeplan.model.NonAdditive;
import org.modeplan.model.Note;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.aim.BuiltIn;

/** The objective {@code overdraft}: the least limit that a plan keeps, 0 or more. */
public final class LeastOverdraft extends BuiltIn implements NonAdditive {
  public static final String NAME = "overdraft";

  public LeastOverdraft() {
    super(NAME, Direction.MINIMIZE, Quantity.MONEY, "The most that the balance is ever below 0");
  }

  /** Whether the text of an aim, such as {@code npv then overdraft}, has this objective. */
  public static boolean isNamedIn(String aim) {
    return aim.contains(NAME) && aim.matches("(?s)(.*[^\\w:-])?" + NAME + "([^\\w-].*)?");
  }

  @Override
  public double value(Project project, Schedule schedule) {
    return CashCurve.of(project, schedule).overdraftNeeded();
  }

  @Override
  public Optional<Note> need(Project project) {
    return needToMeasure(project.hasMoney(), "no money moves", "costs and prices");
  }

  /** Waiting for a receipt pays. */
  @Override
  public OptionalInt noGainAfter(Project project) {
    return OptionalInt.empty();
  }
}
