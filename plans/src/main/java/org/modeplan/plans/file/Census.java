package org.modeplan.plans.file;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.List;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;

/**
 * Refuses a file that is past a limit from its text alone, since MPXJ would take minutes to read
 * it. No count is too high; the reader checks again with the exact ones.
 */
final class Census {
  private Census() {}

  static void msProject(XmlText xml, Source source) {
    int noWork = 0;
    for (String flag : List.of("<Summary>1", "<IsNull>1", "<Active>0", "<ExternalTask>1")) {
      noWork += xml.count(flag);
    }
    Limit.ACTIVITIES.check(xml.count("</Task>") - noWork, source);
    Limit.LINKS.check(xml.count("</PredecessorLink>"), source);
  }

  /** Of several projects only one is read, so at least the smallest. */
  static void primavera(XmlText xml, Source source) {
    if (xml.count("</Project>") == 1 && xml.count("</BaselineProject>") == 0) {
      int noWork = xml.count("<Type>Level of Effort") + xml.count("<Type>WBS Summary");
      Limit.ACTIVITIES.check(xml.count("</Activity>") - noWork, source);
    }
  }

  static void primavera(XerTables xer, Source source) {
    Multiset<String> activities = HashMultiset.create();
    for (List<String> row : xer.rows("TASK", "proj_id", "task_type")) {
      activities.add(row.get(0), List.of("TT_LOE", "TT_WBS").contains(row.get(1)) ? 0 : 1);
    }
    Limit.ACTIVITIES.check(
        activities.entrySet().stream().mapToInt(Multiset.Entry::getCount).min().orElse(0), source);
  }

  /** In Planner and GanttProject, a summary has an end tag, and a task may. */
  static void nested(XmlText xml, Source source) {
    Limit.ACTIVITIES.check(xml.count("<task ") - xml.count("</task>"), source);
  }
}
