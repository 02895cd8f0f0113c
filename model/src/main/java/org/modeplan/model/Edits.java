package org.modeplan.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Copies of a project with one part changed, and in its place. */
final class Edits {
  private Edits() {}

  static Project activity(Project project, String id, Consumer<Activity.Builder> change) {
    Activity old = project.activity(id).orElseThrow(() -> unknown("activity", id));
    Activity.Builder changed = old.toBuilder();
    change.accept(changed);
    return project.toBuilder()
        .activities(replaced(project.activities(), old, changed.build()))
        .build();
  }

  static Project resource(Project project, String id, Consumer<Resource.Builder> change) {
    Resource old = project.resource(id).orElseThrow(() -> unknown("resource", id));
    Resource.Builder changed = old.toBuilder();
    change.accept(changed);
    return project.toBuilder()
        .resources(replaced(project.resources(), old, changed.build()))
        .build();
  }

  private static <T> List<T> replaced(List<T> parts, T old, T replacement) {
    List<T> copy = new ArrayList<>(parts);
    copy.set(parts.indexOf(old), replacement);
    return copy;
  }

  private static InvalidProjectException unknown(String what, String id) {
    return Ranges.invalid("id", "There is no " + what + " \"" + id + "\". Correct the id.");
  }
}
