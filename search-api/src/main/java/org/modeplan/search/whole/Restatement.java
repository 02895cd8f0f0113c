package org.modeplan.search.whole;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.preprocess.pieces.Lowering;
import org.modeplan.search.staff.Listing;

/**
 * A project without needs, pieces or limits, and the way between its schedules and the given
 * project's. Each team is a mode. Where there are too many, the teams of a known schedule stay.
 */
final class Restatement {
  final Project plain;

  private final Project given;
  private final Schedule known;
  private final @Nullable Listing listing;
  private final @Nullable Lowering lowering;

  Restatement(Project given, Schedule known) {
    this.given = given;
    this.known = known;
    Project unlimited =
        given.limits().isEmpty() ? given : given.toBuilder().limits(List.of()).build();
    listing = given.hasNeeds() ? Listing.of(unlimited, known).orElse(null) : null;
    Project staffed = listing == null ? unlimited.staffedAs(known) : listing.plain().project();
    lowering = Lowering.isNeeded(staffed) ? Lowering.of(staffed) : null;
    plain = lowering == null ? staffed : lowering.project();
  }

  /** Whether every schedule of the given project is one of the plain project's. */
  boolean isComplete() {
    return listing != null || !given.hasNeeds();
  }

  /** Whether the plain project's activities and modes are the given one's. */
  boolean isAsGiven() {
    return lowering == null && !given.hasNeeds();
  }

  /** An objective that adds up, for the plain project. */
  Objective objective(Objective objective) {
    Objective staffed = listing == null ? objective : listing.plain().objective(objective);
    return lowering == null ? staffed : lowering.objective(staffed);
  }

  Schedule lower(Schedule schedule) {
    Schedule staffed = listing == null ? schedule : listing.lower(schedule);
    return lowering == null ? staffed : lowering.lower(staffed);
  }

  Schedule raise(Schedule schedule) {
    Schedule whole = lowering == null ? schedule : lowering.raise(schedule);
    if (isComplete()) {
      return listing == null ? whole : listing.raise(whole);
    }
    Schedule.Builder staffed = Schedule.builder().completion(whole.completion());
    for (Schedule.Entry entry : whole.entries()) {
      staffed.add(entry.activity(), entry.mode(), entry.start(), entry.finish());
      staffed.assign(entry.activity(), known.assigned(entry.activity()));
    }
    return staffed.build();
  }
}
