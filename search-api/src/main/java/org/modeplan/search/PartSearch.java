package org.modeplan.search;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modeplan.preprocess.Problem;
import org.modeplan.search.resume.Bytes;
import org.modeplan.search.resume.OpenPart;
import org.modeplan.search.resume.ResumableStrategy;
import org.modeplan.search.resume.Snapshot;

/** The task that a solve gives its {@link Cluster}: one turn at some open parts, on one thread. */
public final class PartSearch implements Cluster.Task {
  /** A problem and a strategy, with the bytes that they were read from. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Shared(byte[] bytes, ResumableStrategy strategy, Problem problem) {}

  private static volatile @Nullable Shared latest;

  public PartSearch() {}

  @Override
  public byte[] run(byte[] shared, byte[] own) {
    Shared known = latest;
    if (known == null || !Arrays.equals(known.bytes, shared)) {
      known =
          Bytes.read(shared, in -> new Shared(shared, strategy(in.readUTF()), Problem.read(in)));
      latest = known;
    }
    Shared given = known;
    return Bytes.read(own, in -> turn(given, in.readLong(), in.readLong(), Snapshot.read(in)));
  }

  private static ResumableStrategy strategy(String name) {
    return (ResumableStrategy) Catalog.installed().strategy(name);
  }

  private static byte[] turn(Shared shared, long nanos, long seed, Snapshot from) {
    Limits limits = Limits.defaults().withThreads(1).withTime(Duration.ofNanos(nanos));
    Solver.Settings settings = Solver.Settings.defaults().withLimits(limits).withSeed(seed);
    Statistics statistics = new Statistics();
    StopSignal stop = new StopSignal(System::nanoTime, limits, settings.cancellation());
    Search search =
        new Search(shared.problem, Double.POSITIVE_INFINITY, settings, 1, stop, statistics, null);
    List<OpenPart> parts = from.takeUp(search);
    if (!parts.isEmpty()) {
      ResumableStrategy.Run run = shared.strategy.prepare(search, parts);
      Optional<Throwable> failure = search.run(run::search);
      if (failure.isPresent()) {
        throw new StrategyException(
            shared.strategy.name(), "threw " + failure.get() + ".", failure.get());
      }
      parts = run.open();
    }
    Snapshot reached = Snapshot.of(parts, search);
    return Bytes.of(
        out -> {
          Map<String, Long> counts = statistics.counts();
          out.writeInt(counts.size());
          for (Map.Entry<String, Long> count : counts.entrySet()) {
            out.writeUTF(count.getKey());
            out.writeLong(count.getValue());
          }
          reached.write(out);
        });
  }
}
