package org.modeplan.web;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.modeplan.app.Answer;
import org.modeplan.app.Job;
import org.modeplan.model.Objective;
import org.modeplan.report.Report;
import org.modeplan.report.text.Units;
import org.modeplan.results.JsonLine;
import org.modeplan.search.Cancellation;
import org.modeplan.search.Progress;

/** One command at work: its latest progress, and the ways to end it. Safe on any thread. */
final class Run {
  /** Where a job's search stands, in the step of its objective that is being solved. */
  private record Standing(Job job, Objective step, Progress progress) {
    String json() {
      return Json.object(
          json -> {
            json.writeNumberProperty("seconds", progress.seconds());
            json.writeStringProperty("objective", step.name());
            JsonLine.writeIfPresent(json, "value", inOwnUnit(progress.value()));
            JsonLine.writeIfPresent(json, "bound", inOwnUnit(progress.bound()));
            JsonLine.writeIfPresent(json, "gap", progress.gap());
          });
    }

    private OptionalDouble inOwnUnit(OptionalDouble value) {
      return value.stream().map(it -> new Units(job.project()).inOwnUnit(step, it)).findAny();
    }
  }

  /** Only notes what it hears, so that the search never waits for the page. */
  private final class Ear implements Job.Listener {
    private final Job job;
    private Objective step;

    Ear(Job job) {
      this.job = job;
      step = job.objective();
    }

    @Override
    public void onStep(Objective current, Progress progress) {
      step = current;
      onProgress(progress);
    }

    @Override
    public void onProgress(Progress progress) {
      latest = new Standing(job, step, progress);
      isNews.set(isLive);
    }
  }

  private static final int ID_BYTES = 8;

  final String id = Guard.randomHex(ID_BYTES);

  /** Whether its client hears of its progress. */
  final boolean isLive;

  private final Cancellation cancellation = new Cancellation();
  private final AtomicBoolean isNews = new AtomicBoolean();
  private volatile @Nullable Standing latest;
  private volatile boolean isDropped;

  Run(boolean isLive) {
    this.isLive = isLive;
  }

  Job watch(Job job) {
    return job.watchedBy(new Ear(job), cancellation);
  }

  /** Ends the search, which then gives its best plan. */
  void stop() {
    cancellation.cancel();
  }

  /** Nobody waits for the answer any more. A kept outcome must not hold the search's tables. */
  void drop() {
    isDropped = true;
    latest = null;
    stop();
  }

  boolean isStopped() {
    return cancellation.isCancelled();
  }

  boolean isDropped() {
    return isDropped;
  }

  /** The progress in the author's unit, if there has been any since this was last asked. */
  Optional<String> news() {
    return isNews.getAndSet(false)
        ? Optional.ofNullable(latest).map(Standing::json)
        : Optional.empty();
  }

  /** The report on the best plan so far, made on the caller's thread. */
  Optional<Report> draft() {
    return Optional.ofNullable(latest)
        .flatMap(it -> it.progress.schedule().map(it.job::answerWith))
        .map(Answer::report);
  }
}
