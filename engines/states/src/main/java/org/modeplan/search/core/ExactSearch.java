package org.modeplan.search.core;

import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.modeplan.search.Search;
import org.modeplan.search.SearchOptions;
import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.bound.relaxation.Pricer;
import org.modeplan.search.core.layers.LayeredSearch;
import org.modeplan.search.core.sweep.SweepThreads;
import org.modeplan.search.kernel.Deadlines;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.portfolio.Portfolio;
import org.modeplan.search.kernel.portfolio.SearchOver;
import org.modeplan.search.local.FirstSchedule;
import org.modeplan.search.local.LocalSearch;
import org.modeplan.search.local.relaxation.LagrangianSearch;

/** Gets a first schedule, and then puts the right questions to a strategy's procedure. */
public final class ExactSearch {
  /** Local search before any pricing, in microseconds for each activity. */
  private static final int FIRST_EFFORT = 10;

  private final Search search;
  private final Instance instance;
  private final SweepThreads threads;
  private final LocalSearch localSearch;
  private final Consumer<Attempt> procedure;

  /** The layered search, which outlasts each attempt. It has no method unless it suits. */
  private final Portfolio layers;

  private ExactSearch(
      Search search, SweepThreads threads, LocalSearch localSearch, Consumer<Attempt> procedure) {
    this.search = search;
    this.threads = threads;
    this.localSearch = localSearch;
    this.procedure = procedure;
    instance = Instance.of(search.problem());
    layers = new Portfolio(search);
    if (Attempt.usesEveryIdea(search.options()) && search.problem().isCompletionOnly()) {
      LayeredSearch.poolsFor(search).forEach(layers::add);
    }
  }

  /** Runs a procedure, which takes steps until its attempt is over, on these threads. */
  public static void run(Search search, SweepThreads threads, Consumer<Attempt> procedure) {
    long began = System.nanoTime();
    boolean heuristics = search.options().uses(SearchOptions.Rule.HEURISTICS);
    if (heuristics) {
      FirstSchedule.find(search);
    }
    if (search.isOver()) {
      return;
    }
    LocalSearch localSearch = new LocalSearch(search, 0);
    localSearch.work(heuristics ? (long) FIRST_EFFORT * search.problem().activityCount() : 0);
    search.addTime("local search", System.nanoTime() - began);
    if (search.isOver()) {
      return;
    }
    try {
      if (Pricer.reserve(search, 1)) {
        new ExactSearch(search, threads, localSearch, procedure).run(heuristics);
      } else if (search.options().bound() == SearchOptions.Bound.PRICED) {
        boundWithoutTables(search, heuristics ? localSearch::work : effort -> {});
      }
    } catch (SearchOver over) {
      // The search already holds every schedule and bound that was finished.
    }
  }

  /** With no room for states, a bound and a better schedule are all that can be had. */
  private static void boundWithoutTables(Search search, LongConsumer improver) {
    LagrangianSearch bound = LagrangianSearch.create(search);
    while (bound != null && !bound.hasSettled() && !search.isOver()) {
      long before = bound.work();
      bound.step();
      improver.accept((bound.work() - before) / 1000);
    }
  }

  private void run(boolean heuristics) {
    // Asking for one deadline after another would be a bound, and more than one pass.
    SearchOptions options = search.options();
    if (options.bound() == SearchOptions.Bound.NONE || !options.uses(SearchOptions.Rule.WIDTH)) {
      attempt(Goal.cheapest(search, instance), new Domain(instance));
    } else if (search.problem().isCompletionOnly()) {
      try {
        shorten();
      } finally {
        layers.report();
      }
    } else if (!heuristics || search.best().isPresent() || findsBy(search.problem().horizon())) {
      attempt(Goal.cheapest(search, instance), new Domain(instance));
    }
  }

  /**
   * When all cost is in the sink, a bound on cost is flat. So ask for any schedule that ends early
   * enough to be better, until there is none: the deadline then drives propagation and prices.
   */
  private void shorten() {
    Deadlines deadlines = new Deadlines(search.problem());
    int deadline;
    do {
      deadline = deadlines.latestWithin(search.cutoff());
      deadline =
          Math.min(
              deadline,
              search.best().isPresent() ? search.best().get().lastFinish() - 1 : deadline);
    } while (findsBy(deadline));
  }

  /** Whether a better schedule was found and the search goes on. */
  private boolean findsBy(int deadline) {
    double before = search.cutoff();
    Domain domain = new Domain(instance);
    domain.confine(search.problem().sink(), 0, deadline);
    if (attempt(Goal.anySchedule(search, instance), domain) && search.cutoff() == before) {
      search.markExhausted();
    }
    return search.cutoff() < before && !search.isOver();
  }

  /** Whether the attempt proved that nothing within its cutoff is left. */
  private boolean attempt(Goal goal, Domain domain) {
    Attempt attempt = new Attempt(goal, domain, threads, localSearch, layers);
    try {
      procedure.accept(attempt);
    } finally {
      attempt.report();
    }
    return attempt.isExhausted();
  }
}
