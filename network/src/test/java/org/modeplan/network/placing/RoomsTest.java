package org.modeplan.network.placing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.model.Time;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.constraint.Candidates;
import org.modeplan.network.constraint.Infeasible;

/** Placing is held to the checker, which shares no code with it. */
class RoomsTest {
  private static final int LAST = 40;

  @Test
  void firstFitIsTheFirstStartThatTheCheckerAccepts() {
    int delayed = 0;
    int refused = 0;
    for (long seed = 0; seed < 300; seed++) {
      ProjectNetwork network = new ProjectNetwork(project(new SplittableRandom(seed)));
      Optional<Schedule> draft = draft(network);
      if (draft.isEmpty()) {
        continue;
      }
      Layout layout = new Layout(network, draft.get());
      Rooms rooms = new Rooms(layout, new Candidates(network));
      for (int mode = 0; mode < network.modes; mode++) {
        int activity = network.activityOf[mode];
        int first = layout.links.earliestStart(mode);
        int last = layout.links.latestStart(activity, mode, LAST);
        rooms.release(activity);
        int start = rooms.firstFit(mode, first, last);
        rooms.hold(activity);
        int accepted = firstAccepted(new Layout(network, draft.get()), mode);
        assertEquals(accepted, start <= last ? start : -1, "seed " + seed + ", mode " + mode);
        delayed += accepted > first ? 1 : 0;
        refused += accepted < 0 ? 1 : 0;
      }
    }
    assertTrue(delayed > 100 && refused > 100, delayed + " delayed, " + refused + " refused");
  }

  private static Optional<Schedule> draft(ProjectNetwork network) {
    Candidates candidates = new Candidates(network);
    candidates.horizon = LAST;
    try {
      candidates.narrow(true, () -> {});
    } catch (Infeasible none) {
      return Optional.empty();
    }
    return Draft.of(candidates, () -> {})
        .filter(draft -> ScheduleChecker.violations(network.project, draft).isEmpty());
  }

  private static int firstAccepted(Layout layout, int mode) {
    layout.completion = LAST;
    for (int start = 0; start <= LAST; start++) {
      layout.place(layout.network.activityOf[mode], mode, start);
      if (ScheduleChecker.violations(layout.network.project, layout.toSchedule()).isEmpty()) {
        return start;
      }
    }
    return -1;
  }

  private static Project project(SplittableRandom random) {
    Resource.Builder crew = Resource.builder("crew", Resource.Kind.RENEWABLE, 4);
    crew.change(Time.of(random.nextInt(1, 6)), 2).change(Time.of(random.nextInt(6, 10)), 4);
    Project.Builder project =
        Project.builder()
            .deadline(LAST)
            .resource(crew.build())
            .resource(Resource.renewable("crane", 1))
            .resource(Resource.nonrenewable("cash", random.nextInt(8, 16)));
    for (int number = 0; number < 6; number++) {
      Activity.Builder activity = Activity.builder("a" + number).release(random.nextInt(3));
      if (number > 0 && random.nextBoolean()) {
        Link.Type type = Link.Type.values()[random.nextInt(4)];
        Link link = Link.of("a" + random.nextInt(number), type, random.nextInt(-1, 3));
        activity.link(random.nextInt(4) == 0 ? link.withMaxLag(link.lag() + 6) : link);
      }
      for (String id : List.of("one", "other")) {
        activity.mode(
            Mode.builder(random.nextInt(5))
                .id(id)
                .use("crew", random.nextInt(5))
                .use("crane", random.nextInt(2))
                .use("cash", random.nextInt(5))
                .build());
      }
      project.activity(activity.build());
    }
    return project.build();
  }
}
