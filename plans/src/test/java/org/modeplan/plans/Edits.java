package org.modeplan.plans;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.modeplan.formats.ProjectFiles;
import org.modeplan.formats.ReadOptions;
import org.modeplan.formats.ScheduleFiles;
import org.modeplan.formats.WriteOptions;
import org.modeplan.model.Activity;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;

/** A tool's file that a test reads, changes and writes again. */
final class Edits {
  final List<String> warnings = new ArrayList<>();
  final Path copy;
  Project project;

  private final Path source;
  private final ReadOptions options;

  Edits(Path folder, String extension, byte[] bytes, ReadOptions options) throws IOException {
    this.options = options;
    source = Files.write(folder.resolve("plan." + extension), bytes);
    copy = folder.resolve("copy." + extension);
    project = ProjectFiles.open(source, options).project();
  }

  void change(String id, UnaryOperator<Activity.Builder> change) {
    List<Activity> activities =
        project.activities().stream()
            .map(each -> each.id().equals(id) ? change.apply(each.toBuilder()).build() : each)
            .toList();
    project = project.toBuilder().activities(activities).build();
  }

  /** Writes the activities in their last modes, with these starts in their order. */
  byte[] write(int... starts) throws IOException {
    assertEquals(project.activities().size(), starts.length);
    Schedule.Builder schedule = Schedule.builder();
    for (int i = 0; i < starts.length; i++) {
      Activity activity = project.activities().get(i);
      var mode = activity.modes().get(activity.modes().size() - 1);
      schedule.add(activity.id(), mode.id(), starts[i], mode.finish(starts[i]));
    }
    return write(schedule.build());
  }

  byte[] write(Schedule schedule) throws IOException {
    WriteOptions written =
        WriteOptions.builder().source(source, options).warnings(warnings::add).build();
    ScheduleFiles.write(project, schedule, copy, written);
    return Files.readAllBytes(copy);
  }

  Project readCopy() {
    return ProjectFiles.open(copy, options).project();
  }

  /** A text with parts replaced, each of which it holds once. */
  static String with(String text, String... pairs) {
    String changed = text;
    for (int i = 0; i < pairs.length; i += 2) {
      assertEquals(changed.indexOf(pairs[i]), changed.lastIndexOf(pairs[i]), pairs[i]);
      assertEquals(true, changed.contains(pairs[i]), pairs[i]);
      changed = changed.replace(pairs[i], pairs[i + 1]);
    }
    return changed;
  }
}
