package org.modeplan.plans.write;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modeplan.plans.edit.XmlElement;
import org.modeplan.plans.edit.XmlMerge;
import org.modeplan.plans.time.Hours;
import org.mpxj.ResourceAssignment;

/**
 * The remaining work of assignments by day, which is how MS Project's XML holds splits and
 * contours. MS Project believes it before a task's dates, so none may stay behind when a task
 * moves.
 */
final class DayByDay {
  /** So many minutes of work, spread evenly over the working time between two moments. */
  record Portion(LocalDateTime start, LocalDateTime finish, double work) {}

  private record Contour(Hours hours, List<Portion> portions) {}

  /** The schema's numbers for an assignment's remaining work, and for days. */
  private static final String REMAINING_WORK = "1";

  private static final String DAYS = "2";

  private final Map<ResourceAssignment, Contour> contours = new HashMap<>();

  /** Replaces an assignment's work. Without portions, the tool spreads it by itself. */
  void set(ResourceAssignment assignment, Hours hours, List<Portion> portions) {
    contours.put(assignment, new Contour(hours, portions));
  }

  boolean isSet(ResourceAssignment assignment) {
    return contours.containsKey(assignment);
  }

  /** The file with that work in it. */
  byte[] writeInto(byte[] xml) {
    if (contours.isEmpty()) {
      return xml;
    }
    Map<String, Contour> byPair = new HashMap<>();
    contours.forEach(
        (assignment, contour) ->
            byPair.put(
                XmlMerge.pair(
                    String.valueOf(assignment.getTask().getUniqueID()),
                    assignment.getResource() == null
                        ? "-1"
                        : String.valueOf(assignment.getResourceUniqueID())),
                contour));
    XmlElement project = XmlElement.root(xml);
    for (XmlElement assignment : XmlMerge.all(project, "Assignment")) {
      Optional.ofNullable(
              byPair.get(XmlMerge.pair(assignment.get("TaskUID"), assignment.get("ResourceUID"))))
          .ifPresent(contour -> replace(assignment, contour));
    }
    return project.bytes();
  }

  private static void replace(XmlElement assignment, Contour contour) {
    assignment.children("TimephasedData").stream()
        .filter(data -> data.get("Type").equals(REMAINING_WORK))
        .forEach(XmlElement::remove);
    StringBuilder xml = new StringBuilder();
    LocalDateTime reached = null;
    for (Portion portion : contour.portions()) {
      if (reached != null) {
        // A split is working time with no work.
        addDays(xml, assignment, contour.hours(), new Portion(reached, portion.start(), 0));
      }
      addDays(xml, assignment, contour.hours(), portion);
      reached = portion.finish();
    }
    assignment.addLast(xml.toString());
  }

  private static void addDays(
      StringBuilder xml, XmlElement assignment, Hours hours, Portion portion) {
    int whole = hours.worked(portion.start(), portion.finish());
    long written = 0;
    int passed = 0;
    for (LocalDateTime from = portion.start(); passed < whole; from = from.plusDays(1)) {
      LocalDateTime to =
          from.plusDays(1).isAfter(portion.finish()) ? portion.finish() : from.plusDays(1);
      passed += hours.worked(from, to);
      long seconds = Math.round(60 * portion.work() * passed / whole) - written;
      written += seconds;
      xml.append("<TimephasedData>")
          .append(element("Type", REMAINING_WORK))
          .append(element("UID", assignment.get("UID")))
          .append(element("Start", DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(from)))
          .append(element("Finish", DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(to)))
          .append(element("Unit", DAYS))
          .append(
              element(
                  "Value",
                  "PT" + seconds / 3600 + "H" + seconds / 60 % 60 + "M" + seconds % 60 + "S"))
          .append("</TimephasedData>");
    }
  }

  private static String element(String name, String content) {
    return "<" + name + ">" + content + "</" + name + ">";
  }
}
