package org.modeplan.search.bound.domain;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.testkit.RandomProjects;
import org.modeplan.search.testkit.sample.Sample;
import org.modeplan.search.testkit.sample.Tally;

class DomainTest {
  /** Windows of three to four words, one of them starting within a word. */
  private static final Project WIDE =
      Project.builder()
          .deadline(200)
          .activities(
              List.of(
                  Activity.builder("a")
                      .mode(Mode.builder(0).build())
                      .mode(Mode.builder(9).build())
                      .build(),
                  Activity.builder("b")
                      .release(63)
                      .mode(Mode.builder(3).build())
                      .mode(Mode.builder(70).build())
                      .build()))
          .build();

  @Test
  void agreesWithPlainSetsAfterAnyChanges() {
    Tally runs = new Tally();
    Sample.within(
        WIDE,
        RandomProjects.tableObjective(0),
        search -> {
          Instance instance = Instance.of(search.problem());
          for (int seed = 0; seed < 60; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Pair pair = new Pair(instance);
            for (int step = 0; step < 10; step++) {
              pair.change(random);
              pair.assertEqual(random);
            }
            Domain before = pair.domain.copy();
            int size = before.size();
            pair.change(random);
            pair.assertEqual(random);
            assertEquals(
                size,
                IntStream.range(0, instance.modes)
                    .map(mode -> before.count(mode, 0, instance.span))
                    .sum());
            runs.addIf(instance.span > 128);
          }
        });
    runs.assertAtLeast(60);
  }

  /** A domain beside a set of starts for each mode. */
  private static final class Pair {
    final Instance instance;
    final Domain domain;
    final BitSet[] plain;

    Pair(Instance instance) {
      this.instance = instance;
      domain = new Domain(instance);
      plain = new BitSet[instance.modes];
      for (int mode = 0; mode < instance.modes; mode++) {
        int activity = instance.activityOf[mode];
        plain[mode] = new BitSet();
        plain[mode].set(
            instance.problem.earliestStart(activity),
            instance.problem.latestFinish(activity) - instance.duration[mode] + 1);
      }
    }

    void change(SplittableRandom random) {
      int mode = random.nextInt(instance.modes);
      int activity = instance.activityOf[mode];
      int from =
          random.nextBoolean()
              ? random.nextInt(-5, 200)
              : 64 * random.nextInt(4) - random.nextInt(2);
      int to = from + random.nextInt(random.nextBoolean() ? 3 : 130);
      int kind = random.nextInt(12);
      if (kind == 0) {
        domain.choose(mode);
        modesOf(activity).filter(other -> other != mode).forEach(other -> plain[other].clear());
      } else if (kind < 3) {
        domain.confine(activity, from / 2, to + 64);
        modesOf(activity)
            .forEach(
                each ->
                    removeIf(
                        each,
                        start -> start < from / 2 || start + instance.duration[each] > to + 64));
      } else {
        domain.remove(mode, from, to);
        removeIf(mode, start -> start >= from && start <= to);
      }
    }

    void assertEqual(SplittableRandom random) {
      assertEquals(Arrays.stream(plain).mapToInt(BitSet::cardinality).sum(), domain.size());
      for (int mode = 0; mode < instance.modes; mode++) {
        BitSet starts = plain[mode];
        assertEquals(!starts.isEmpty(), domain.has(mode));
        assertEquals(starts.isEmpty() ? Domain.NEVER : starts.nextSetBit(0), domain.first(mode));
        assertEquals(starts.isEmpty() ? -Domain.NEVER : starts.length() - 1, domain.last(mode));
        for (int time = 0; time < instance.span; time++) {
          int next = starts.nextSetBit(time);
          int to = time + random.nextInt(140);
          assertEquals(starts.get(time), domain.has(mode, time));
          assertEquals(next < 0 ? Domain.NEVER : next, domain.next(mode, time));
          assertEquals(starts.get(time, to + 1).cardinality(), domain.count(mode, time, to));
        }
      }
      for (int activity = 0; activity < instance.activities; activity++) {
        int[] starts = modesOf(activity).flatMap(mode -> plain[mode].stream()).sorted().toArray();
        int[] finishes =
            modesOf(activity)
                .flatMap(mode -> plain[mode].stream().map(start -> start + instance.duration[mode]))
                .sorted()
                .toArray();
        if (starts.length > 0) {
          assertEquals(starts[0], domain.earliestStart(activity));
          assertEquals(starts[starts.length - 1], domain.latestStart(activity));
          assertEquals(finishes[0], domain.earliestFinish(activity));
          assertEquals(finishes[starts.length - 1], domain.latestFinish(activity));
        }
      }
    }

    private IntStream modesOf(int activity) {
      return IntStream.range(instance.firstMode[activity], instance.firstMode[activity + 1]);
    }

    private void removeIf(int mode, IntPredicate unwanted) {
      IntStream.range(0, instance.span).filter(unwanted).forEach(plain[mode]::clear);
    }
  }
}
