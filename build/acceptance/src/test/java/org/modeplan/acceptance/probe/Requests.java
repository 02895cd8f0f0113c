package org.modeplan.acceptance.probe;

import java.nio.file.Path;
import org.modeplan.app.Request;
import org.modeplan.formats.ProjectFiles;

/** Opens and solves a file, in the current directory. */
public final class Requests {
  public static void main(String[] arguments) {
    Path file = Path.of("project.json");
    ProjectFiles.write(Sample.project(), file);
    System.out.print(new Request().open(file).solve().result().status());
  }
}
