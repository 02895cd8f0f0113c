package org.modeplan.model.roster;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * A skill as those of one FTE have it. Work lasts longer with a part-timer, so such a task has a
 * mode for each grade, and the grade's name is the skill that the mode needs.
 */
public record Grade(String skill, double fte) {
  /** The attribute of a resource that holds its FTE, and marks it as a person. */
  public static final String FTE = "fte";

  private static final String OPENING = " (FTE ";

  /** The grade that has this name, if it is one. */
  public static Optional<Grade> parse(String name) {
    int open = name.lastIndexOf(OPENING);
    String rest = open < 1 ? "" : name.substring(open + OPENING.length());
    if (rest.isEmpty() || !rest.matches("\\d(\\.\\d{1,17})?\\)")) {
      return Optional.empty();
    }
    double fte = Double.parseDouble(rest.substring(0, rest.length() - 1));
    return Optional.of(new Grade(name.substring(0, open), fte))
        .filter(grade -> grade.name().equals(name));
  }

  /** A skill's name as people know it: without any grade. */
  public static String skillOf(String name) {
    return parse(name).map(Grade::skill).orElse(name);
  }

  /** Such as {@code backend (FTE 0.5)}. */
  public String name() {
    return skill + " (" + label() + ")";
  }

  /** Such as {@code FTE 0.5}. */
  public String label() {
    return "FTE " + BigDecimal.valueOf(fte).stripTrailingZeros().toPlainString();
  }
}
