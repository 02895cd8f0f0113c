package org.modeplan.formats.table.task;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.modeplan.formats.table.team.Staff;
import org.modeplan.model.Mode;
import org.modeplan.model.roster.Grade;

/** Hands a plan's task to the people whom a row names, in place of those that it had or needed. */
record Reassignment(Staff staff) {
  /** Whether any of the modes has someone to replace. */
  boolean isStaffed(List<Mode> modes) {
    return modes.stream().anyMatch(mode -> !mode.needs().isEmpty() || !people(mode).isEmpty());
  }

  /** The modes that were made for these very people, or that they could have been picked for. */
  List<Mode> suited(List<Mode> modes, Team team) {
    return modes.stream()
        .filter(
            mode ->
                !team.needs().isEmpty()
                    ? mode.needs().equals(team.needs())
                    : people(mode).isEmpty()
                        ? mode.needs().keySet().stream()
                            .allMatch(need -> isOfTheirGrade(need, team))
                        : people(mode).equals(team.people()))
        .toList();
  }

  private boolean isOfTheirGrade(String need, Team team) {
    return Grade.parse(need).map(grade -> grade.fte() == team.effort()).orElse(true);
  }

  /** The modes that have the same people as the first, and so differ in something else. */
  List<Mode> likeTheFirst(List<Mode> modes) {
    Mode first = modes.get(0);
    return modes.stream()
        .filter(mode -> people(mode).equals(people(first)) && mode.needs().equals(first.needs()))
        .toList();
  }

  Mode vacated(Mode mode) {
    Mode.Builder empty = mode.toBuilder().noNeeds();
    people(mode).forEach(id -> empty.use(id, 0));
    return empty.build();
  }

  private Set<String> people(Mode mode) {
    return mode.use().keySet().stream()
        .filter(id -> mode.use(id) > 0 && staff.isPerson(id))
        .collect(Collectors.toSet());
  }
}
