package org.modeplan.plans.file;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.text.Spelling;
import org.mpxj.ConstraintType;
import org.mpxj.DataType;
import org.mpxj.FieldType;
import org.mpxj.FieldTypeClass;
import org.mpxj.ProjectFile;
import org.mpxj.Task;
import org.mpxj.TaskMode;
import org.mpxj.UserDefinedField;
import org.mpxj.common.TaskFieldLists;

/**
 * A constraint that modeplan set only so that the tool shows a task where it was planned. A text
 * field repeats it, so the next reading knows it for no rule, unless the user has changed it since.
 *
 * @param replaced the user's own constraints, which gave up their place and still count
 */
public record Hold(Constraint ours, List<Constraint> replaced) {
  /** The name of the field. */
  public static final String FIELD = "modeplan hold";

  private static final String SEPARATOR = "; was ";

  /** A date constraint, to the minute, since an XER has no seconds. */
  public record Constraint(ConstraintType type, LocalDateTime date) {
    public Constraint {
      date = date.truncatedTo(ChronoUnit.MINUTES);
    }

    /** A task's first constraint, if it has one with a date. */
    public static @Nullable Constraint of(Task task) {
      ConstraintType type = task.getConstraintType();
      return type == null
              || task.getConstraintDate() == null
              || type == ConstraintType.AS_SOON_AS_POSSIBLE
              || type == ConstraintType.AS_LATE_AS_POSSIBLE
          ? null
          : new Constraint(type, task.getConstraintDate());
    }

    public void setOn(Task task) {
      task.setConstraintType(type);
      task.setConstraintDate(date);
    }

    private String text() {
      return Spelling.word(type) + " " + date;
    }

    private static @Nullable Constraint parse(String text) {
      int blank = text.lastIndexOf(' ');
      ConstraintType type = Spelling.choose(text.substring(0, blank + 1), ConstraintType.values());
      try {
        return type == null
            ? null
            : new Constraint(type, LocalDateTime.parse(text.substring(blank + 1)));
      } catch (DateTimeParseException edited) {
        return null;
      }
    }
  }

  /** None if the constraint is the user's, or if they have moved a manual task. */
  public static Optional<Hold> of(Task task) {
    FieldType field = field(task.getParentFile());
    if (field == null || !(task.get(field) instanceof String text)) {
      return Optional.empty();
    }
    List<Constraint> all = new ArrayList<>();
    for (String part : Splitter.on(SEPARATOR).trimResults().split(text)) {
      Constraint constraint = Constraint.parse(part);
      if (constraint == null) {
        return Optional.empty();
      }
      all.add(constraint);
    }
    Constraint ours = all.remove(0);
    boolean isMoved =
        task.getTaskMode() == TaskMode.MANUALLY_SCHEDULED && !ours.date.equals(task.getStart());
    return ours.equals(Constraint.of(task)) && !isMoved
        ? Optional.of(new Hold(ours, all))
        : Optional.empty();
  }

  /** Takes a task's hold away, and gives it back the first constraint that the hold replaced. */
  public static Optional<Hold> lift(Task task) {
    Optional<Hold> hold = of(task);
    forget(task);
    if (hold.isPresent()) {
      task.setConstraintType(ConstraintType.AS_SOON_AS_POSSIBLE);
      task.setConstraintDate(null);
      hold.get().replaced.stream().findFirst().ifPresent(own -> own.setOn(task));
    }
    return hold;
  }

  /** Leaves the task's constraint as a tool sees it: as a rule. */
  public static void forget(Task task) {
    Optional.ofNullable(field(task.getParentFile())).ifPresent(field -> task.set(field, null));
  }

  public void setOn(Task task, ToolPlan plan) {
    ours.setOn(task);
    FieldType field = Optional.ofNullable(field(plan.file())).orElseGet(() -> newField(plan));
    if (field == null) {
      plan.notes().add("No text field is free, so the new start dates will be read as limits.");
    } else {
      task.set(
          field,
          Stream.concat(Stream.of(ours), replaced.stream())
              .map(Constraint::text)
              .collect(Collectors.joining(SEPARATOR)));
    }
  }

  private static @Nullable FieldType field(ProjectFile file) {
    return file.getCustomFields().getFieldTypeByAlias(FieldTypeClass.TASK, FIELD);
  }

  /** In MS Project, the last text field that has neither a name nor a value. */
  private static @Nullable FieldType newField(ToolPlan plan) {
    ProjectFile file = plan.file();
    FieldType field;
    if (plan.isPrimavera()) {
      file.getUserDefinedFields()
          .forEach(it -> file.getUniqueIdObjectSequence(it.getClass()).sync(it.getUniqueID()));
      UserDefinedField added =
          new UserDefinedField.Builder(file)
              .fieldTypeClass(FieldTypeClass.TASK)
              .dataType(DataType.STRING)
              .externalName(FIELD)
              .build();
      file.getUserDefinedFields().add(added);
      field = added;
    } else {
      field =
          Lists.reverse(Arrays.asList(TaskFieldLists.CUSTOM_TEXT)).stream()
              .filter(text -> file.getCustomFields().get(text) == null)
              .filter(text -> file.getTasks().stream().allMatch(task -> task.get(text) == null))
              .findFirst()
              .orElse(null);
    }
    if (field != null) {
      file.getCustomFields().getOrCreate(field).setAlias(FIELD);
    }
    return field;
  }
}
