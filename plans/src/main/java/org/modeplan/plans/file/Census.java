package org.modeplan.plans.file;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import com.google.common.primitives.Ints;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;

/**
 * Refuses a file that is past a limit from its text alone, since MPXJ would take up to a minute to
 * read it. It counts only what is sure to be read; the reader checks again with the exact numbers.
 */
final class Census {
  private static final List<String> NO_WORK =
      List.of("<Summary>1", "<IsNull>1", "<Active>0", "<ExternalTask>1");

  private Census() {}

  static void msProject(XmlText xml, Source source) {
    Limit.LINKS.check(xml.count("</PredecessorLink>"), source);
    int activities = 0;
    int above = 0;
    Set<String> unfinished = new HashSet<>();
    for (String task : xml.bodies("Task")) {
      int level = Objects.requireNonNullElse(Ints.tryParse(XmlText.value(task, "OutlineLevel")), 0);
      // Its level less one is how many summaries a task lies under, unless levels are skipped.
      above = Math.min(above + 1, level);
      Limit.OUTLINE.check(above - 1, source);
      if (NO_WORK.stream().noneMatch(task::contains)) {
        activities++;
        if (!task.contains("<ActualFinish>") && !task.contains("<Duration>PT0H0M0S")) {
          unfinished.add(XmlText.value(task, "UID"));
        }
      }
    }
    if (activities > Limit.ACTIVITIES.most()) {
      Limit.ACTIVITIES.check(activities - unmarkedSummaries(xml), source);
    }
    if (xml.count("</Resource>") > Limit.RESOURCES.most()) {
      Limit.RESOURCES.check(heldResources(xml, unfinished), source);
    }
  }

  /** Other programs leave the flag out, and the next task's level tells. */
  private static int unmarkedSummaries(XmlText xml) {
    int count = 0;
    int last = Integer.MAX_VALUE;
    for (String task : xml.bodies("Task")) {
      int level = Objects.requireNonNullElse(Ints.tryParse(XmlText.value(task, "OutlineLevel")), 0);
      count += level > last ? 1 : 0;
      last = NO_WORK.stream().anyMatch(task::contains) ? Integer.MAX_VALUE : level;
    }
    return count;
  }

  private static int heldResources(XmlText xml, Set<String> tasks) {
    Set<String> labour = new HashSet<>();
    for (String resource : xml.bodies("Resource")) {
      if (!resource.contains("<Type>0") && !resource.contains("<IsCostResource>1")) {
        labour.add(XmlText.value(resource, "UID"));
      }
    }
    Set<String> held = new HashSet<>();
    for (String assignment : xml.bodies("Assignment")) {
      if (tasks.contains(XmlText.value(assignment, "TaskUID"))
          && !assignment.contains("<ActualFinish>")
          && !assignment.contains("<Units>0<")) {
        held.add(XmlText.value(assignment, "ResourceUID"));
      }
    }
    held.retainAll(labour);
    return held.size();
  }

  /** Only one project of a file is read, so the smallest counts. */
  static void primavera(XmlText xml, Source source) {
    Limit.ACTIVITIES.check(
        xml.bodies("Project").stream()
            .mapToInt(
                project ->
                    XmlText.count(project, "</Activity>")
                        - XmlText.count(project, "<Type>Level of Effort")
                        - XmlText.count(project, "<Type>WBS Summary"))
            .min()
            .orElse(0),
        source);
  }

  static void primavera(XerTables xer, Source source) {
    Multiset<String> activities = HashMultiset.create();
    Set<String> unfinished = new HashSet<>();
    for (List<String> row : xer.rows("TASK", "proj_id", "task_type", "task_id", "act_end_date")) {
      if (!List.of("TT_LOE", "TT_WBS").contains(row.get(1))) {
        activities.add(row.get(0));
        if (row.get(3).isEmpty() && !row.get(1).endsWith("Mile")) {
          unfinished.add(row.get(2));
        }
      }
    }
    Set<String> projects = activities.elementSet();
    Limit.ACTIVITIES.check(projects.stream().mapToInt(activities::count).min().orElse(0), source);
    SetMultimap<String, String> held = HashMultimap.create();
    for (List<String> row :
        xer.rows("TASKRSRC", "proj_id", "task_id", "rsrc_id", "rsrc_type", "remain_qty_per_hr")) {
      if (unfinished.contains(row.get(1))
          && !row.get(3).equals("RT_Mat")
          && row.get(4).matches(".*[1-9].*")) {
        held.put(row.get(0), row.get(2));
      }
    }
    Limit.RESOURCES.check(
        projects.stream().mapToInt(it -> held.get(it).size()).min().orElse(0), source);
  }

  /** In Planner and GanttProject, a summary has an end tag, and a task may. */
  static void nested(XmlText xml, Source source) {
    Limit.ACTIVITIES.check(xml.count("<task ") - xml.count("</task>"), source);
  }
}
