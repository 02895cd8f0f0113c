package org.modeplan.formats.planning;

import java.io.IOException;
import java.util.Optional;
import org.modeplan.formats.OpenedProject;
import org.modeplan.formats.WriteOptions;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;

/** Reads and writes the files of planning tools. A service; faults are {@link Source#error}s. */
public interface PlanningToolFormat {
  /** Reads a whole file, following {@link Source#options}. */
  OpenedProject read(byte[] bytes, Source source);

  /** Ends the reading of a file that was given a status date and a table, once that is applied. */
  default Project afterUpdate(Project read, Project updated, Source source) {
    return updated;
  }

  /** The content of {@code target}, whose name ends in .xml, .xer or .pmxml. */
  byte[] write(Project project, Optional<Schedule> schedule, WriteOptions options, Source target)
      throws IOException;

  /** Refuses a project that {@link #write} would refuse for its size, whatever the schedule. */
  default void requireRoom(Project project, WriteOptions options, Source target)
      throws IOException {}
}
