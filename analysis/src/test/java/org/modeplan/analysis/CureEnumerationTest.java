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
import org.modeplan.model.Link;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Time;
import org.modeplan.model.Timed;
import org.modeplan.model.stock.StockCurve;
import org.modeplan.search.Result;
import org.modeplan.search.testkit.Enumerator;
import org.modeplan.search.testkit.RandomProjects;

/** Compares cures with moving each number one step at a time. */
class CureEnumerationTest {
  /** Further than any number of these small projects needs to move. */
  private static final int FAR = 24;

  /** Seeds from this one on have stocks. */
  private static final int PLAIN = 600;

  private static boolean isFeasible(Project project) {
    return Enumerator.bestSchedule(project, Measure.none()).isPresent();
  }

  /** Tightens a deadline and a capacity, so that about half of the projects are infeasible. */
  private static Project tightened(int seed) {
    Project project =
        seed % 3 == 1 ? BruteForce.project(seed / 3, 3) : RandomProjects.of(seed, 2 + seed % 3);
    project = seed < PLAIN ? project : RandomProjects.withStocks(seed, project);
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
        if (StockCurve.ids(project).contains(resource.id())) {
          addDeliveries(changed, project, resource, step);
          continue;
        }
        List<Resource> raised = new ArrayList<>(project.resources());
        Collections.replaceAll(raised, resource, raisedBy(step, resource));
        changed.put("CAPACITY" + resource.id(), project.toBuilder().resources(raised).build());
      }
      for (Activity activity : project.activities()) {
        addWindowsAndLags(changed, project, activity, step);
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

  private static void addDeliveries(
      Map<String, Project> changed, Project project, Resource stock, int step) {
    String id = stock.id();
    changed.put("DELIVERY" + id, project.withResource(id, it -> it.delivery(Time.ZERO, step)));
    for (Resource.Delivery delivery : stock.deliveries()) {
      List<Timed<Integer>> all = new ArrayList<>(stock.givenDeliveries());
      if (delivery.at() >= step) {
        all.remove(new Timed<>(Time.of(delivery.at()), delivery.amount()));
        all.add(new Timed<>(Time.of(delivery.at() - step), delivery.amount()));
        changed.put(
            "DELIVERY_DATE" + id + delivery.at(),
            project.withResource(id, it -> it.deliveries(all)));
      }
    }
  }

  private static Resource raisedBy(int step, Resource resource) {
    return resource.toBuilder()
        .capacity(resource.capacity() + step)
        .changes(
            resource.givenChanges().stream()
                .map(it -> new Timed<>(it.time(), it.value() + step))
                .toList())
        .build();
  }

  private static void addWindowsAndLags(
      Map<String, Project> changed, Project project, Activity activity, int step) {
    if (activity.latestStart().isPresent()) {
      Activity moved =
          activity.toBuilder().latestStart(activity.latestStart().getAsInt() + step).build();
      changed.put("LATEST_START" + activity.id(), with(project, moved));
    }
    if (activity.earliestFinish().orElse(0) >= step) {
      Activity moved =
          activity.toBuilder().earliestFinish(activity.earliestFinish().getAsInt() - step).build();
      changed.put("EARLIEST_FINISH" + activity.id(), with(project, moved));
    }
    for (Link link : activity.links()) {
      Map<String, Link> eased = new HashMap<>();
      link.maxLag().ifPresent(most -> eased.put("MAXIMUM_LAG", link.withMaxLag(most + step)));
      boolean cyclic = leadsTo(project, activity.id(), link.predecessor(), 3);
      if (link.lag() >= step || (cyclic && !link.isPlain() && link.maxLag().isEmpty())) {
        Link lower = Link.of(link.predecessor(), link.type(), link.lag() - step);
        lower = link.maxLag().isPresent() ? lower.withMaxLag(link.maxLag().getAsInt()) : lower;
        eased.put("LAG", link.calendar().map(lower::withCalendar).orElse(lower));
      }
      eased.forEach(
          (kind, other) -> {
            List<Link> links = new ArrayList<>(activity.links());
            Collections.replaceAll(links, link, other);
            changed.put(
                kind + activity.id() + link,
                with(project, activity.toBuilder().links(links).build()));
          });
    }
  }

  private static boolean leadsTo(Project project, String from, String to, int steps) {
    Activity end = project.activity(to).orElseThrow();
    return from.equals(to)
        || (steps > 0
            && end.started().isEmpty()
            && end.links().stream()
                .anyMatch(link -> leadsTo(project, from, link.predecessor(), steps - 1)));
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
                cure ->
                    cure.kind()
                        + cure.subject().orElse("")
                        + (cure.kind() == Cure.Kind.DELIVERY_DATE ? cure.from() : "")
                        + cure.link().map(Link::toString).orElse(""),
                cure -> Math.abs(cure.to() - cure.from())));
  }

  @Test
  void findsEveryLeastChangeAndClaimsNoMoreWhenCancelled() {
    Set<Cure.Kind> kinds = EnumSet.noneOf(Cure.Kind.class);
    int incurable = 0;
    for (int seed = 0; seed < PLAIN + 90; seed++) {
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
