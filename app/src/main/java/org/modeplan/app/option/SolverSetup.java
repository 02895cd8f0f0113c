package org.modeplan.app.option;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.modeplan.app.Failure;
import org.modeplan.model.Constraint;
import org.modeplan.results.TraceFile;
import org.modeplan.search.Catalog;
import org.modeplan.search.Checkpoint;
import org.modeplan.search.Limits;
import org.modeplan.search.SearchOptions;
import org.modeplan.search.SearchOptions.Bound;
import org.modeplan.search.SearchOptions.Branching;
import org.modeplan.search.SearchOptions.Rule;
import org.modeplan.search.SearchStrategy;
import org.modeplan.search.Solver;

/** Turns the solving options into a {@link Solver}. */
public final class SolverSetup {
  /** Far above any machine's cores; it keeps a typing slip from exhausting the threads. */
  private static final int MOST_THREADS = 1024;

  /** About 30 years, which keeps nanosecond arithmetic from overflowing. */
  private static final double MOST_SECONDS = 1e9;

  private SolverSetup() {}

  public static Solver solver(Options call, Catalog catalog, Consumer<String> warnings) {
    Solver solver =
        Solver.using(catalog)
            .withLimits(limits(call))
            .withOptions(options(call))
            .withSeed(call.whole(Option.SEARCH_SEED, Long.MIN_VALUE, Long.MAX_VALUE).orElse(0L));
    Optional<Long> plans = call.whole(Option.PLANS, 1, Solver.MOST_PLANS);
    solver = plans.isPresent() ? solver.withPlans(plans.get().intValue()) : solver;
    if (call.has(Option.CHECKPOINT)) {
      solver =
          solver.withCheckpoint(
              Checkpoint.at(Options.path(call.given(Option.CHECKPOINT)))
                  .every(Duration.ofSeconds(Long.getLong("modeplan.checkpoint.seconds", 60)))
                  .onFault(warnings));
    }
    try {
      if (call.has(Option.OBJECTIVE)) {
        solver = solver.withObjective(call.given(Option.OBJECTIVE));
      }
      Optional<String> name = call.text(Option.STRATEGY);
      for (Option option : List.of(Option.BRANCHING, Option.BOUND, Option.WITHOUT, Option.TRACE)) {
        if (call.has(option)) {
          // These options describe the paper's searches, so they select one.
          SearchStrategy strategy = catalog.strategy(name.orElse("breadth-first"));
          if (!strategy.followsOptions()) {
            throw call.invalid(
                Option.STRATEGY, "With ", option.remedy(), ", choose breadth-first or best-first.");
          }
          return solver.withStrategy(strategy);
        }
      }
      return name.isPresent() ? solver.withStrategy(name.get()) : solver;
    } catch (IllegalArgumentException unknownName) {
      throw Failure.badInput(String.valueOf(unknownName.getMessage()));
    }
  }

  public static List<Constraint> constraints(Options call, Catalog catalog) {
    List<Constraint> constraints = new ArrayList<>();
    for (String text : call.texts(Option.CONSTRAINT)) {
      try {
        constraints.add(catalog.constraint(text));
      } catch (IllegalArgumentException unknown) {
        throw Failure.badInput(String.valueOf(unknown.getMessage()));
      }
    }
    return constraints;
  }

  public static Limits limits(Options call) {
    Limits limits = Limits.defaults();
    OptionalDouble seconds =
        call.decimal(Option.TIME_LIMIT, "Give seconds, such as 30 or 0.5, or 0 for no limit.");
    if (seconds.isPresent()) {
      long nanos = (long) (Math.min(seconds.getAsDouble(), MOST_SECONDS) * 1e9);
      limits =
          seconds.getAsDouble() == 0
              ? limits.withoutTimeLimit()
              : limits.withTime(Duration.ofNanos(nanos));
    }
    if (call.has(Option.GAP)) {
      // A bare 1 is more likely meant as 1% than as 100%, which would accept any plan.
      Optional<BigDecimal> share = Options.share(call.given(Option.GAP));
      if (share.isEmpty() || share.get().doubleValue() >= 1) {
        throw call.invalid(Option.GAP, "Give a share under 100%, such as 1% or 0.01.");
      }
      limits = limits.withGap(share.get().doubleValue());
    }
    Optional<Long> threads = call.whole(Option.THREADS, 1, MOST_THREADS);
    return threads.isPresent() ? limits.withThreads(threads.get().intValue()) : limits;
  }

  private static SearchOptions options(Options call) {
    SearchOptions options =
        SearchOptions.defaults()
            .withBranching(call.choice(Option.BRANCHING, List.of(Branching.SINGLE, Branching.SETS)))
            .withBound(call.choice(Option.BOUND, List.of(Bound.values())));
    for (Rule rule : call.choices(Option.WITHOUT, List.of(Rule.values()))) {
      options = options.without(rule);
    }
    return call.has(Option.TRACE) ? options.withTrace(TraceFile.MOST_STATES) : options;
  }
}
