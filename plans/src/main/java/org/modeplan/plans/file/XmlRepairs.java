package org.modeplan.plans.file;

import java.io.IOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.parsers.ParserConfigurationException;
import org.mpxj.ConstraintType;
import org.mpxj.CostRateTable;
import org.mpxj.CostRateTableEntry;
import org.mpxj.DayType;
import org.mpxj.Duration;
import org.mpxj.MPXJException;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectCalendarDays;
import org.mpxj.ProjectCalendarException;
import org.mpxj.ProjectCalendarWeek;
import org.mpxj.ProjectFile;
import org.mpxj.Rate;
import org.mpxj.Relation;
import org.mpxj.RelationType;
import org.mpxj.Task;
import org.mpxj.TaskMode;
import org.mpxj.TimeUnit;
import org.mpxj.common.LocalDateTimeHelper;
import org.mpxj.ganttproject.GanttProjectReader;
import org.mpxj.mspdi.MSPDIReader;
import org.mpxj.planner.PlannerReader;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/** Reads the XML of MS Project, Planner and GanttProject, and mends what MPXJ skips or misreads. */
final class XmlRepairs {
  /** By GanttProject's number, from 1. */
  private static final List<RelationType> LINK_TYPES =
      List.of(
          RelationType.START_START,
          RelationType.FINISH_START,
          RelationType.FINISH_FINISH,
          RelationType.START_FINISH);

  /** For how long past the last task a yearly holiday is kept. */
  private static final int YEARS_AHEAD = 10;

  private XmlRepairs() {}

  /** A work week lists only the days that it changes. MPXJ makes the others days off. */
  static ProjectFile msProject(XmlText xml)
      throws MPXJException, IOException, ParserConfigurationException, SAXException {
    ProjectFile file = new MSPDIReader().read(xml.stream());
    if (!xml.text().contains("<WorkWeek>")) {
      return file;
    }
    for (Element week : XmlText.elements(xml.tree(), "WorkWeek")) {
      Element owner = (Element) week.getParentNode().getParentNode();
      ProjectCalendar calendar =
          file.getCalendarByUniqueID(Integer.valueOf(XmlText.texts(owner, "UID").get(0)));
      List<String> listed = XmlText.texts(week, "DayType");
      String from = String.join("", XmlText.texts(week, "FromDate"));
      for (ProjectCalendarWeek read :
          calendar == null ? List.<ProjectCalendarWeek>of() : calendar.getWorkWeeks()) {
        for (DayOfWeek day : DayOfWeek.values()) {
          boolean isListed = listed.contains(Integer.toString(day.getValue() % 7 + 1));
          if (!isListed && from.startsWith(String.valueOf(read.getDateRange().getStart()))) {
            read.setCalendarDayType(day, DayType.DEFAULT);
          }
        }
      }
    }
    return file;
  }

  static ProjectFile planner(XmlText xml)
      throws MPXJException, IOException, ParserConfigurationException, SAXException {
    ProjectFile file = new PlannerReader().read(xml.stream());
    for (Element element : XmlText.elements(xml.tree(), "resource")) {
      String rate = element.getAttribute("std-rate").replace(',', '.');
      if (!rate.isEmpty()) {
        CostRateTable table = new CostRateTable();
        table.add(
            new CostRateTableEntry(
                LocalDateTimeHelper.START_DATE_NA,
                LocalDateTimeHelper.END_DATE_NA,
                0,
                new Rate(Double.parseDouble(rate), TimeUnit.HOURS)));
        file.getResourceByUniqueID(number(element, "id")).setCostRateTable(0, table);
      }
    }
    return file;
  }

  static ProjectFile ganttProject(XmlText xml)
      throws MPXJException, IOException, ParserConfigurationException, SAXException {
    Element root = xml.tree();
    ProjectFile file = new GanttProjectReader().read(xml.stream());
    addDays(file, root);
    for (Element element : XmlText.elements(root, "task")) {
      Task task = task(file, element);
      // A task without links stays where it was put.
      task.setTaskMode(
          task.hasChildTasks() ? TaskMode.AUTO_SCHEDULED : TaskMode.MANUALLY_SCHEDULED);
      if (!element.getAttribute("thirdDate-constraint").equals("1")) {
        task.setConstraintType(ConstraintType.AS_SOON_AS_POSSIBLE);
        task.setConstraintDate(null);
      }
      if (element.getAttribute("cost-calculated").equals("false")) {
        task.setFixedCost(Double.valueOf(element.getAttribute("cost-manual-value")));
        task.getResourceAssignments().forEach(assignment -> assignment.setCost(0));
      }
      if (task.getDuration().getDuration() > 0) {
        task.setFinish(file.getDefaultCalendar().getDate(task.getStart(), task.getDuration()));
      }
    }
    // MPXJ reads the links of the outermost tasks only.
    List.copyOf(file.getRelations()).forEach(file.getRelations()::remove);
    for (Element link : XmlText.elements(root, "depend")) {
      int lag = link.hasAttribute("difference") ? number(link, "difference") : 0;
      task(file, link)
          .addPredecessor(
              new Relation.Builder()
                  .predecessorTask(task(file, (Element) link.getParentNode()))
                  .type(LINK_TYPES.get(link.hasAttribute("type") ? number(link, "type") - 1 : 1))
                  .lag(Duration.getInstance(lag, TimeUnit.DAYS)));
    }
    addVacations(file, root);
    return file;
  }

  /** MPXJ counts GanttProject's tasks and resources from 1, the file from 0. */
  private static Task task(ProjectFile file, Element element) {
    Task task = file.getTaskByUniqueID(number(element, "id") + 1);
    if (task == null) {
      throw new IllegalArgumentException("there is no task " + number(element, "id"));
    }
    return task;
  }

  private static int number(Element element, String attribute) {
    return Integer.parseInt(element.getAttribute(attribute));
  }

  /** Yearly holidays, days that are only marked, and weekends that are only shown. */
  private static void addDays(ProjectFile file, Element root) {
    ProjectCalendar calendar = file.getDefaultCalendar();
    for (Element option : XmlText.elements(root, "only-show-weekends")) {
      for (DayOfWeek day : DayOfWeek.values()) {
        if (option.getAttribute("value").equals("true") && !calendar.isWorkingDay(day)) {
          calendar.setWorkingDay(day, true);
          calendar
              .addCalendarHours(day)
              .addAll(
                  List.of(
                      ProjectCalendarDays.DEFAULT_WORKING_MORNING,
                      ProjectCalendarDays.DEFAULT_WORKING_AFTERNOON));
        }
      }
    }
    if (file.getTasks().isEmpty()) {
      return;
    }
    Map<LocalDate, String> days = new TreeMap<>();
    int lastYear = file.getLatestFinishDate().getYear() + YEARS_AHEAD;
    for (Element date : XmlText.elements(root, "date")) {
      MonthDay day = MonthDay.of(number(date, "month"), number(date, "date"));
      if (date.getAttribute("year").isEmpty()) {
        for (int year = file.getEarliestStartDate().getYear(); year <= lastYear; year++) {
          if (day.isValidYear(year)) {
            days.putIfAbsent(day.atYear(year), date.getAttribute("type"));
          }
        }
      } else {
        days.put(day.atYear(number(date, "year")), date.getAttribute("type"));
      }
    }
    calendar.clearCalendarExceptions();
    days.forEach(
        (day, type) -> {
          if (type.equals("WORKING_DAY")) {
            ProjectCalendarException extra = calendar.addCalendarException(day);
            extra.add(ProjectCalendarDays.DEFAULT_WORKING_MORNING);
            extra.add(ProjectCalendarDays.DEFAULT_WORKING_AFTERNOON);
          } else if (!type.equals("NEUTRAL")) {
            calendar.addCalendarException(day);
          }
        });
  }

  /** Days off go into the resource's calendar. A vacation ends before its end date. */
  private static void addVacations(ProjectFile file, Element root) throws MPXJException {
    for (Element vacation : XmlText.elements(root, "vacation")) {
      org.mpxj.Resource resource = file.getResourceByUniqueID(number(vacation, "resourceid") + 1);
      LocalDate first = LocalDate.parse(vacation.getAttribute("start"));
      LocalDate last = LocalDate.parse(vacation.getAttribute("end")).minusDays(1);
      if (resource != null && !last.isBefore(first)) {
        if (resource.getCalendar() == null) {
          resource.addCalendar().setParent(file.getDefaultCalendar());
          resource.getCalendar().setName(resource.getName());
        }
        resource.getCalendar().addCalendarException(first, last);
      }
    }
  }
}
