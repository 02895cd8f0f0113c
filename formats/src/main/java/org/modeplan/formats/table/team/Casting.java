package org.modeplan.formats.table.team;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.Mode;
import org.modeplan.model.roster.Grade;
import org.modeplan.model.roster.Roster.Member;

/**
 * Works out which of a mode's needs each listed person fills, since people and planning tools list
 * only names. It is a bipartite matching by augmenting paths, with counts on both sides.
 */
public final class Casting {
  private final List<Member> members = new ArrayList<>();
  private final List<String> skills;

  /** By member, the wholes without a part; by skill, the places still open. */
  private final int[] spare;

  private final int[] open;
  private final int[][] cast;
  private final boolean fits;

  public Casting(Mode mode, List<Member> team) {
    Map<String, Integer> named = new HashMap<>(mode.use());
    for (Member member : team) {
      String id = member.resource().id();
      int taken =
          member.skill().isPresent() ? 0 : Math.min(member.units(), named.getOrDefault(id, 0));
      named.merge(id, -taken, Integer::sum);
      members.add(new Member(member.resource(), member.units() - taken, member.skill()));
    }
    skills = mode.duration() == 0 ? List.of() : List.copyOf(mode.needs().keySet());
    spare = members.stream().mapToInt(one -> one.units() / one.resource().scale()).toArray();
    open = skills.stream().mapToInt(skill -> mode.needs().getOrDefault(skill, 0)).toArray();
    cast = new int[spare.length][open.length];
    boolean everyoneHasAPart = true;
    for (int member = 0; member < spare.length; member++) {
      int placed = 1;
      while (spare[member] > 0 && placed > 0) {
        placed = place(member, spare[member], new HashSet<>());
        spare[member] -= placed;
      }
      everyoneHasAPart &= spare[member] == 0;
    }
    fits = everyoneHasAPart && Arrays.stream(open).allMatch(places -> places == 0);
  }

  /** Finds parts for up to so many of a member, moving others if need be, and says for how many. */
  private int place(int member, int most, Set<Integer> tried) {
    for (int skill = 0; skill < open.length; skill++) {
      if (mayFill(members.get(member), skills.get(skill)) && tried.add(skill)) {
        int placed = Math.min(most, open[skill]);
        open[skill] -= placed;
        for (int other = 0; placed == 0 && other < cast.length; other++) {
          placed =
              cast[other][skill] == 0 ? 0 : place(other, Math.min(most, cast[other][skill]), tried);
          cast[other][skill] -= placed;
        }
        if (placed > 0) {
          cast[member][skill] += placed;
          return placed;
        }
      }
    }
    return 0;
  }

  private static boolean mayFill(Member member, String skill) {
    String key = Spelling.key(Grade.skillOf(skill));
    return member.resource().skills().contains(skill)
        && member.skill().map(role -> Spelling.key(role).equals(key)).orElse(true);
  }

  /** Whether every need is met, and nobody is left over. */
  public boolean fits() {
    return fits;
  }

  /**
   * People by skill. Whoever has no part takes an open one, or else joins the first, so that the
   * checker tells what is wrong.
   */
  public Map<String, Map<String, Integer>> assigned() {
    Map<String, Map<String, Integer>> assigned = new LinkedHashMap<>();
    int[] left = spare.clone();
    for (int skill = open.length - 1; skill >= 0; skill--) {
      int places = skill == 0 ? Integer.MAX_VALUE : open[skill];
      Map<String, Integer> people = new LinkedHashMap<>();
      for (int member = 0; member < left.length; member++) {
        int misfits = Math.min(places, left[member]);
        left[member] -= misfits;
        places -= misfits;
        if (cast[member][skill] + misfits > 0) {
          people.merge(
              members.get(member).resource().id(), cast[member][skill] + misfits, Integer::sum);
        }
      }
      assigned.put(skills.get(skill), people);
    }
    Map<String, Map<String, Integer>> inOrder = new LinkedHashMap<>();
    skills.forEach(skill -> inOrder.put(skill, assigned.getOrDefault(skill, Map.of())));
    inOrder.values().removeIf(Map::isEmpty);
    return inOrder;
  }
}
