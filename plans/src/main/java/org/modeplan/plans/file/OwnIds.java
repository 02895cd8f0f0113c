package org.modeplan.plans.file;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mpxj.CustomField;
import org.mpxj.ProjectFile;
import org.mpxj.Task;
import org.mpxj.TaskField;

/**
 * MS Project only numbers its tasks, so a written plan keeps other ids in the field Text1. Its name
 * marks it, so that the next reading knows the tasks as the last sheet and schedule do.
 */
public final class OwnIds {
  private static final String NAME = "modeplan id";

  private OwnIds() {}

  public static void set(Task task, String id) {
    task.getParentFile().getCustomFields().getOrCreate(TaskField.TEXT1).setAlias(NAME);
    task.setText(1, id);
  }

  static @Nullable String of(Task task) {
    return isMarked(task.getParentFile()) ? task.getText(1) : null;
  }

  private static boolean isMarked(ProjectFile file) {
    CustomField field = file.getCustomFields().get(TaskField.TEXT1);
    return field != null && NAME.equals(field.getAlias());
  }

  /** A task that was copied in the tool brings another's id, and a number may be an id too. */
  static void keepApart(ProjectFile file) {
    if (!isMarked(file)) {
      return;
    }
    Set<String> taken = new HashSet<>();
    for (Task task : file.getTasks()) {
      String id = task.getText(1);
      if (id != null && (id.isBlank() || !taken.add(id))) {
        task.setText(1, null);
      }
    }
    for (Task task : file.getTasks()) {
      if (task.getText(1) == null && taken.contains(String.valueOf(task.getUniqueID()))) {
        task.setText(1, "UID " + task.getUniqueID());
      }
    }
  }
}
