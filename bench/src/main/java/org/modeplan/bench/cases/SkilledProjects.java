package org.modeplan.bench.cases;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.modeplan.generator.Networks;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;

/** Networks whose activities need skills, and nothing else. */
final class SkilledProjects {
  private static final int MOST_SKILLS_EACH = 4;

  /** A team is at most half of everyone, and at most so many. */
  private static final int LARGEST_TEAM = 5;

  private SkilledProjects() {}

  /** Each activity needs what some random people can do, so a team always exists. */
  static Project of(int seed, int size, int people, int skills) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Resource> everyone = new ArrayList<>();
    for (int person = 0; person < Math.max(1, people); person++) {
      Set<String> own = new LinkedHashSet<>(List.of("K" + (1 + person % Math.max(1, skills))));
      for (int more = random.nextInt(MOST_SKILLS_EACH); more > 0; more--) {
        own.add("K" + (1 + random.nextInt(Math.max(1, skills))));
      }
      everyone.add(
          Resource.builder("P" + (person + 1), Resource.Kind.RENEWABLE, 1).skills(own).build());
    }
    int largest = Math.max(1, Math.min(LARGEST_TEAM, people / 2));
    List<Activity> activities = new ArrayList<>();
    for (Activity activity : Networks.random(seed, size).activities()) {
      Map<String, Integer> needs = new TreeMap<>();
      for (int person :
          random
              .ints(0, everyone.size())
              .distinct()
              .limit(1L + random.nextInt(largest))
              .toArray()) {
        List<String> own = everyone.get(person).skills();
        needs.merge(own.get(random.nextInt(own.size())), 1, Integer::sum);
      }
      Mode.Builder mode = Mode.builder(activity.modes().get(1).duration());
      needs.forEach(mode::needs);
      activities.add(activity.toBuilder().modes(List.of(mode.build())).build());
    }
    return Project.builder().resources(everyone).activities(activities).build();
  }
}
