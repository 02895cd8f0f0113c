package org.modeplan.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Cash;
import org.modeplan.model.Discount;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.Schedule.Entry;
import org.modeplan.model.Slack;
import org.modeplan.model.Split;
import org.modeplan.model.Valuation;
import org.modeplan.search.Catalog;
import org.modeplan.search.Floats;
import org.modeplan.search.Limits;
import org.modeplan.search.Result;
import org.modeplan.search.testkit.RandomProjects;

/** Tidying, floats and holds, against all schedules of tiny projects. */
class SlackTest {
  private static final Objective MAKESPAN = Catalog.installed().objective("makespan");
  private static final long SEEDS = Long.getLong("seeds", 32);

  /** With no time to search, the solver can only tidy. */
  private static Result tidied(Project project, Objective objective, Schedule schedule) {
    return Solvers.EXACT
        .withObjective(objective)
        .withLimits(Limits.defaults().withTime(Duration.ZERO))
        .startingFrom(schedule)
        .solve(project);
  }

  private static Activity.Builder task(String id, int duration, int crew) {
    return Activity.builder(id).mode(Mode.builder(duration).use("crew", crew).build());
  }

  private static Project.Builder withCrew(int capacity) {
    return Project.builder().resource(Resource.renewable("crew", capacity));
  }

  @Test
  void nothingTidiedCanStartEarlierOrCostLessAlone() {
    int moved = 0;
    for (long seed = 0; seed < 2 * SEEDS; seed++) {
      Project plain = BruteForce.project(seed, 3);
      Project project = seed < SEEDS ? plain : RandomProjects.withStocks(seed, plain);
      List<Schedule> all = BruteForce.schedules(project);
      Random random = new Random(seed);
      for (Objective objective : RandomProjects.objectivesFor(project, seed)) {
        for (int tries = 0; tries < 4 && !all.isEmpty(); tries++) {
          Schedule given = all.get(random.nextInt(all.size()));
          Result result = tidied(project, objective, given);
          requireTidy(project, objective, given, result, objective.name() + ", seed " + seed);
          moved += result.schedule().orElseThrow().equals(given) ? 0 : 1;
        }
      }
    }
    assertTrue(moved > 200, moved + " schedules changed");
  }

  /** A search's plan skips the tidying if it is seen to be active; a given schedule never does. */
  @Test
  void whatAStrategyOffersIsTidiedAsAGivenScheduleIs() {
    int moved = 0;
    int kept = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      Project.Builder builder = withCrew(3).deadline(7);
      for (int number = 0; number < 3; number++) {
        Activity.Builder task = task("a" + number, random.nextInt(4), random.nextInt(4));
        task.release(random.nextInt(2)).due(random.nextInt(7));
        builder.activity((number > 0 && random.nextBoolean() ? task.after("a0") : task).build());
      }
      Project project = builder.build();
      Objective objective =
          seed % 2 == 0 ? MAKESPAN : Catalog.installed().objective("earliness-tardiness");
      for (Schedule given : BruteForce.schedules(project)) {
        Optional<Schedule> offered =
            Solvers.scripted(
                    search ->
                        search
                            .problem()
                            .toPlan(given)
                            .ifPresent(plan -> search.offer(plan.modes(), plan.starts())))
                .withObjective(objective)
                .solve(project)
                .schedule();
        if (offered.isPresent() && given.completion() == given.lastFinish()) {
          assertEquals(tidied(project, objective, given).schedule(), offered, "seed " + seed);
          kept += offered.get().equals(given) ? 1 : 0;
          moved += offered.get().equals(given) ? 0 : 1;
        }
      }
    }
    assertTrue(kept > 100 && moved > 100, kept + " kept, " + moved + " moved");
  }

  private static void requireTidy(
      Project project, Objective objective, Schedule given, Result result, String place) {
    Schedule tidy = result.schedule().orElseThrow();
    Valuation valuation = Valuation.of(project, objective);
    double sign = objective.direction() == Objective.Direction.MAXIMIZE ? -1 : 1;
    assertTrue(BruteForce.isValid(project, tidy), place);
    assertTrue(sign * valuation.value(tidy) <= sign * valuation.value(given), place);
    assertTrue(result.floats().stream().noneMatch(it -> it.hold() == Slack.Hold.NOTHING), place);
    for (int i = 0; i < tidy.entries().size(); i++) {
      Entry own = tidy.entries().get(i);
      Activity activity = project.activity(own.activity()).orElseThrow();
      int lastFinish = Math.max(own.finish(), activity.due().orElse(Integer.MAX_VALUE));
      for (Mode mode : activity.modes()) {
        boolean cheaper = mode.netCost() < BruteForce.mode(project, own).netCost();
        int last = cheaper ? own.start() : mode.id().equals(own.mode()) ? own.start() - 1 : -1;
        for (int start = 0; start <= last && mode.finish(start) <= lastFinish; start++) {
          List<Entry> entries = new ArrayList<>(tidy.entries());
          entries.set(i, new Entry(own.activity(), mode.id(), start, mode.finish(start)));
          assertFalse(
              sign * valuation.share(entries.get(i)) <= sign * valuation.share(own)
                  && BruteForce.isValid(project, BruteForce.of(entries, tidy.completion())),
              place + ": " + entries.get(i));
        }
      }
    }
  }

  @Test
  void floatsAreTheLongestSlipsThatKeepTheOrder() {
    int exact = 0;
    for (long seed = 0; seed < 2 * SEEDS; seed++) {
      Project drawn = BruteForce.project(seed, 3);
      List<Resource> unlimited = drawn.resources().stream().map(Resource::unlimited).toList();
      Project project = seed % 3 == 0 ? drawn.toBuilder().resources(unlimited).build() : drawn;
      List<Schedule> all = BruteForce.schedules(project);
      // Pauses in turns and dips in capacity leave no plain order, so floats err on the safe side.
      boolean isExact =
          seed % 3 == 0
              || (project.calendars().isEmpty()
                  && project.resources().stream().allMatch(it -> it.changes().isEmpty()));
      Random random = new Random(seed);
      for (int tries = 0; tries < 6 && !all.isEmpty(); tries++) {
        Schedule given = all.get(random.nextInt(all.size()));
        List<Schedule> slipped = all.stream().filter(it -> slips(project, given, it)).toList();
        List<Slack> floats = Floats.of(project, MAKESPAN, given);
        for (int i = 0; i < floats.size(); i++) {
          int row = i;
          int longest =
              slipped.stream().mapToInt(it -> it.entries().get(row).start()).max().orElseThrow()
                  - given.entries().get(i).start();
          int periods = floats.get(i).periods();
          assertTrue(
              periods >= 0 && (isExact ? periods == longest : periods <= longest),
              "seed " + seed + ": " + floats.get(i) + ", but " + longest + " in\n" + given);
          exact += periods == longest && longest > 0 ? 1 : 0;
        }
      }
    }
    assertTrue(exact > 200, exact + " floats were met exactly");
  }

  private static List<Integer> floats(Project project, String objective, Schedule schedule) {
    return Floats.of(project, Catalog.installed().objective(objective), schedule).stream()
        .map(Slack::periods)
        .toList();
  }

  @Test
  void noSlipRaisesThePeakThatIsTheObjective() {
    Project project =
        withCrew(9)
            .deadline(4)
            .activity(task("a", 2, 1).build())
            .activity(task("b", 2, 1).build())
            .build();
    Schedule inTurn = Schedule.builder().add("a", "1", 0, 2).add("b", "1", 2, 4).build();
    assertEquals(List.of(2, 0), floats(project, "makespan", inTurn));
    assertEquals(List.of(0, 0), floats(project, "peak:crew", inTurn));
    assertEquals(List.of(0, 0), floats(project, "peak:crew then makespan", inTurn));
  }

  @Test
  void floatEndsAtTheDueDateAndAtTheWorstLateness() {
    Mode split = Mode.builder(2).splits(List.of(new Split(1, 1))).build();
    Project project =
        withCrew(9)
            .activity(task("a", 2, 1).due(5).build())
            .activity(Activity.builder("b").mode(split).due(4).build())
            .activity(task("c", 9, 1).build())
            .build();
    Schedule early =
        Schedule.builder().add("a", "1", 0, 2).add("b", "1", 0, 3).add("c", "1", 0, 9).build();
    assertEquals(List.of(3, 1, 0), floats(project, "makespan", early));
    assertEquals(List.of(2, 0, 0), floats(project, "max-lateness", early));
  }

  @Test
  void holdDoesNotDependOnTheOrderOfAModesUses() {
    Set<String> reasons = new HashSet<>();
    for (List<String> order : List.of(List.of("crew", "van"), List.of("van", "crew"))) {
      Mode both = Mode.builder(1).use(order.get(0), 1).use(order.get(1), 1).build();
      Project project =
          withCrew(1)
              .resource(Resource.renewable("van", 1))
              .activity(Activity.builder("a").mode(both).build())
              .activity(Activity.builder("b").mode(both).build())
              .build();
      Schedule inTurn = Schedule.builder().add("a", "1", 0, 1).add("b", "1", 1, 2).build();
      reasons.add(Floats.of(project, MAKESPAN, inTurn).get(1).heldBy());
    }
    assertEquals(Set.of("van, held by a"), reasons);
  }

  private static boolean slips(Project project, Schedule given, Schedule later) {
    boolean kept = later.completion() == given.completion();
    for (int i = 0; kept && i < given.entries().size(); i++) {
      Entry one = given.entries().get(i);
      kept = one.mode().equals(later.entries().get(i).mode());
      kept &= later.entries().get(i).start() >= one.start();
      int due = project.activity(one.activity()).orElseThrow().due().orElse(Integer.MAX_VALUE);
      kept &= later.entries().get(i).finish() <= Math.max(due, one.finish());
      for (int j = 0; kept && j < given.entries().size(); j++) {
        Entry other = given.entries().get(j);
        if (one.finish() <= other.start() && compete(project, given, one, other)) {
          kept = later.entries().get(i).finish() <= later.entries().get(j).start();
        }
      }
    }
    return kept;
  }

  private static boolean compete(Project project, Schedule schedule, Entry one, Entry other) {
    return project.resources().stream()
        .filter(it -> it.isRenewable() && units(project, one, it) * units(project, other, it) > 0)
        .anyMatch(
            it ->
                schedule.entries().stream().mapToInt(entry -> units(project, entry, it)).sum()
                    > it.capacity());
  }

  private static int units(Project project, Entry entry, Resource resource) {
    return entry.start() == entry.finish() ? 0 : BruteForce.mode(project, entry).use(resource.id());
  }

  @Test
  void saysWhatHoldsEachActivity() {
    Project project =
        withCrew(1)
            .deadline(20)
            .discount(Discount.of(0.1, Discount.Compounding.DISCRETE))
            .activity(task("dig", 4, 1).build())
            .activity(task("pipe", 2, 0).link(Link.of("dig", Link.Type.SS, 2)).build())
            .activity(task("fence", 3, 1).build())
            .activity(task("permit", 1, 0).release(5).build())
            .activity(
                Activity.builder("pay")
                    .mode(Mode.builder(1).cash(Cash.of(-9, 0, 0)).build())
                    .build())
            .build();
    Schedule schedule =
        Schedule.builder()
            .add("dig", "1", 0, 4)
            .add("pipe", "1", 2, 4)
            .add("fence", "1", 4, 7)
            .add("permit", "1", 5, 6)
            .add("pay", "1", 6, 7)
            .build();
    assertEquals(
        List.of(
            new Slack("dig", 0, true, Slack.Hold.DATE, "project start"),
            new Slack("pipe", 3, false, Slack.Hold.LINK, "dig SS+2"),
            new Slack("fence", 0, true, Slack.Hold.RESOURCE, "crew, held by dig"),
            new Slack("permit", 1, false, Slack.Hold.DATE, "release 5"),
            new Slack("pay", 0, true, Slack.Hold.VALUE, "money")),
        Floats.of(project, Catalog.installed().objective("npv"), schedule));
  }

  @Test
  void activitiesTiedByAMaximumLagMoveTogether() {
    Project project =
        withCrew(1)
            .activity(task("pour", 2, 1).build())
            .activity(task("float", 1, 1).link(Link.after("pour").withMaxLag(0)).build())
            .build();
    Schedule late =
        Schedule.builder().add("pour", "1", 900, 902).add("float", "1", 902, 903).build();
    assertEquals(3, tidied(project, MAKESPAN, late).value().orElseThrow());
  }

  @Test
  void aLongWaitIsBisected() {
    Project project = withCrew(1).activity(task("cure", 5, 1).due(700_000).build()).build();
    Schedule late = Schedule.builder().add("cure", "1", 900_000, 900_005).build();
    Result result = tidied(project, Catalog.installed().objective("earliness"), late);
    assertEquals(700_000, result.schedule().orElseThrow().completion());
  }
}
