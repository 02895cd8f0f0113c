package org.modeplan.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.modeplan.model.Violation.Rule;

/** The checker's rule for a project's limits. */
final class LimitCheck {
  /** Enough to show any excess that is past the tolerance. */
  private static final int DECIMALS = 6;

  private static final Set<Rule> WITHOUT_VALUE =
      EnumSet.of(Rule.LISTING, Rule.FINISH, Rule.STARTED, Rule.WINDOW, Rule.NEEDS);

  private LimitCheck() {}

  /** A schedule whose listing or times are broken, as {@code others} say, has no value. */
  static List<Violation> violations(Project project, Schedule schedule, List<Violation> others) {
    for (Violation other : others) {
      if (WITHOUT_VALUE.contains(other.rule())) {
        return List.of();
      }
    }
    List<Violation> violations = new ArrayList<>();
    for (Limit limit : project.limits()) {
      if (limit.objective() instanceof Forbidden count) {
        violations.addAll(count.violations(project, schedule));
        continue;
      }
      double value = Valuation.of(project, limit.objective()).value(schedule);
      if (!limit.keeps(value)) {
        BigDecimal shown = BigDecimal.valueOf(value).setScale(DECIMALS, RoundingMode.HALF_UP);
        String sentence =
            "The schedule breaks %s: its value there is %s."
                .formatted(limit, shown.stripTrailingZeros().toPlainString());
        violations.add(new Violation(Rule.LIMIT, "", 0, 0, sentence));
      }
    }
    return violations;
  }
}
