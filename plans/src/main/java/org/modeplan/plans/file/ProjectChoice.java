package org.modeplan.plans.file;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Remedy;
import org.mpxj.ProjectFile;
import org.mpxj.ProjectProperties;

/** Picks one of the projects in a file. */
final class ProjectChoice {
  private static final int MOST_LISTED = 20;

  private ProjectChoice() {}

  static ProjectFile choose(List<ProjectFile> all, Source source) {
    if (all.isEmpty()) {
      throw source.error("The file holds no project. Export it again, with its activities.");
    }
    Optional<String> wanted = source.options().project();
    List<ProjectFile> found =
        all.stream().filter(file -> wanted.isEmpty() || isCalled(file, wanted.get())).toList();
    if (wanted.isEmpty() && found.size() > 1) {
      // Primavera adds a stub for each project that a link leads to.
      found = all.stream().filter(file -> file.getProjectProperties().getExportFlag()).toList();
    }
    if (found.size() == 1) {
      return found.get(0);
    }
    String fault =
        wanted.isEmpty()
            ? "The file holds " + all.size() + " projects."
            : (found.isEmpty() ? "No project" : "More than one project")
                + " in the file is called "
                + Source.quote(wanted.get())
                + ".";
    List<String> names = all.stream().limit(MOST_LISTED).map(ProjectChoice::label).toList();
    throw source.error(
        fault + " Give ", Remedy.of("project"), " with one of: " + String.join(", ", names) + ".");
  }

  private static boolean isCalled(ProjectFile file, String wanted) {
    ProjectProperties its = file.getProjectProperties();
    return Stream.of(its.getProjectID(), its.getName(), its.getProjectTitle(), its.getUniqueID())
        .anyMatch(name -> name != null && name.toString().equalsIgnoreCase(wanted));
  }

  private static String label(ProjectFile file) {
    ProjectProperties its = file.getProjectProperties();
    String name = Source.quote(Objects.toString(its.getName(), ""));
    return its.getProjectID() == null ? name : Source.quote(its.getProjectID()) + " (" + name + ")";
  }
}
