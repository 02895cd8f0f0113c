package org.modeplan.bench.cpsat;

import com.google.ortools.sat.SatParameters;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.modeplan.bench.cases.Case;
import org.modeplan.model.Project;
import org.modeplan.model.stock.StockCurve;

/** The models that CP-SAT is given. Under an overdraft each has the time-indexed Booleans too. */
public enum Formulation {
  /** An optional interval for each mode. Costs are linear where they can be, or else looked up. */
  INTERVAL,
  /** The same costs, and one interval for each activity, with variable size and demands. */
  VARIABLE_INTERVAL,
  /** As {@link #INTERVAL}, but a stock is a reservoir, where the others make it a cumulative. */
  RESERVOIR,

  /** A Boolean for each mode and start, with rows for each period. */
  TIME_INDEXED,
  /** Intervals, with a straight line under each table. It is small, but seldom gives a proof. */
  LINEARIZED,

  /** For skills: intervals, and a cumulative for each pool of people who are alike. */
  POOLS,

  /** For skills: intervals, and an optional one for each person who could take part. */
  PEOPLE;

  /** Up to this many activities proofs are in reach; past it, good schedules matter more. */
  private static final int SMALL = 40;

  public static Formulation named(String name) {
    String fault = "There is no model \"" + name + "\". Choose from " + List.of(values()) + ".";
    return Arrays.stream(values())
        .filter(each -> each.toString().equals(name))
        .findAny()
        .orElseThrow(() -> new IllegalArgumentException(fault));
  }

  public static List<Formulation> worthTrying(Case sample) {
    Project project = sample.read();
    Costs costs = new Costs(project, sample.objective());
    if (project.hasNeeds()) {
      return List.of(POOLS, PEOPLE);
    }
    if (project.overdraft().isPresent()) {
      return List.of(INTERVAL, TIME_INDEXED);
    }
    if (project.resources().isEmpty() && costs.ignoresStarts()) {
      return List.of(INTERVAL);
    }
    if (!StockCurve.ids(project).isEmpty() && costs.isLinearInFinishes()) {
      return List.of(INTERVAL, RESERVOIR);
    }
    if (costs.isLinearInFinishes()) {
      return List.of(INTERVAL, VARIABLE_INTERVAL, TIME_INDEXED);
    }
    return isSmall(project)
        ? List.of(INTERVAL, TIME_INDEXED)
        : List.of(INTERVAL, TIME_INDEXED, LINEARIZED);
  }

  /** Presolve and probing take most of an easy case's time, and do little for a hard one. */
  SatParameters parameters(Project project, Costs costs, int threads) {
    SatParameters.Builder tuned =
        SatParameters.newBuilder()
            .setCpModelProbingLevel(0)
            .setSymmetryLevel(0)
            .setMaxPresolveIterations(1);
    boolean isIndexed = this == TIME_INDEXED || project.overdraft().isPresent();
    if (isIndexed) {
      tuned.setCpModelPresolve(false).setLinearizationLevel(2);
    }
    // With more workers CP-SAT's own portfolio has these searches. With two it has one full
    // search, and gives the other worker to first solutions and neighbourhoods.
    if (threads == 2) {
      if (isIndexed || (costs.ignoresStarts() && !costs.isLinearInFinishes())) {
        tuned.addSubsolvers("max_lp");
      } else if (costs.isLinearInFinishes() && isSmall(project) && !project.hasNeeds()) {
        tuned.addSubsolvers("no_lp").addSubsolvers("max_lp").setNumFullSubsolvers(2);
      } else if (costs.isLinearInFinishes() || this == LINEARIZED) {
        tuned.addSubsolvers("no_lp");
      }
    }
    return tuned.build();
  }

  private static boolean isSmall(Project project) {
    return project.activities().size() <= SMALL;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
