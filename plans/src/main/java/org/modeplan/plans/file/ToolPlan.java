package org.modeplan.plans.file;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Link;
import org.mpxj.ActivityType;
import org.mpxj.Duration;
import org.mpxj.ProjectFile;
import org.mpxj.ProjectProperties;
import org.mpxj.Relation;
import org.mpxj.RelationType;
import org.mpxj.ResourceType;
import org.mpxj.Task;
import org.mpxj.TimeUnit;

/** One project as MPXJ holds it, with the rules for which of its tasks are work. */
public record ToolPlan(ProjectFile file, Tool tool, Notes notes) {
  public boolean isPrimavera() {
    return tool == Tool.PRIMAVERA;
  }

  public ProjectProperties properties() {
    return file.getProjectProperties();
  }

  /** An inserted project that is not in the file counts as a task. */
  public boolean isSummary(Task task) {
    return task.hasChildTasks() || isWholeProject(task) || (task.getSummary() && !isInserted(task));
  }

  /** The line that a tool puts above all others. */
  public boolean isWholeProject(Task task) {
    if (isPrimavera()) {
      return task.getSummary() && file.getChildTasks().equals(List.of(task));
    }
    return Objects.equals(task.getUniqueID(), 0)
        && (task.getSummary() || Objects.equals(task.getOutlineLevel(), 0));
  }

  public static boolean isInserted(Task task) {
    return task.getExternalProject() && !task.hasChildTasks();
  }

  /** Whether its dates only follow those of other tasks. */
  public static boolean isLevelOfEffort(Task task) {
    return task.getActivityType() == ActivityType.LEVEL_OF_EFFORT
        || task.getActivityType() == ActivityType.WBS_SUMMARY;
  }

  /** Whether the task becomes an activity. */
  public boolean isWork(Task task) {
    return !task.getNull()
        && task.getActive()
        && !task.getExternalTask()
        && !isLevelOfEffort(task)
        && !isSummary(task);
  }

  public String id(Task task) {
    if (isPrimavera() && isSummary(task)) {
      return "WBS " + task.getUniqueID();
    }
    String code = isPrimavera() ? task.getActivityID() : OwnIds.of(task);
    return code == null || code.isBlank() ? String.valueOf(task.getUniqueID()) : code;
  }

  /** Whether tasks hold it. MPXJ gives Primavera's machines the type of cost resources. */
  public boolean isHeld(org.mpxj.Resource resource) {
    return isLabour(resource) || (isPrimavera() && resource.getType() == ResourceType.COST);
  }

  public static boolean isLabour(org.mpxj.Resource resource) {
    return resource.getType() == null || resource.getType() == ResourceType.WORK;
  }

  /** A finish that MPX gives without a time of day means the end of that day. */
  public LocalDateTime endOf(LocalDateTime finish) {
    return lacksTime(finish) ? finish.plusDays(1) : finish;
  }

  public boolean lacksTime(LocalDateTime moment) {
    return tool == Tool.MPX && moment.toLocalTime().equals(LocalTime.MIDNIGHT);
  }

  public static Link.Type typeOf(Relation relation) {
    return switch (Objects.requireNonNullElse(relation.getType(), RelationType.FINISH_START)) {
      case FINISH_START -> Link.Type.FS;
      case START_START -> Link.Type.SS;
      case FINISH_FINISH -> Link.Type.FF;
      case START_FINISH -> Link.Type.SF;
    };
  }

  public String label(Task task) {
    return Notes.label(id(task), task.getName());
  }

  /** Lists the task after a remark. */
  public void note(String remark, Task task) {
    notes.add(remark, label(task));
  }

  /** The minutes of a duration or of an amount of work; 0 if there is none. */
  public double minutes(@Nullable Duration duration) {
    return duration == null
        ? 0
        : duration.convertUnits(TimeUnit.MINUTES, properties()).getDuration();
  }

  /** The resources by the ids that they get: their names, made unique. */
  public Map<String, org.mpxj.Resource> resourcesById() {
    Multiset<String> names = HashMultiset.create();
    file.getResources().forEach(resource -> names.add(nameOf(resource)));
    Map<String, org.mpxj.Resource> byId = new LinkedHashMap<>();
    for (org.mpxj.Resource resource : file.getResources()) {
      String id = nameOf(resource);
      while (byId.containsKey(id) || names.count(id) > 1) {
        id += " (" + resource.getUniqueID() + ")";
      }
      byId.put(id, resource);
    }
    return byId;
  }

  private static String nameOf(org.mpxj.Resource resource) {
    String name = resource.getName();
    return name == null || name.isBlank() ? "resource " + resource.getUniqueID() : name.strip();
  }
}
