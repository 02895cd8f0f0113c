package org.modeplan.plans.write;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.modeplan.plans.file.ToolPlan;
import org.mpxj.DataType;
import org.mpxj.FieldContainer;
import org.mpxj.FieldType;
import org.mpxj.HtmlNotes;
import org.mpxj.Notes;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectField;
import org.mpxj.ResourceField;
import org.mpxj.Task;
import org.mpxj.TaskField;
import org.mpxj.common.NumberHelper;

/** Makes text fit a tool's file. A tab or line end would end an XER's cell, and XML bars others. */
final class Texts {
  private static final Pattern UNFIT = Pattern.compile("\r\n|[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

  /** A note may have several lines. */
  private static final Pattern UNFIT_IN_NOTES =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\n]]");

  private Texts() {}

  /** The text with a blank for each character that does not fit. */
  static String fitted(String text) {
    return UNFIT.matcher(text).replaceAll(" ");
  }

  /** Fits the texts of the parts that are numbered above {@code last}. */
  static void fit(ToolPlan plan, int last) {
    List<FieldType> ofTasks = texts(TaskField.values());
    Set<String> codes = new HashSet<>();
    plan.file().getTasks().forEach(task -> codes.add(task.getActivityID()));
    for (Task task : plan.file().getTasks()) {
      if (NumberHelper.getInt(task.getUniqueID()) > last) {
        String code = task.getActivityID();
        if (code != null && !fitted(code).equals(code)) {
          task.setActivityID(unique(fitted(code).strip(), codes));
          task.setText(1, code.equals(task.getText(1)) ? task.getActivityID() : task.getText(1));
        }
        fit(task, ofTasks);
      }
    }
    List<FieldType> ofResources = texts(ResourceField.values());
    plan.file().getResources().stream()
        .filter(resource -> NumberHelper.getInt(resource.getUniqueID()) > last)
        .forEach(resource -> fit(resource, ofResources));
    for (ProjectCalendar calendar : plan.file().getCalendars()) {
      if (calendar.getName() != null && NumberHelper.getInt(calendar.getUniqueID()) > last) {
        calendar.setName(fitted(calendar.getName()));
      }
    }
    fit(plan.properties(), texts(ProjectField.values()));
  }

  private static String unique(String code, Set<String> taken) {
    String free = code;
    for (int copy = 2; free.isEmpty() || !taken.add(free); copy++) {
      free = (code + " (" + copy + ")").strip();
    }
    return free;
  }

  private static List<FieldType> texts(FieldType[] fields) {
    return Arrays.stream(fields)
        .filter(
            field ->
                field.getDataType() == DataType.STRING || field.getDataType() == DataType.NOTES)
        .toList();
  }

  private static void fit(FieldContainer part, List<FieldType> fields) {
    for (FieldType field : fields) {
      Object value = part.getCachedValue(field);
      if (value instanceof String text) {
        part.set(field, fitted(text));
      } else if (value instanceof Notes notes && !(value instanceof HtmlNotes)) {
        String lines = notes.toString().replace("\r\n", "\n");
        part.set(field, new Notes(UNFIT_IN_NOTES.matcher(lines).replaceAll(" ")));
      }
    }
  }
}
