package org.modeplan.search.staff;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.aim.Picks;

/**
 * A project with needs as a plain one that has a mode for each team. It is for searches over small
 * projects that must see every schedule; the solver itself lists no teams. Threads take turns to
 * convert schedules, since the crew works in arrays that it keeps.
 */
public final class Listing {
  private final Crew crew;
  private final PlainProject plain;

  private Listing(Crew crew, PlainProject plain) {
    this.crew = crew;
    this.plain = plain;
  }

  /**
   * Empty if there are too many teams. A valid schedule says who does started work; without one,
   * those who are free do.
   */
  public static Optional<Listing> of(Project project, @Nullable Schedule known) {
    Crew crew = new Crew(StartedTeams.assumed(project, known), Picks.ANYTHING, Set.of());
    return Optional.ofNullable(Relaxation.of(crew))
        .map(relaxation -> new Listing(crew, new PlainProject(relaxation)));
  }

  /** Why some activity can have no team, so that the project has no listing and no schedule. */
  public static Optional<String> shortage(Project project) {
    Crew crew = new Crew(StartedTeams.assumed(project, null), Picks.ANYTHING, Set.of());
    return Shortage.in(crew)
        .or(
            () ->
                Optional.ofNullable(Relaxation.of(crew))
                    .map(relaxation -> relaxation.choices.indexOf(List.<Teams>of()))
                    .filter(barred -> barred >= 0)
                    .map(barred -> Shortage.noCommonDays(project.activities().get(barred))));
  }

  /** Its modes use the people by their own ids; other renewables hold their capacities. */
  public PlainProject plain() {
    return plain;
  }

  /** A valid schedule of the given project, for the plain one. */
  public synchronized Schedule lower(Schedule schedule) {
    return plain.lower(schedule);
  }

  /** A valid schedule of the plain project, for the given one. */
  public synchronized Schedule raise(Schedule schedule) {
    return new Dealing(crew, plain.jobsOf(schedule)).schedule(schedule.completion());
  }
}
