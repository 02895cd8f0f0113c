package com.example.library;

import java.time.Duration;
import org.modeplan.model.Activity;
import org.modeplan.model.Cash;
import org.modeplan.model.Discount;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.search.Cancellation;
import org.modeplan.search.Limits;
import org.modeplan.search.Result;
import org.modeplan.search.SearchListener;
import org.modeplan.search.Solver;

/** Builds a project in code, and solves it until the plan is within 0.1% of the best. */
public final class ShopFitting {
  public static void main(String[] arguments) {
    Project project =
        Project.builder()
            .deadline(12)
            .discount(Discount.of(0.01, Discount.Compounding.DISCRETE))
            .bonus(7, 900)
            .resource(Resource.renewable("crew", 5))
            .activity(Activity.builder("strip").mode(mode("normal", 2, 3, 1500)).build())
            .activity(
                Activity.builder("wire")
                    .after("strip")
                    .mode(mode("normal", 4, 2, 2600))
                    .mode(mode("rush", 2, 4, 2200))
                    .build())
            .activity(
                Activity.builder("shelve")
                    .after("strip")
                    .mode(mode("normal", 6, 3, 4000))
                    .mode(mode("rush", 3, 5, 3700))
                    .build())
            .build();

    Cancellation cancellation = new Cancellation();
    SearchListener listener =
        progress -> {
          progress.value().ifPresent(value -> System.out.printf("best so far: %.0f%n", value));
          if (progress.gap().orElse(1) < 0.001) {
            cancellation.cancel();
          }
        };

    Result result =
        Solver.of("npv")
            .withLimits(Limits.defaults().withTime(Duration.ofSeconds(10)))
            .withListener(listener)
            .withCancellation(cancellation)
            .solve(project);

    System.out.println(result);
    result.schedule().ifPresent(System.out::println);
  }

  private static Mode mode(String id, int weeks, int crew, double paidAtEnd) {
    return Mode.builder(weeks).id(id).use("crew", crew).cash(Cash.of(0, 0, paidAtEnd)).build();
  }
}
