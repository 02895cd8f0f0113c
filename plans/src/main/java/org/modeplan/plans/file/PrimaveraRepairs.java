package org.modeplan.plans.file;

import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.text.Source;
import org.mpxj.DayType;
import org.mpxj.Duration;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectFile;
import org.mpxj.RelationshipLagCalendar;
import org.mpxj.ResourceAssignment;
import org.mpxj.Task;
import org.mpxj.TimeUnit;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/** Mends what MPXJ skips or misreads in Primavera's files: other projects, and empty hours. */
final class PrimaveraRepairs {
  private static final Pattern CLOCK_TIME = Pattern.compile("[sf]\\|\\d");

  private final ToolPlan plan;
  private final Map<String, Task> own = new HashMap<>();
  private final Map<String, Task> others = new HashMap<>();

  /** How many links from other projects have become dates. */
  private int held;

  PrimaveraRepairs(ToolPlan plan, List<ProjectFile> all) {
    this.plan = plan;
    for (ProjectFile file : all) {
      for (Task task : file.getTasks()) {
        if (!task.getSummary()) {
          (file.equals(plan.file()) ? own : others).put(String.valueOf(task.getUniqueID()), task);
        }
      }
    }
    noteSharedResources();
    plan.file().getCalendars().forEach(PrimaveraRepairs::closeDaysWithoutHours);
  }

  /** Returns how many links into the project there are to read. */
  int mend(XerTables xer) {
    String project = String.valueOf(plan.properties().getUniqueID());
    int listed = 0;
    for (List<String> row :
        xer.rows(
            "TASKPRED",
            "proj_id",
            "pred_proj_id",
            "task_id",
            "pred_task_id",
            "pred_type",
            "lag_hr_cnt")) {
      listed += row.get(0).equals(project) ? 1 : 0;
      if (row.get(0).equals(project) && !row.get(1).equals(project) && !row.get(1).isEmpty()) {
        String type = row.get(4);
        follow(row.get(2), row.get(3), !type.contains("_S"), type.endsWith("F"), row.get(5));
      }
    }
    for (List<String> row : xer.rows("CALENDAR", "clndr_id", "clndr_data")) {
      for (ProjectCalendar calendar : plan.file().getCalendars()) {
        if (row.get(0).equals(String.valueOf(calendar.getUniqueID()))
            && !CLOCK_TIME.matcher(row.get(1)).find()) {
          giveHours(calendar);
        }
      }
    }
    return listed - held;
  }

  /** Returns how many links into the project there are to read, of those that it lists. */
  int mend(XmlText xml, int listed) throws IOException, ParserConfigurationException, SAXException {
    if (listed > plan.file().getRelations().size()) {
      String project = String.valueOf(plan.properties().getUniqueID());
      for (Element link : XmlText.elements(xml.tree(), "Relationship")) {
        if (text(link, "SuccessorProjectObjectId").equals(project)
            && !text(link, "PredecessorProjectObjectId").equals(project)) {
          String type = text(link, "Type");
          follow(
              text(link, "SuccessorActivityObjectId"),
              text(link, "PredecessorActivityObjectId"),
              !type.startsWith("Start"),
              type.endsWith("Finish"),
              text(link, "Lag"));
        }
      }
    }
    return listed - held;
  }

  private static String text(Element parent, String name) {
    return String.join("", XmlText.texts(parent, name));
  }

  /** Gives the successor an external early start, as Primavera does when it opens one project. */
  private void follow(
      String successor, String predecessor, boolean fromFinish, boolean toFinish, String hours) {
    Task after = own.get(successor);
    Task before = others.get(predecessor);
    if (after == null
        || own.containsKey(predecessor)
        || plan.properties().getIgnoreRelationshipsToAndFromOtherProjects()) {
      return;
    }
    LocalDateTime end = before == null ? null : fromFinish ? before.getFinish() : before.getStart();
    LocalDateTime start = after.getExternalEarlyStart();
    if (before != null && end != null) {
      double lag = Objects.requireNonNullElse(Doubles.tryParse(hours.replace(',', '.')), 0.0);
      LocalDateTime bound = later(lagCalendar(before, after), end, 60 * lag);
      double length = toFinish ? plan.minutes(after.getRemainingDuration()) : 0;
      bound = later(after.getEffectiveCalendar(), bound, -length);
      start = start == null || bound.isAfter(start) ? bound : start;
      plan.note(
          "Tasks that follow a task of another project wait for its dates in the file", after);
    } else if (start == null && after.getStart() != null) {
      start = after.getStart();
      plan.note(
          "Other files are not opened, so tasks that follow a task in one start no earlier than planned",
          after);
    }
    after.setExternalEarlyStart(start);
    held += start == null ? 0 : 1;
  }

  /** None stands for the clock's time. */
  private @Nullable ProjectCalendar lagCalendar(Task before, Task after) {
    RelationshipLagCalendar rule = plan.properties().getRelationshipLagCalendar();
    return switch (rule) {
      case PREDECESSOR -> before.getEffectiveCalendar();
      case SUCCESSOR -> after.getEffectiveCalendar();
      case PROJECT_DEFAULT -> plan.file().getDefaultCalendar();
      case TWENTY_FOUR_HOUR -> null;
    };
  }

  private static LocalDateTime later(
      @Nullable ProjectCalendar calendar, LocalDateTime from, double minutes) {
    return calendar == null || minutes == 0
        ? from.plusMinutes(Math.round(minutes))
        : calendar.getDate(from, Duration.getInstance(minutes, TimeUnit.MINUTES));
  }

  private void noteSharedResources() {
    Set<Integer> busy = new HashSet<>();
    for (Task task : others.values()) {
      if (task.getActualFinish() == null) {
        task.getResourceAssignments().forEach(work -> busy.add(work.getResourceUniqueID()));
      }
    }
    for (ResourceAssignment work : plan.file().getResourceAssignments()) {
      org.mpxj.Resource resource = work.getResource();
      if (resource != null
          && ToolPlan.isLabour(resource)
          && busy.contains(resource.getUniqueID())) {
        plan.notes()
            .add(
                "The file's other projects use the same resources, and their work was left out",
                Source.quote(String.valueOf(resource.getName())));
      }
    }
  }

  /** MPXJ takes a day for a working one if it has a shift, even one without times. */
  private static void closeDaysWithoutHours(ProjectCalendar calendar) {
    for (DayOfWeek day : DayOfWeek.values()) {
      if (calendar.getCalendarDayType(day) == DayType.WORKING
          && (calendar.getCalendarHours(day) == null || calendar.getCalendarHours(day).isEmpty())) {
        calendar.setWorkingDay(day, false);
      }
    }
  }

  /** MPXJ has put a week of its own in the place of the missing one. */
  private void giveHours(ProjectCalendar calendar) {
    if (calendar.getParent() != null) {
      for (DayOfWeek day : DayOfWeek.values()) {
        calendar.setCalendarDayType(day, DayType.DEFAULT);
      }
    } else if (own.values().stream().anyMatch(it -> calendar.equals(it.getEffectiveCalendar()))) {
      plan.notes()
          .add(
              "Calendars without any hours work from Monday to Friday, 08:00 to 16:00",
              Source.quote(String.valueOf(calendar.getName())));
    }
  }
}
