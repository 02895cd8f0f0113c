package org.modeplan.formats;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.modeplan.model.Note;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;

/** What a project's file holds. */
public final class OpenedProject {
  private final Project project;
  private final Optional<Schedule> plan;
  private final List<Note> notes;
  private final List<ReadingEntry> reading;

  private OpenedProject(
      Project project, Optional<Schedule> plan, List<Note> notes, List<ReadingEntry> reading) {
    this.reading = reading;
    this.project = project;
    this.plan = plan;
    this.notes = notes;
  }

  public static OpenedProject of(Project project) {
    return of(project, Optional.empty());
  }

  public static OpenedProject of(Project project, Optional<Schedule> plan) {
    return new OpenedProject(
        project, plan, project.notes().stream().map(Note::of).toList(), List.of());
  }

  /** With other notes, in the project too. */
  public OpenedProject withNotes(Collection<Note> others) {
    List<String> sentences = others.stream().map(Note::toString).toList();
    Project noted =
        sentences.equals(project.notes()) ? project : project.toBuilder().notes(sentences).build();
    return new OpenedProject(noted, plan, List.copyOf(others), reading);
  }

  public OpenedProject withReading(List<ReadingEntry> entries) {
    return new OpenedProject(project, plan, notes, List.copyOf(entries));
  }

  /** What each part of a spreadsheet was taken for; nothing for other files. */
  public List<ReadingEntry> reading() {
    return reading;
  }

  /** The project's notes as data. */
  public List<Note> notes() {
    return notes;
  }

  /** The project. Its {@link Project#notes notes} say what was assumed, rounded or left out. */
  public Project project() {
    return project;
  }

  /** The file's own dates, if it has any. They need not keep the project's rules. */
  public Optional<Schedule> plan() {
    return plan;
  }
}
