package org.modeplan.web;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.modeplan.app.Job;
import org.modeplan.report.text.Units;
import org.modeplan.results.JsonLine;
import org.modeplan.search.Cancellation;
import org.modeplan.search.Progress;

/** One command at work: its latest progress, and the ways to end it. Safe on any thread. */
final class Run {
  private final Cancellation cancellation = new Cancellation();
  private final AtomicReference<@Nullable Progress> latest = new AtomicReference<>();
  private volatile @Nullable Job job;
  private volatile boolean isDropped;

  Job watch(Job watched) {
    job = watched;
    return watched.watchedBy(latest::set, cancellation);
  }

  /** Ends the search, which then gives its best plan. */
  void stop() {
    cancellation.cancel();
  }

  /** Nobody waits for the answer any more. */
  void drop() {
    isDropped = true;
    stop();
  }

  boolean isDropped() {
    return isDropped;
  }

  /** The progress in the author's unit, if there has been any since this was last asked. */
  Optional<String> news() {
    Progress progress = latest.getAndSet(null);
    Job watched = job;
    if (progress == null || watched == null) {
      return Optional.empty();
    }
    return Optional.of(
        Json.object(
            json -> {
              json.writeNumberProperty("seconds", progress.seconds());
              JsonLine.writeIfPresent(json, "value", inOwnUnit(progress.value(), watched));
              JsonLine.writeIfPresent(json, "bound", inOwnUnit(progress.bound(), watched));
              JsonLine.writeIfPresent(json, "gap", progress.gap());
            }));
  }

  private static OptionalDouble inOwnUnit(OptionalDouble value, Job job) {
    return value.stream()
        .map(it -> new Units(job.project()).inOwnUnit(job.objective(), it))
        .findAny();
  }
}
