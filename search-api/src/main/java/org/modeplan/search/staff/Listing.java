package org.modeplan.search.staff;

import java.util.Optional;
import java.util.Set;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.aim.Picks;

/**
 * A project with needs as a plain one that has a mode for each team. It is for searches over small
 * projects that must see every schedule; the solver itself lists no teams.
 */
public final class Listing {
  private final Crew crew;
  private final PlainProject plain;

  private Listing(Crew crew, PlainProject plain) {
    this.crew = crew;
    this.plain = plain;
  }

  /** Empty if there are too many teams. A valid schedule says who does started work. */
  public static Optional<Listing> of(Project project, Schedule known) {
    Crew crew = new Crew(StartedTeams.assumed(project, known), Picks.ANYTHING, Set.of());
    return Optional.ofNullable(Relaxation.of(crew))
        .map(relaxation -> new Listing(crew, new PlainProject(relaxation)));
  }

  /** Its modes use the people by their own ids; other renewables hold their capacities. */
  public PlainProject plain() {
    return plain;
  }

  /** A valid schedule of the plain project, for the given one. */
  public Schedule raise(Schedule schedule) {
    return new Dealing(crew, plain.jobsOf(schedule)).schedule(schedule.completion());
  }
}
