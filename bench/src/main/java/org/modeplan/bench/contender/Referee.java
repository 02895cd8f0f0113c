package org.modeplan.bench.contender;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.modeplan.bench.cases.Case;

/** Holds each answer against the known values and against every earlier answer to its case. */
public final class Referee {
  private record Claim(String solver, double value, double bound, boolean infeasible) {}

  private final SetMultimap<Case, Claim> claims = LinkedHashMultimap.create();

  public List<String> faults(Case task, String solver, Outcome outcome) {
    if (outcome.status().startsWith("error")) {
      return List.of(solver + " failed with " + outcome.status());
    }
    claims.put(
        task,
        new Claim("expected.csv", task.knownValue(), task.knownBound(), task.knownInfeasible()));
    Set<Claim> earlier = claims.get(task);
    Claim claim = new Claim(solver, outcome.value(), outcome.bound(), outcome.isInfeasible());
    List<String> faults = new ArrayList<>();
    for (Claim other : earlier) {
      refutation(task, claim, other).ifPresent(faults::add);
      refutation(task, other, claim).ifPresent(faults::add);
    }
    earlier.add(claim);
    return faults;
  }

  private static Optional<String> refutation(Case task, Claim finder, Claim prover) {
    boolean refuted =
        prover.infeasible()
            ? !Double.isNaN(finder.value())
            : task.isBetter(finder.value(), prover.bound());
    String claim = prover.infeasible() ? "says infeasible" : "has the bound " + prover.bound();
    return refuted
        ? Optional.of(
            "%s has a schedule of value %s, but %s %s"
                .formatted(finder.solver(), finder.value(), prover.solver(), claim))
        : Optional.empty();
  }
}
