package org.modeplan.search.resume;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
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

  /** A save that fails is told to {@code faults}, and the search goes on. */
  public Checkpointing(
      SearchStrategy strategy, CheckpointFile file, Duration interval, Consumer<String> faults) {
    super(strategy);
    this.file = file;
    this.interval = interval;
    this.faults = faults;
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
          for (long saved = System.nanoTime();
              !search.isOver();
              LockSupport.parkNanos(POLL_NANOS)) {
            if (System.nanoTime() - saved >= interval.toNanos()) {
              save(problem, run, search);
              saved = System.nanoTime();
            }
          }
        });
    run.search();
    save(problem, run, search);
  }

  /** One at a time, so that an older snapshot never replaces a newer. */
  private synchronized void save(String problem, ResumableStrategy.Run run, Search search) {
    try {
      file.put(problem, Snapshot.of(run.open(), search));
    } catch (IOException fault) {
      faults.accept("The checkpoint could not be saved: " + CheckpointFile.cause(fault) + ".");
    }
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
