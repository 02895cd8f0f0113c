package org.modeplan.formats.table.team;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Mode;
import org.modeplan.model.Resource;
import org.modeplan.model.roster.Roster.Member;

class CastingTest {
  private static final List<String> SKILLS = List.of("a", "b", "c");

  @Test
  void namesFitJustWhereSomeOrderOfThemFillsTheNeeds() {
    int fitting = 0;
    for (int seed = 0; seed < 2000; seed++) {
      Random random = new Random(seed);
      List<Member> team = new ArrayList<>();
      List<Resource> people = new ArrayList<>();
      List<String> parts = new ArrayList<>();
      for (int i = random.nextInt(4); i >= 0; i--) {
        Resource pool =
            Resource.builder("p" + i, Resource.Kind.RENEWABLE, 2)
                .skills(SKILLS.stream().filter(skill -> random.nextInt(3) > 0).toList())
                .build();
        int count = 1 + random.nextInt(2);
        team.add(new Member(pool, count, Optional.empty()));
        for (; count > 0; count--) {
          people.add(pool);
          parts.add(SKILLS.get(random.nextInt(SKILLS.size())));
        }
      }
      Mode.Builder builder = Mode.builder(1);
      SKILLS.forEach(
          skill -> builder.needs(skill, (int) parts.stream().filter(skill::equals).count()));
      Mode mode = builder.build();
      Casting casting = new Casting(mode, team);
      assertEquals(canFill(people, parts), casting.fits(), "seed " + seed);
      if (casting.fits()) {
        fitting++;
        Map<String, Map<String, Integer>> assigned = casting.assigned();
        for (String skill : mode.needs().keySet()) {
          Map<String, Integer> cast = assigned.getOrDefault(skill, Map.of());
          assertEquals(mode.needs().get(skill), cast.values().stream().mapToInt(n -> n).sum());
          assertTrue(
              people.stream()
                  .filter(one -> cast.containsKey(one.id()))
                  .allMatch(one -> one.skills().contains(skill)));
        }
      }
    }
    assertTrue(fitting > 200 && fitting < 1800, fitting + " fitted");
  }

  private static boolean canFill(List<Resource> people, List<String> parts) {
    for (String part : people.isEmpty() ? List.<String>of() : people.get(0).skills()) {
      List<String> rest = new ArrayList<>(parts);
      if (rest.remove(part) && canFill(people.subList(1, people.size()), rest)) {
        return true;
      }
    }
    return people.isEmpty();
  }
}
