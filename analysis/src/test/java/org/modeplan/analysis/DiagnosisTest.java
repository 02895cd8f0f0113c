package org.modeplan.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modeplan.analysis.Solvers.EXACT;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Time;
import org.modeplan.search.Limits;
import org.modeplan.search.Solver;

class DiagnosisTest {
  private static final Resource CREW = Resource.renewable("crew", 6);

  private static Activity.Builder job(String id, int duration, int crew) {
    return Activity.builder(id).mode(Mode.builder(duration).use("crew", crew).build());
  }

  private static Project.Builder site(Activity.Builder... jobs) {
    return Project.builder()
        .resource(CREW)
        .activities(Stream.of(jobs).map(Activity.Builder::build).toList());
  }

  private static Diagnosis diagnose(Project.Builder project, Solver solver) {
    return Diagnosis.of(project.build(), EXACT.solve(project.build()), solver);
  }

  private static String cheap(Project.Builder project) {
    return Diagnosis.withoutSolving(project.build(), EXACT.solve(project.build())).message();
  }

  /** Two jobs that cannot overlap, which no sum shows. */
  private static Project.Builder crowded() {
    return site(job("a", 20, 4), job("b", 14, 4)).deadline(30);
  }

  @Test
  void givesTheEarliestCompletionAndTheLeastRaise() {
    assertEquals(
        "The earliest possible completion is 34. Move the deadline from 30 to 34, or raise crew from 6 to 8.",
        diagnose(crowded(), EXACT).message());
  }

  private static Project.Builder withAWelder(int first, int second) {
    return Project.builder()
        .resource(
            Resource.builder("ann", Resource.Kind.RENEWABLE, 1).skills(List.of("weld")).build())
        .activity(Activity.builder("a").mode(Mode.builder(3).needs("weld", first).build()).build())
        .activity(
            Activity.builder("b").mode(Mode.builder(2).needs("weld", second).build()).build());
  }

  @Test
  void namesASkillThatTooFewHave() {
    String cause =
        "\"a\" needs 2 \"weld\", but only 1 with that skill can be had: ann. Add somebody, or need fewer.";
    assertEquals(cause, cheap(withAWelder(2, 1)));
    assertEquals(cause + " Raise ann from 1 to 2.", diagnose(withAWelder(2, 1), EXACT).message());
  }

  @Test
  void oneMoreOfThoseWhoArePickedIsACure() {
    assertEquals(
        "The earliest possible completion is 5. Move the deadline from 3 to 5, or raise ann from 1 to 2.",
        diagnose(withAWelder(1, 1).deadline(3), EXACT).message());
  }

  @Test
  void namesTheActivityThatFitsNoMode() {
    assertEquals(
        "\"frame\" needs 8 crew in its only mode, but the capacity is 6. Raise crew from 6 to 8.",
        diagnose(site(job("frame", 1, 8), job("milestone", 0, 99)), EXACT).message());
    assertEquals(
        "\"a\" fits in no mode: \"1\" needs 9 crew, but the capacity is 6; \"2\" needs 7 crew, but the capacity is 6.",
        cheap(site(job("a", 1, 9).mode(Mode.builder(2).use("crew", 7).build()))));
  }

  @Test
  void saysByHowMuchABudgetIsShort() {
    Activity.Builder frame = job("frame", 1, 7).mode(Mode.builder(1).use("steel", 45).build());
    assertEquals(
        "The budget of steel is short by 5: the most sparing modes that fit need 45, but the capacity is 40."
            + " Raise crew from 6 to 7, or raise steel from 40 to 45.",
        diagnose(site(frame).resource(Resource.nonrenewable("steel", 40)), EXACT).message());
  }

  @Test
  void namesTheChainThatOverruns() {
    Project.Builder project =
        site(
            job("dig", 4, 1).release(3),
            job("fence", 1, 1),
            job("frame", 5, 1).after("fence", "dig").deadline(10));
    assertEquals(
        "The chain \"dig\" -> \"frame\", released at 3, cannot finish before 12, but the deadline of \"frame\" is 10."
            + " Move the deadline of \"frame\" from 10 to 12, or move the release of \"dig\" from 3 to 1.",
        diagnose(project, EXACT).message());
  }

  @Test
  void speaksInDatesWhereTheProjectIsDated() {
    Project.Builder project =
        site(
                job("dig", 4, 1).started(date(1)),
                job("pipe", 5, 1).name("Lay pipe").link(Link.of("dig", Link.Type.SS, 3)))
            .start(date(1))
            .now(date(2))
            .deadline(date(7));
    assertEquals(
        "The chain \"dig\" -> \"pipe\" (Lay pipe), started at 2027-03-01, cannot finish before 2027-03-10, but the deadline is 2027-03-07."
            + " The earliest possible completion is 2027-03-10. Move the deadline from 2027-03-07 to 2027-03-10.",
        diagnose(project, EXACT).message());
  }

  private static Time date(int dayOfMarch) {
    return Time.of(LocalDate.of(2027, 3, dayOfMarch));
  }

  @Test
  void namesACycleOfLagsEvenBesideOtherCauses() {
    Project.Builder project =
        site(
            job("pour", 1, 1),
            job("cure", 5, 1).after("pour"),
            job("strike", 1, 1).after("cure").link(Link.after("pour").withMaxLag(3)));
    String message = diagnose(project, EXACT).message();
    assertTrue(message.startsWith("These links cannot all be met"), message);
    assertTrue(
        message.endsWith("Raise the maximum lag between \"pour\" and \"strike\" from 3 to 5."),
        message);
    assertTrue(cheap(project.activity(job("lift", 1, 9).build())).contains("These links"));
  }

  @Test
  void raisesACapacityThatChangesThroughout() {
    Resource leaving = CREW.toBuilder().change(Time.of(2), 1).build();
    assertTrue(
        diagnose(site(job("a", 5, 4)).resources(List.of(leaving)), EXACT)
            .message()
            .endsWith("Raise crew by 3 throughout."));
  }

  @Test
  void abridgesALongChain() {
    Project.Builder chain = site(job("a0", 1, 0)).deadline(9_999);
    IntStream.range(1, 10_000)
        .forEach(i -> chain.activity(job("a" + i, 1, 0).after("a" + (i - 1)).build()));
    assertTrue(cheap(chain).contains("\"a5\" -> (9988 more) -> \"a9994\""));
  }

  @Test
  void weighsTheWorkAgainstTheCapacity() {
    assertEquals(
        "The work needs at least 40 unit-periods of crew, but a capacity of 6 gives only 30 by the deadline of 5.",
        cheap(site(job("a", 5, 4), job("b", 5, 4)).deadline(5)));
  }

  @Test
  void findsBudgetsThatClashOnlyTogether() {
    Project.Builder project =
        site().resource(Resource.nonrenewable("oak", 3)).resource(Resource.nonrenewable("ash", 3));
    for (String id : List.of("a", "b", "c")) {
      project.activity(
          Activity.builder(id)
              .mode(Mode.builder(1).use("oak", 2).build())
              .mode(Mode.builder(1).use("ash", 2).build())
              .build());
    }
    assertEquals(
        "Whatever the dates, no choice of modes stays within the budgets of oak and ash at once."
            + " Raise oak from 3 to 4, or raise ash from 3 to 4.",
        diagnose(project, EXACT).message());
    assertTrue(cheap(project).startsWith("Whatever the dates"));
    assertTrue(
        diagnose(project, Solvers.cancelledAfter(0)).message().startsWith("Whatever the dates"));
    assertTrue(
        diagnose(project.deadline(9), Solvers.cancelledAfter(1))
            .message()
            .startsWith("Whatever the dates"));
  }

  @Test
  void saysWhenNoSingleChangeIsEnough() {
    Diagnosis diagnosis = diagnose(site(job("a", 9, 8)).deadline(5), EXACT);
    assertEquals(2, diagnosis.causes().size());
    assertTrue(
        diagnosis
            .message()
            .endsWith("No change to a single deadline, release or capacity cures it."));
  }

  @Test
  void doesNotCallAnUnprovedCureSmallest() {
    Diagnosis diagnosis = diagnose(crowded(), Solvers.scripted(Solvers::offerSerially));
    assertFalse(diagnosis.isComplete() || diagnosis.cures().get(0).isSmallest());
    assertTrue(
        diagnosis
            .message()
            .startsWith(
                "The earliest possible completion is between 31 and 34. Move the deadline from 30 to 34 (31 is not ruled out)."),
        diagnosis.message());
  }

  @Test
  void givesWhatIsKnownWhenTimeEnds() {
    Solver noTime = EXACT.withLimits(Limits.defaults().withTime(Duration.ZERO));
    assertEquals(
        "\"a\" cannot finish before 9, but the deadline is 5. The time limit ended the search for a cure before one was found.",
        diagnose(site(job("a", 9, 1)).deadline(5), noTime).message());
  }

  @Test
  void aCurePastTheLargestHorizonStaysOpen() {
    assertFalse(diagnose(site(job("a", 50_000_000, 1)).deadline(5), EXACT).isComplete());
  }

  @Test
  void refusesAProjectThatHasASchedule() {
    assertThrows(IllegalArgumentException.class, () -> diagnose(crowded().deadline(34), EXACT));
  }
}
