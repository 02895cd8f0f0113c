package org.modeplan.preprocess;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Cash;
import org.modeplan.model.Discount;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;

class PreprocessorTest {
  private static final Preprocessor MAKESPAN = Preprocessor.of(Installed.objective("makespan"));
  private static final Preprocessor NPV = Preprocessor.of(Installed.objective("npv"));

  private static final Project SITE =
      Project.builder()
          .deadline(8)
          .resource(Resource.renewable("crew", 4))
          .resource(Resource.nonrenewable("steel", 5))
          .activity(
              Activity.builder("dig")
                  .release(1)
                  .mode(mode("good", 3, 3, 2))
                  .mode(mode("crowded", 1, 5, 0))
                  .mode(mode("costly", 1, 1, 4))
                  .mode(mode("slow", 6, 0, 0))
                  .mode(mode("twin", 3, 3, 2))
                  .build())
          .activity(Activity.builder("pour").after("dig").mode(mode("only", 2, 3, 2)).build())
          .build();

  private static Mode mode(String id, int duration, int crew, int steel) {
    return Mode.builder(duration).id(id).use("crew", crew).use("steel", steel).build();
  }

  private static Project.Builder single(int duration, double cash) {
    return Project.builder()
        .activity(
            Activity.builder("a")
                .mode(Mode.builder(duration).cash(Cash.of(0, 0, cash)).build())
                .build())
        .discount(Discount.of(0.01, Discount.Compounding.DISCRETE));
  }

  private static Project.Builder chain(int length) {
    Project.Builder chain = Project.builder();
    for (int i = 0; i < length; i++) {
      chain.activity(
          Activity.builder("a" + i)
              .predecessors(i == 0 ? List.of() : List.of("a" + (i - 1)))
              .mode(Mode.builder(1).cash(Cash.of(1, 0, 0)).build())
              .build());
    }
    return chain;
  }

  private static void assertRefused(
      Preprocessor preprocessor, Project.Builder project, String words) {
    String message =
        assertThrows(UnsuitableProjectException.class, () -> preprocessor.reduce(project.build()))
            .getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void reportsWhatItRemovedAndWhy() {
    Reduction reduction = MAKESPAN.reduce(SITE);
    assertEquals(
        Map.of(
            "crowded",
            Reduction.Reason.OVER_CAPACITY,
            "costly",
            Reduction.Reason.OVER_BUDGET,
            "slow",
            Reduction.Reason.TOO_LONG,
            "twin",
            Reduction.Reason.DOMINATED),
        reduction.removedModes().stream()
            .collect(Collectors.toMap(Reduction.RemovedMode::mode, Reduction.RemovedMode::reason)));
    assertEquals(List.of("steel"), reduction.removedResources());
    assertEquals(
        Map.of("dig", new Reduction.Window(1, 4), "pour", new Reduction.Window(4, 6)),
        reduction.windows());
  }

  @Test
  void withoutReductionsRemovesOnlyWhatCannotRun() {
    Reduction reduction = MAKESPAN.withoutReductions().reduce(SITE);
    assertEquals(
        List.of("crowded", "slow"),
        reduction.removedModes().stream().map(Reduction.RemovedMode::mode).toList());
    assertEquals(List.of(), reduction.removedResources());
  }

  @Test
  void aScheduleInARemovedModeMapsToItsReplacement() {
    Problem problem = MAKESPAN.reduce(SITE).problem().orElseThrow();
    Schedule given = Schedule.builder().add("dig", "twin", 1, 4).add("pour", "only", 4, 6).build();
    assertEquals("good", problem.modeId(problem.toPlan(given).orElseThrow().mode(0)));
    Schedule pastTheHorizon =
        Schedule.builder().add("dig", "good", 1, 4).add("pour", "only", 6, 8).build();
    assertEquals(Optional.empty(), problem.toPlan(pastTheHorizon));
  }

  @Test
  void saysWhyThereIsNoSchedule() {
    Resource crew = Resource.renewable("crew", 4);
    Resource steel = Resource.nonrenewable("steel", 5);
    assertEquals(
        "\"pour\" cannot finish before 4, but must finish by 3.",
        MAKESPAN
            .reduce(
                SITE.toBuilder()
                    .deadline(3)
                    .resources(List.of(crew, steel.withCapacity(6)))
                    .build())
            .infeasibility()
            .orElseThrow());
    assertEquals(
        "\"pour\" fits in no mode: one needs 3 crew, but the capacity is 2.",
        MAKESPAN
            .reduce(SITE.toBuilder().resources(List.of(crew.withCapacity(2), steel)).build())
            .infeasibility()
            .orElseThrow());
    assertEquals(
        "The modes that can be used need at least 2 steel, but the capacity is 1.",
        MAKESPAN
            .reduce(SITE.toBuilder().resources(List.of(crew, steel.withCapacity(1))).build())
            .infeasibility()
            .orElseThrow());
  }

  @Test
  void cutsAFarDeadlineForAGainButNotForALoss() {
    assertEquals(
        3, NPV.reduce(single(3, 10).deadline(100_000).build()).problem().orElseThrow().horizon());
    assertEquals(
        500, NPV.reduce(single(3, -10).deadline(500).build()).problem().orElseThrow().horizon());
  }

  @Test
  void handsOverPastTheHorizonToEscapeAPenalty() {
    Problem problem =
        NPV.reduce(single(3, 10).deadline(50).bonus(20, -5).build()).problem().orElseThrow();
    assertEquals(21, problem.toSchedule(problem.plan(new int[1], new int[1])).completion());
  }

  @Test
  void learnsTheShapeOfCostsFromTheirValues() {
    Problem bonusOnly =
        NPV.reduce(single(3, 0).deadline(9).bonus(5, 7).build()).problem().orElseThrow();
    assertTrue(bonusOnly.isCompletionOnly() && bonusOnly.isRegular());
    assertFalse(bonusOnly.hasWholeCosts());
    assertFalse(NPV.reduce(single(3, -1).deadline(9).build()).problem().orElseThrow().isRegular());
    Problem sum =
        Preprocessor.of(Installed.objective("total-completion-time"))
            .reduce(SITE)
            .problem()
            .orElseThrow();
    assertTrue(sum.hasWholeCosts());
  }

  @Test
  void refusesWhatIsPastALimitAndGivesAWayOut() {
    assertRefused(
        MAKESPAN,
        single(Preprocessor.MAX_HORIZON + 1, 0),
        "limit is 2000000. Give an earlier deadline");
    assertRefused(
        NPV,
        chain(200).deadline(Preprocessor.MAX_HORIZON),
        "limit is 250000000. Give an earlier deadline");
    Project.Builder wide = chain(5_000);
    IntStream.range(0, 4_001).forEach(i -> wide.resource(Resource.renewable("r" + i, 1)));
    assertRefused(MAKESPAN, wide, "limit for their product is 20000000");
    assertRefused(NPV, single(1, 1), "npv needs a project deadline");
  }

  @Test
  void stoppingProvesNothing() {
    AtomicInteger looks = new AtomicInteger();
    Reduction reduction =
        NPV.stoppingWhen(() -> looks.incrementAndGet() > 5)
            .reduce(single(1, -1).deadline(100_000).build());
    assertEquals(6, looks.get());
    assertEquals(Optional.empty(), reduction.problem());
    assertEquals(Optional.empty(), reduction.infeasibility());
  }

  @Test
  void takesAChainOfTenThousand() {
    Reduction reduction = MAKESPAN.reduce(chain(10_000).build());
    assertEquals(10_000, reduction.problem().orElseThrow().horizon());
    assertEquals(new Reduction.Window(5_000, 5_001), reduction.windows().get("a5000"));
  }
}
