package org.modeplan.search;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.LongSupplier;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.search.resume.Checkpointing;
import org.modeplan.search.whole.Aim;
import org.modeplan.search.whole.WholeSearch;

/** One {@link WholeSearch} under a solve's limits, with its listener and its checkpoint. */
final class WholeSolve implements WholeSearch.Watcher {
  private static final String TOO_LARGE_NOTE =
      " An objective over the whole schedule is proved only for a small project, or by its bound.";

  /** The shifts that follow the search may pass the time limit by this much. */
  private static final long CLOSING_NANOS = 100_000_000;

  private final Project project;
  private final Aim aim;
  private final SearchStrategy strategy;
  private final Solver.Settings settings;
  private final StopSignal stop;
  private final Statistics statistics = new Statistics();

  /** What a checkpoint keeps this search's schedule under. */
  private final String key;

  private volatile long overAt = Long.MAX_VALUE;

  WholeSolve(
      Project project,
      Aim aim,
      SearchStrategy strategy,
      Solver.Settings settings,
      LongSupplier clock) {
    this.project = project;
    this.aim = aim;
    this.strategy = strategy;
    this.settings = settings;
    stop = new StopSignal(clock, settings.limits(), settings.cancellation());
    key = "whole " + aim.objective().name();
  }

  /** Improves a valid schedule, and keeps the caps of the earlier steps. */
  Result run(Schedule known, List<Aim> earlier) {
    WholeSearch search = new WholeSearch(project, aim, earlier, known, this);
    if (strategy instanceof Checkpointing checkpoint) {
      checkpoint.saved(key).ifPresent(search::offer);
    }
    Limits limits = settings.limits();
    WholeSearch.Outcome found =
        search.run(limits.threads(), settings.seed(), limits.time().isPresent());
    if (strategy instanceof Checkpointing checkpoint) {
      checkpoint.save(key, found.schedule());
    }
    statistics.count("moves", found.moves());
    statistics.count("branches", found.branches());
    statistics.addTime("whole schedules", stop.elapsedNanos());
    Status status = found.bound() >= found.cost() ? Status.OPTIMAL : Status.FEASIBLE;
    Progress reached = progress(found.cost(), found.bound());
    String name = aim.objective().name();
    return new Result(
        project,
        aim.objective(),
        strategy.name(),
        status,
        reached,
        List.of(new Result.Step(name, status, reached.value().orElseThrow(), reached.bound())),
        found.schedule(),
        status == Status.OPTIMAL
            ? null
            : stop.reason().orElse(Solve.NO_PROOF_NOTE) + TOO_LARGE_NOTE,
        statistics,
        null);
  }

  @Override
  public boolean isOver() {
    return stop.isRaised();
  }

  @Override
  public boolean isOverdue() {
    overAt = Math.min(overAt, stop.isRaised() ? stop.elapsedNanos() : Long.MAX_VALUE);
    return stop.elapsedNanos() - overAt > CLOSING_NANOS;
  }

  @Override
  public void reached(Schedule best, double cost, double bound) {
    Progress progress = progress(cost, bound);
    double goodEnough = settings.limits().gap();
    if (goodEnough > 0 && progress.gap().orElse(Double.POSITIVE_INFINITY) <= goodEnough) {
      stop.raise(StopSignal.GAP_NOTE);
    }
    SearchListener listener = settings.listener();
    if (listener != null) {
      listener.onProgress(progress.with(best));
    }
  }

  @Override
  public void paused(Schedule best) {
    if (strategy instanceof Checkpointing checkpoint && checkpoint.isDue()) {
      checkpoint.save(key, best);
    }
  }

  private Progress progress(double cost, double bound) {
    return new Progress(
        stop.elapsedNanos() / 1e9,
        OptionalDouble.of(aim.sign() * cost + 0.0),
        Double.isFinite(bound)
            ? OptionalDouble.of(aim.sign() * bound + 0.0)
            : OptionalDouble.empty());
  }
}
