package org.modeplan.search.aim;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Note;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Valuation;
import org.modeplan.model.aim.BuiltIn;
import org.modeplan.model.aim.Picks;

/** A weighted sum of objectives. Its direction is its first term's. */
public sealed class WeightedSum extends BuiltIn permits WholeSum {
  /** One objective of a sum. */
  public record Term(double weight, Objective objective) {
    /** A plugin's fault must name the plugin, and not the sum. */
    double activityValue(Project project, Activity activity, Mode mode, int start) {
      return objective instanceof BuiltIn
          ? objective.activityValue(project, activity, mode, start)
          : Valuation.of(project, objective).activityValue(activity, mode, start);
    }

    /** The way in which a sum must go for this term to get better. */
    Direction direction() {
      return (objective.direction() == Direction.MINIMIZE) == (weight >= 0)
          ? Direction.MINIMIZE
          : Direction.MAXIMIZE;
    }
  }

  private final List<Term> terms;

  WeightedSum(String name, List<Term> terms) {
    super(
        name,
        terms.isEmpty() ? Direction.MINIMIZE : terms.get(0).direction(),
        quantityOf(terms),
        "A weighted sum");
    this.terms = List.copyOf(terms);
  }

  public final List<Term> terms() {
    return terms;
  }

  /** Whoever weighs periods must be told how long they are. */
  private static Quantity quantityOf(List<Term> terms) {
    boolean periods =
        terms.stream().anyMatch(term -> term.objective.quantity() == Quantity.PERIODS);
    return periods ? Quantity.PERIODS : Quantity.NUMBER;
  }

  @Override
  public Optional<String> resource() {
    return Optional.empty();
  }

  @Override
  public double activityValue(Project project, Activity activity, Mode mode, int start) {
    double sum = 0;
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      sum += term.weight * term.activityValue(project, activity, mode, start);
    }
    return sum;
  }

  @Override
  public double completionValue(Project project, int completion) {
    double sum = 0;
    for (Term term : terms) {
      sum += term.weight * Valuation.of(project, term.objective).completionValue(completion);
    }
    return sum;
  }

  @Override
  public Optional<Note> need(Project project) {
    for (Term term : terms) {
      Optional<Note> need = term.objective.need(project);
      if (need.isPresent()) {
        return need;
      }
    }
    return Optional.empty();
  }

  /** A term that is taken against its own direction rewards waiting. */
  @Override
  public OptionalInt noGainAfter(Project project) {
    int latest = 0;
    for (Term term : terms) {
      OptionalInt own = term.objective.noGainAfter(project);
      if (term.weight != 0 && (own.isEmpty() || term.direction() != direction())) {
        return OptionalInt.empty();
      }
      latest = Math.max(latest, own.orElse(0));
    }
    return OptionalInt.of(latest);
  }

  @Override
  public Optional<List<Integer>> bends(Project project, Activity activity) {
    Set<Integer> all = new TreeSet<>();
    for (Term term : terms) {
      if (term.objective.dependsOnStarts()) {
        Optional<List<Integer>> own = term.objective.bends(project, activity);
        if (own.isEmpty()) {
          return own;
        }
        all.addAll(own.get());
      }
    }
    return Optional.of(List.copyOf(all));
  }

  /** A term that is taken against its own direction would need its worst value. */
  @Override
  public OptionalDouble bestValue(
      Project project, Activity activity, Mode mode, int first, int last) {
    double sum = 0;
    for (Term term : terms) {
      OptionalDouble own = OptionalDouble.empty();
      if (!term.objective.dependsOnStarts()) {
        own = OptionalDouble.of(term.activityValue(project, activity, mode, first));
      } else if (term.direction() == direction()) {
        own = Valuation.of(project, term.objective).bestValue(activity, mode, first, last);
      }
      if (own.isEmpty()) {
        return own;
      }
      sum += term.weight * own.getAsDouble();
    }
    return OptionalDouble.of(sum);
  }

  @Override
  public boolean dependsOnStarts() {
    return terms.stream().anyMatch(term -> term.objective.dependsOnStarts());
  }

  @Override
  public Picks picks() {
    Picks picks = Picks.TIMES;
    for (Term term : terms) {
      Picks own = Picks.of(term.objective);
      picks = picks.and(term.direction() == direction() ? own : own.reversed());
    }
    return picks;
  }
}
