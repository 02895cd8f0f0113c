package org.modeplan.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modeplan.analysis.Solvers.EXACT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.search.Result;
import org.modeplan.search.testkit.Enumerator;
import org.modeplan.search.testkit.RandomProjects;

/** Compares cures with moving each number one step at a time. */
class CureEnumerationTest {
  /** Further than any number of these small projects needs to move. */
  private static final int FAR = 24;

  private static boolean isFeasible(Project project) {
    return Enumerator.bestSchedule(project, Measure.none()).isPresent();
  }

  /** Tightens a deadline and a capacity, so that about half of the projects are infeasible. */
  private static Project tightened(int seed) {
    Project project = RandomProjects.of(seed, 2 + seed % 3);
    SplittableRandom random = new SplittableRandom(seed);
    Project.Builder tight =
        project.toBuilder()
            .resources(
                project.resources().stream()
                    .map(it -> it.withCapacity(Math.max(0, it.capacity() - random.nextInt(5) / 3)))
                    .toList());
    project.deadline().ifPresent(time -> tight.deadline(Math.max(0, time - random.nextInt(7))));
    return tight.build();
  }

  private static Map<String, Integer> leastChanges(Project project) {
    Map<String, Integer> least = new HashMap<>();
    for (int step = FAR; step > 0; step--) {
      Map<String, Project> changed = new HashMap<>();
      if (project.deadline().isPresent()) {
        changed.put(
            "DEADLINE", project.toBuilder().deadline(project.deadline().getAsInt() + step).build());
      }
      for (Resource resource : project.resources()) {
        List<Resource> raised = new ArrayList<>(project.resources());
        Collections.replaceAll(raised, resource, resource.withCapacity(resource.capacity() + step));
        changed.put("CAPACITY" + resource.id(), project.toBuilder().resources(raised).build());
      }
      for (Activity activity : project.activities()) {
        if (activity.deadline().isPresent()) {
          changed.put(
              "ACTIVITY_DEADLINE" + activity.id(),
              with(
                  project,
                  activity.toBuilder().deadline(activity.deadline().getAsInt() + step).build()));
        }
        if (activity.release() >= step) {
          changed.put(
              "RELEASE" + activity.id(),
              with(project, activity.toBuilder().release(activity.release() - step).build()));
        }
      }
      for (Map.Entry<String, Project> change : changed.entrySet()) {
        if (isFeasible(change.getValue())) {
          least.put(change.getKey(), step);
        }
      }
    }
    return least;
  }

  private static Project with(Project project, Activity changed) {
    return project.toBuilder()
        .activities(
            project.activities().stream()
                .map(it -> it.id().equals(changed.id()) ? changed : it)
                .toList())
        .build();
  }

  private static Map<String, Integer> smallest(Diagnosis diagnosis) {
    return diagnosis.cures().stream()
        .filter(Cure::isSmallest)
        .collect(
            Collectors.toMap(
                cure -> cure.kind() + cure.subject().orElse(""),
                cure -> Math.abs(cure.to() - cure.from())));
  }

  @Test
  void findsEveryLeastChangeAndClaimsNoMoreWhenCancelled() {
    Set<Cure.Kind> kinds = EnumSet.noneOf(Cure.Kind.class);
    int incurable = 0;
    for (int seed = 0; seed < 600; seed++) {
      Project project = tightened(seed);
      String where = "seed " + seed;
      if (isFeasible(project)) {
        assertEquals(List.of(), Obstacles.of(project), where);
        continue;
      }
      Result infeasible = EXACT.withObjective("makespan").solve(project);
      Map<String, Integer> expected = leastChanges(project);
      Diagnosis full = Diagnosis.of(project, infeasible, EXACT);
      assertTrue(full.isComplete(), where);
      assertEquals(expected, smallest(full), where);
      full.cures().forEach(cure -> kinds.add(cure.kind()));
      incurable += expected.isEmpty() ? 1 : 0;

      Diagnosis partial = Diagnosis.of(project, infeasible, Solvers.cancelledAfter(seed % 4));
      assertTrue(expected.entrySet().containsAll(smallest(partial).entrySet()), where);
      assertTrue(!partial.isComplete() || expected.equals(smallest(partial)), where);
      Stream.concat(full.cures().stream(), partial.cures().stream())
          .forEach(cure -> assertTrue(isFeasible(cure.project()), where));
    }
    assertEquals(EnumSet.allOf(Cure.Kind.class), kinds);
    assertTrue(incurable > 10, "only " + incurable);
  }
}
