package org.modeplan.search.core.state;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.modeplan.search.SearchOptions;
import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.core.Pricing;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.testkit.sample.Sample;
import org.modeplan.search.testkit.sample.Tally;

class LeftShiftTest {
  @ParameterizedTest
  @EnumSource
  void linksEachStartToTheNextCheaperOneOrWhenOffToTheNext(LeftShift rule) {
    Tally linked = new Tally();
    Sample.forEach(
        150,
        sample -> {
          Instance instance = Instance.of(sample.search().problem());
          Domain domain = Pricing.domain(sample);
          SearchOptions options = SearchOptions.defaults();
          options = rule == LeftShift.ON ? options : options.without(SearchOptions.Rule.LEFT_SHIFT);
          StateSpace space =
              new StateSpace(Goal.cheapest(sample.search(), instance), options, domain);
          space.linkStarts();
          int[] following = space.following;
          for (int cell = 0; cell < following.length; cell++) {
            int mode = cell / instance.span;
            int start = cell % instance.span;
            if (domain.has(mode, start)) {
              double cost = instance.problem.cost(mode, start);
              int expected =
                  IntStream.range(start + 1, instance.span)
                      .filter(later -> domain.has(mode, later))
                      .filter(
                          later ->
                              rule == LeftShift.OFF || instance.problem.cost(mode, later) < cost)
                      .findFirst()
                      .orElse(Domain.NEVER);
              assertEquals(expected, following[cell]);
              linked.addIf(expected != Domain.NEVER);
            }
          }
        });
    linked.assertAtLeast(500);
  }
}
