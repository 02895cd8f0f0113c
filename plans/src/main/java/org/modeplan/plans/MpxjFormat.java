package org.modeplan.plans;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.util.Optional;
import org.modeplan.formats.OpenedProject;
import org.modeplan.formats.WriteOptions;
import org.modeplan.formats.planning.PlanningToolFormat;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.plans.file.ToolFiles;
import org.modeplan.plans.read.PlanReader;
import org.modeplan.plans.write.PlanSize;
import org.modeplan.plans.write.PlanWriter;

/** Reads and writes the files of planning tools with MPXJ. */
@AutoService(PlanningToolFormat.class)
public final class MpxjFormat implements PlanningToolFormat {
  /** For {@link java.util.ServiceLoader}. */
  public MpxjFormat() {}

  @Override
  public OpenedProject read(byte[] bytes, Source source) {
    return PlanReader.read(ToolFiles.open(bytes, source), source);
  }

  @Override
  public Project afterUpdate(Project read, Project updated, Source source) {
    return PlanReader.afterUpdate(read, updated, source);
  }

  @Override
  public byte[] write(
      Project project, Optional<Schedule> schedule, WriteOptions options, Source target)
      throws IOException {
    return PlanWriter.write(project, schedule, options, target);
  }

  @Override
  public void requireRoom(Project project, WriteOptions options, Source target) throws IOException {
    PlanSize.requireRoom(project, options, target);
  }
}
