package org.modeplan.search.core.dominance;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.modeplan.search.SearchOptions;
import org.modeplan.search.core.Pricing;
import org.modeplan.search.core.branching.Branching;
import org.modeplan.search.core.branching.Explorer;
import org.modeplan.search.core.state.PartialSchedule;
import org.modeplan.search.core.state.ScheduledSet;
import org.modeplan.search.core.state.State;
import org.modeplan.search.core.state.StateSpace;
import org.modeplan.search.core.trace.Observer;
import org.modeplan.search.testkit.sample.Sample;
import org.modeplan.search.testkit.sample.Solution;
import org.modeplan.search.testkit.sample.Tally;

class ProfileDominanceTest {
  private static final int SEEDS = 120;
  private static final int MOST_RIVALS = 24;

  /** A state, and the modes and starts of the rest in each of its completions. */
  private record Rival(State state, Set<List<Integer>> endings) {
    boolean covers(Rival other) {
      return state.cost <= other.state.cost + Sample.NOISE && endings.containsAll(other.endings);
    }
  }

  @ParameterizedTest
  @EnumSource
  void whateverCompletesTheBeatenCompletesTheWinner(SearchOptions.Branching branching) {
    Tally beaten = new Tally();
    forEachSet(
        branching,
        (space, rivals) -> {
          ProfileDominance dominance = new ProfileDominance(space);
          PartialSchedule partial = new PartialSchedule(space);
          for (Rival winner : rivals) {
            dominance.clear();
            partial.load(winner.state);
            assertFalse(dominance.beats(partial));
            dominance.add(winner.state);
            for (Rival other : rivals) {
              partial.load(other.state);
              boolean beats = dominance.beats(partial);
              assertTrue(beats || other != winner, "A copy of a kept state survives");
              // In a small project, signatures would hide a fault of the full comparison.
              boolean inFull = dominance.beats(winner.state, partial);
              assertTrue(!(beats || inFull) || winner.covers(other), "A needed state is beaten");
              beaten.addIf(beats && other != winner && !other.endings.isEmpty());
            }
          }
        });
    beaten.assertAtLeast(1000);
  }

  @ParameterizedTest
  @EnumSource
  void chainsFindOnlyTrueWinnersBeyondTheScan(SearchOptions.Branching branching) {
    int scanned = 2;
    Tally byChain = new Tally();
    Map<StateSpace, ProfileDominance> reused = new HashMap<>();
    forEachSet(
        branching,
        (space, rivals) -> {
          ProfileDominance dominance =
              reused.computeIfAbsent(space, each -> new ProfileDominance(each, scanned));
          PartialSchedule partial = new PartialSchedule(space);
          List<Rival> kept = new ArrayList<>();
          // The second round meets each kept state again, most of them beyond the scan.
          for (Rival rival : Stream.concat(rivals.stream(), rivals.stream()).toList()) {
            partial.load(rival.state);
            if (dominance.beats(partial)) {
              assertTrue(kept.stream().anyMatch(winner -> winner.covers(rival)));
              byChain.addIf(kept.stream().limit(scanned).noneMatch(winner -> winner.covers(rival)));
            } else {
              dominance.add(rival.state);
              kept.add(0, rival);
            }
          }
          dominance.clear();
        });
    byChain.assertAtLeast(200);
  }

  @ParameterizedTest
  @EnumSource
  void whateverCompletesARepeatCompletesTheOriginal(SearchOptions.Branching branching) {
    Tally repeats = new Tally();
    forEachSet(
        branching,
        (space, rivals) -> {
          ProfileDominance dominance = new ProfileDominance(space);
          PartialSchedule partial = new PartialSchedule(space);
          int pause = Branching.of(space, new Observer()).pause;
          Predicate<State> isRepeat =
              state -> {
                partial.loadChild(
                    state.parent, state.set(), state.mode, state.start, state.start + pause);
                return dominance.repeats(partial);
              };
          for (Rival original : rivals) {
            for (Rival other : rivals) {
              dominance.clear();
              assertFalse(isRepeat.test(original.state), "The first of a set is a repeat");
              boolean repeated = isRepeat.test(other.state);
              assertTrue(repeated || other != original, "A copy is no repeat");
              assertTrue(!repeated || original.covers(other), "A needed state is a repeat");
              repeats.addIf(repeated && other != original && !other.endings.isEmpty());
            }
          }
        });
    repeats.assertAtLeast(100);
  }

  private static void forEachSet(
      SearchOptions.Branching branching, BiConsumer<StateSpace, List<Rival>> check) {
    for (SearchOptions.Bound bound : SearchOptions.Bound.values()) {
      Explorer.forEach(
          SEEDS,
          SearchOptions.defaults()
              .withBranching(branching)
              .withBound(bound)
              .without(SearchOptions.Rule.LEFT_SHIFT),
          Pricing.ZERO,
          explorer -> {
            Map<ScheduledSet, List<Explorer.Node>> bySet = new LinkedHashMap<>();
            explorer.walk(
                (parent, children) -> {
                  for (Explorer.Node child : children) {
                    bySet.computeIfAbsent(child.state().set(), set -> new ArrayList<>()).add(child);
                  }
                });
            for (List<Explorer.Node> nodes : bySet.values()) {
              Collections.shuffle(nodes, new Random(nodes.size()));
              check.accept(
                  explorer.space,
                  nodes.stream().limit(MOST_RIVALS).map(node -> rival(explorer, node)).toList());
            }
          });
    }
  }

  private static Rival rival(Explorer explorer, Explorer.Node node) {
    int[] rest = explorer.rest(node.state()).toArray();
    Set<List<Integer>> endings = new HashSet<>();
    for (Solution completion : node.completions()) {
      List<Integer> ending = new ArrayList<>();
      for (int activity : rest) {
        ending.add(completion.modes()[activity]);
        ending.add(completion.starts()[activity]);
      }
      endings.add(ending);
    }
    return new Rival(node.state(), endings);
  }
}
