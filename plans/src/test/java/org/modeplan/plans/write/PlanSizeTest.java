package org.modeplan.plans.write;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modeplan.formats.ProjectFiles;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Time;

/** A count that is too high would refuse plans that fit, and one far too low would miss others. */
class PlanSizeTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"xml, 0, 0", "xml, 40, 0", "xml, 0, 20", "xer, 0, 0", "xer, 40, 0", "xer, 0, 20"})
  void countsNearlyAllOfTheTersestFile(String format, int links, int crews) throws IOException {
    Project.Builder builder = Project.builder().start(Time.of(LocalDate.of(2027, 3, 1)));
    Mode.Builder mode = Mode.builder(1);
    for (int crew = 0; crew < crews; crew++) {
      builder.resource(Resource.renewable("r" + crew, 1000));
      mode.use("r" + crew, 1);
    }
    for (int task = 1; task <= 200; task++) {
      Activity.Builder activity = Activity.builder("" + task).mode(mode.build());
      for (int before = 1; before <= links && task > links; before++) {
        activity.after("" + before);
      }
      builder.activity(activity.build());
    }
    Project project = builder.build();
    Path file = folder.resolve("plan." + format);
    ProjectFiles.write(project, file);
    double share = (double) PlanSize.leastBytes(project, format) / Files.size(file);
    assertTrue(share > 0.7 && share < 0.99, "It counts " + share);
  }
}
