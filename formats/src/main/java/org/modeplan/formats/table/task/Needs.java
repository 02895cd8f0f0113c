package org.modeplan.formats.table.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.team.Staff;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.text.Limit;
import org.modeplan.model.roster.Grade;

/** Leaves the choice of a row's people to the solver, by the skills that the row lists. */
record Needs(Staff staff, Values values) {
  /**
   * Each team with each way to meet the cell.
   *
   * @param isWork whether the row's duration depends on who does it
   */
  List<Team> add(List<Team> teams, Cell cell, boolean isWork) {
    List<Map<String, Integer>> ways = staff.skills().needs(cell);
    List<Team> all = new ArrayList<>();
    for (Team team : teams) {
      for (Map<String, Integer> needs : ways) {
        String choice = ways.size() > 1 ? String.join(" ", needs.keySet()) : "";
        long count = needs.values().stream().mapToLong(Integer::longValue).sum();
        List<Grade> grades =
            isWork && count == 1 ? staff.grades(needs.keySet().iterator().next()) : List.of();
        if (grades.size() > 1) {
          for (Grade grade : grades) {
            all.add(
                team.needing(Map.of(grade.name(), 1), grade.fte(), choice + " " + grade.label()));
          }
        } else {
          all.add(team.needing(needs, grades.isEmpty() ? count : grades.get(0).fte(), choice));
        }
        Limit.MODES_PER_ACTIVITY.check(all.size(), values.source(), cell.place());
        if (isWork && count > 1 && !needs.keySet().stream().allMatch(staff::areFullTime)) {
          values.warn("In a team that is picked by skill, each counts as FTE 1 towards the work.");
        }
        if (needs.size() > 1) {
          values.warn("Each skill that a task lists takes a person of its own.");
        }
      }
    }
    return all;
  }

  /** Says that the names count, and who of them lacks what the row asks for. */
  void noteOverruled(List<Team> teams, Cell cell, Cell header) {
    values.findings().about(List.of(header), "counts", "", "only where a row names nobody.");
    for (Team team : teams) {
      if (staff.skills().areAllKnown(cell)
          && team.people().stream().noneMatch(id -> staff.skills().hasAny(id, cell))) {
        values.warn(
            cell,
            "The task asks for %q, but names %q, without that skill. The name was kept.",
            cell,
            String.join(", ", team.people()));
      }
    }
  }
}
