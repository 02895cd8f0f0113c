package org.modeplan.formats.schedule;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.modeplan.formats.table.team.Casting;
import org.modeplan.model.Mode;
import org.modeplan.model.roster.Roster.Member;

/**
 * The people that a schedule's file lists for a task. They may tell its mode, and who fills which
 * need.
 *
 * @param people the ids of all the project's people
 */
record ListedTeam(List<Member> members, Set<String> people) {
  /** Whether the mode names no other people than these, and has a part for each of them. */
  boolean fits(Mode mode) {
    Set<String> listed =
        members.stream().map(member -> member.resource().id()).collect(Collectors.toSet());
    return mode.duration() == 0
        || (mode.use().keySet().stream()
                .allMatch(id -> mode.use(id) == 0 || !people.contains(id) || listed.contains(id))
            && new Casting(mode, members).fits());
  }

  List<Mode> fitting(List<Mode> modes) {
    return modes.stream().filter(this::fits).toList();
  }

  Map<String, Map<String, Integer>> assigned(Mode mode) {
    return new Casting(mode, members).assigned();
  }
}
