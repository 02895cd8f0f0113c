package org.modeplan.search.testkit;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.modeplan.model.Billing;
import org.modeplan.model.Delay;
import org.modeplan.model.Penalty;
import org.modeplan.model.Project;
import org.modeplan.model.Time;
import org.modeplan.model.cash.LeastOverdraft;
import org.modeplan.preprocess.Feature;

/** Small projects with prices, billing, delays and a penalty. Each has a deadline. */
public final class RandomContracts {
  private final SplittableRandom random;
  private final Project plain;

  private RandomContracts(long seed, Project plain) {
    random = new SplittableRandom(31 * seed + 7);
    this.plain = plain;
  }

  /** A contract of up to 4 activities without an overdraft. Half have lags, pauses and progress. */
  public static Project of(long seed) {
    Set<Feature> features = seed % 2 == 0 ? Set.of() : EnumSet.allOf(Feature.class);
    return from(seed, RandomProjects.with(seed, 2 + Math.floorMod(seed, 3), features));
  }

  /** Any small project as a contract without an overdraft. */
  public static Project from(long seed, Project project) {
    return new RandomContracts(seed, project).project();
  }

  /**
   * A project that can be enumerated, with an overdraft that mostly binds: just the least that is
   * needed, a little more, or too little.
   */
  public static Project withOverdraft(long seed, Project project) {
    double least = Enumerator.optimum(project, new LeastOverdraft()).orElse(0);
    double[] margins = {0, 3, 10, 0, 25, -1, 6};
    double margin = margins[Math.floorMod(seed, margins.length)];
    return project.toBuilder().overdraft(Math.max(0, least + margin)).build();
  }

  private Project project() {
    int deadline = plain.deadline().orElse(12);
    Billing.Builder billing =
        Billing.builder()
            .every(random.nextInt(1, 5))
            .paidAfter(delay())
            .advance(random.nextInt(3) * 0.1)
            .retention(random.nextInt(3) * 0.15)
            .retentionAfter(delay());
    if (plain.timeline().isDated() && random.nextInt(3) == 0) {
      billing.monthly();
    }
    Project.Builder project = plain.toBuilder().deadline(deadline).billing(billing.build());
    if (random.nextBoolean()) {
      Penalty penalty = Penalty.of(Time.of(random.nextInt(deadline + 1)), random.nextInt(1, 12));
      project.penalty(random.nextBoolean() ? penalty : penalty.upTo(random.nextInt(30)));
    }
    project.resources(List.of()).activities(List.of());
    plain.resources().forEach(it -> project.resource(it.toBuilder().paidAfter(delay()).build()));
    plain.activities().forEach(it -> project.activity(it.toBuilder().price(price()).build()));
    return project.build();
  }

  /** Most are positive, some are 0, and a few are a credit to the client. */
  private double price() {
    return random.nextInt(6) == 0 ? -10 * random.nextInt(2) : random.nextInt(1, 90);
  }

  private Delay delay() {
    return plain.timeline().isDated() && random.nextBoolean()
        ? Delay.days(random.nextInt(9))
        : Delay.periods(Math.max(0, random.nextInt(-1, 5)));
  }
}
