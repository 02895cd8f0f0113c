package org.modeplan.search.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.search.staff.Listing;
import org.modeplan.search.testkit.Schedules;

/** The threads of a search over whole schedules share one listing of the teams. */
class ListingTest {
  private static final int THREADS = 4;

  @Test
  void manyThreadsGetTheTeamsThatOneGets() throws Exception {
    Project.Builder project = Project.builder().deadline(6);
    for (String id : List.of("ann", "ben", "cy", "dee")) {
      project.resource(
          Resource.renewable(id, 1).toBuilder().skills(List.of("weld", "drive")).build());
    }
    for (String id : List.of("a", "b")) {
      Mode mode = Mode.builder(1).needs("weld", 2).needs("drive", 1).build();
      project.activity(Activity.builder(id).mode(mode).build());
    }
    Listing listing = Listing.of(project.build(), null).orElseThrow();
    List<Schedule> plain = Schedules.of(listing.plain().project());
    Callable<List<Schedule>> raising = () -> plain.stream().map(listing::raise).toList();
    List<Schedule> alone = raising.call();
    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<List<Schedule>> answer :
          threads.invokeAll(Collections.nCopies(4 * THREADS, raising))) {
        assertEquals(alone, answer.get());
      }
    } finally {
      threads.shutdown();
    }
  }
}
