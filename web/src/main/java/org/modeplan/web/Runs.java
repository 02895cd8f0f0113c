package org.modeplan.web;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jetty.http.HttpStatus;

/** The commands at work, and the latest outcomes that were streamed, by their ids. */
final class Runs {
  private static final int MOST_KEPT = 24;

  private final Map<String, Run> working = new ConcurrentHashMap<>();

  /** Soft, so that they give way to a solve that needs the memory. */
  private final Cache<String, Outcome> finished =
      CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(MOST_KEPT).softValues().build();

  void add(Run run) {
    working.put(run.id, run);
  }

  void remove(Run run) {
    working.remove(run.id);
  }

  Optional<Run> atWork(String id) {
    return Optional.ofNullable(working.get(id));
  }

  void keep(String id, Outcome outcome) {
    finished.put(id, outcome);
  }

  Outcome outcome(String id) {
    Outcome outcome = finished.getIfPresent(id);
    if (outcome == null) {
      throw new Refusal(
          HttpStatus.NOT_FOUND_404, "The server does not have this plan any more. Solve it again.");
    }
    return outcome;
  }

  /** One that has just ended is no error, since its client could not have known. */
  void stop(Exchange exchange, String id) throws IOException {
    Run run = working.get(id);
    if (run != null) {
      run.stop();
    }
    exchange.sendJson(
        HttpStatus.OK_200, Json.object(json -> json.writeBooleanProperty("stopped", run != null)));
  }

  void cancelAll() {
    working.values().forEach(Run::drop);
  }
}
