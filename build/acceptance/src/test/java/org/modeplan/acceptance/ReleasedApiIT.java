package org.modeplan.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Programs written against a release keep working. To add a release's list, run {@link ExportedApi}
 * on its jars. Never edit one.
 */
class ReleasedApiIT {
  private static Set<String> released(String version) throws IOException {
    return new TreeSet<>(
        Files.readAllLines(Build.ROOT.resolve("build/acceptance/api/" + version + ".txt")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1.0", "0.2.0"})
  void nothingReleasedIsGoneOrChanged(String version)
      throws IOException, ReflectiveOperationException {
    Set<Path> jars = new LinkedHashSet<>(Build.jarsOf("cli"));
    jars.addAll(Build.jarsOf("search-testkit"));
    assertEquals(
        List.of(), ExportedApi.breaks(released(version), ExportedApi.of(List.copyOf(jars))));
  }

  @Test
  void noticesALostMethodAndANewDuty() throws IOException {
    String lost = "org.modeplan.model.Mode has int duration()";
    String duty = "org.modeplan.model.Objective must implement int more()";
    Set<String> changed = released("0.1.0");
    changed.remove(lost);
    changed.add(duty);
    changed.add("org.modeplan.model.Mode has int more()");
    assertEquals(
        List.of("No longer: " + lost, "New: " + duty),
        ExportedApi.breaks(released("0.1.0"), changed));
  }
}
