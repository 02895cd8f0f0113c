package org.modeplan.search.resume;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.search.Search;
import org.modeplan.search.SearchStrategy;

/**
 * Takes a search up from a file, and saves it there now and then and when it ends. Of a strategy
 * that cannot resume, only the best schedule and the bound are kept.
 */
public final class Checkpointing extends Wrapper {
  private static final long POLL_NANOS = 20_000_000;

  private final CheckpointFile file;
  private final Duration interval;
  private final Consumer<String> faults;
  private volatile long lastSave = System.nanoTime();

  /** A save that fails is told to {@code faults}, and the search goes on. */
  public Checkpointing(
      SearchStrategy strategy, CheckpointFile file, Duration interval, Consumer<String> faults) {
    super(strategy);
    this.file = file;
    this.interval = interval;
    this.faults = faults;
  }

  /** The strategy itself, for a search that is not worth saving. */
  public SearchStrategy unsaved() {
    return wrapped;
  }

  @Override
  public void search(Search search) {
    String problem = name() + " " + Bytes.fingerprint(search.problem()::write);
    List<OpenPart> parts =
        file.get(problem)
            .map(saved -> saved.takeUp(search))
            .orElse(List.of(OpenPart.whole(search.bound())));
    search.raiseBound(OpenPart.leastBound(parts));
    if (search.isOver()) {
      return;
    }
    ResumableStrategy.Run run =
        wrapped instanceof ResumableStrategy resumable
            ? resumable.prepare(search, parts)
            : new FromTheStart(wrapped, search);
    search.fork(
        () -> {
          for (; !search.isOver(); LockSupport.parkNanos(POLL_NANOS)) {
            if (isDue()) {
              save(problem, run, search);
            }
          }
        });
    run.search();
    save(problem, run, search);
  }

  /** Whether the interval has passed since the last save. */
  public boolean isDue() {
    return System.nanoTime() - lastSave >= interval.toNanos();
  }

  /** The schedule that was saved under this name. */
  public Optional<Schedule> saved(String name) {
    return file.get(name)
        .map(saved -> Bytes.read(saved.parts().get(0).data(), ScheduleBytes::read));
  }

  /** Keeps the best schedule of a search that runs beside the strategy. */
  public void save(String name, Schedule best) {
    byte[] bytes = Bytes.of(out -> ScheduleBytes.write(best, out));
    put(
        name,
        new Snapshot(
            new int[0], new int[0], List.of(new OpenPart(Double.NEGATIVE_INFINITY, bytes))));
  }

  /**
   * Names the bound of a search that runs beside the strategy. The project's text has its rules,
   * and the problem of one of its searches has the costs.
   */
  public static String boundKey(Project project, Search search) {
    return "bound "
        + Bytes.fingerprint(out -> out.write(project.toString().getBytes(UTF_8)))
        + Bytes.fingerprint(search.problem()::write);
  }

  /** Minus infinity if there is none. */
  public double savedBound(String name) {
    return file.get(name)
        .map(saved -> OpenPart.leastBound(saved.parts()))
        .orElse(Double.NEGATIVE_INFINITY);
  }

  public void saveBound(String name, double bound) {
    put(name, new Snapshot(new int[0], new int[0], List.of(OpenPart.whole(bound))));
  }

  /** One at a time, so that an older snapshot never replaces a newer. */
  private synchronized void save(String problem, ResumableStrategy.Run run, Search search) {
    put(problem, Snapshot.of(run.open(), search));
  }

  private void put(String problem, Snapshot snapshot) {
    try {
      file.put(problem, snapshot);
    } catch (IOException fault) {
      faults.accept("The checkpoint could not be saved: " + CheckpointFile.cause(fault) + ".");
    }
    lastSave = System.nanoTime();
  }

  private record FromTheStart(SearchStrategy strategy, Search whole)
      implements ResumableStrategy.Run {
    @Override
    public void search() {
      strategy.search(whole);
    }

    @Override
    public List<OpenPart> open() {
      return List.of(OpenPart.whole(whole.bound()));
    }
  }
}
