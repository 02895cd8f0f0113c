package org.modeplan.search.program;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.NonAdditive;
import org.modeplan.model.Note;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.preprocess.Preprocessor;
import org.modeplan.preprocess.Problem;
import org.modeplan.preprocess.Reduction;
import org.modeplan.preprocess.UnsuitableProjectException;
import org.modeplan.preprocess.pieces.Lowering;
import org.modeplan.preprocess.tables.ProblemTables;
import org.modeplan.search.aim.Hints;
import org.modeplan.search.staff.Listing;

/**
 * A project under an objective as a 0-1 program with a column for each mode and start. Its optimum
 * is ours, negated if the objective is maximised. It rests on the windows and the horizon, but on
 * no rule of dominance.
 */
public final class IntegerProgram {
  /** Such a file takes about half a gigabyte, and is more than any solver will prove. */
  static final long MOST_ENTRIES = 10_000_000;

  private final Objective objective;

  /** Null if there is no schedule, for the reason below. */
  private final @Nullable Matrix matrix;

  private final String infeasibility;

  private IntegerProgram(Objective objective, @Nullable Matrix matrix, String infeasibility) {
    this.objective = objective;
    this.matrix = matrix;
    this.infeasibility = infeasibility;
  }

  /**
   * Makes the program.
   *
   * @throws UnsuitableProjectException if the objective is no sum, or the program is too large
   * @throws org.modeplan.model.ObjectiveException if a plugin is faulty
   */
  public static IntegerProgram of(Project project, Objective objective) {
    if (objective instanceof NonAdditive) {
      throw new UnsuitableProjectException(
          Note.of(
              Note.quote(objective.name()),
              " does not add up over the activities, so no row of a program states it. With ",
              Remedy.of("objective"),
              ", give one such as npv, cost, makespan or tardiness, or a sum of those."));
    }
    Optional<Note> need = objective.need(project);
    if (need.isPresent()) {
      throw new UnsuitableProjectException(need.get());
    }
    Hints.check(project, objective, null);
    Project plain = project;
    Objective aim = objective;
    if (project.hasNeeds()) {
      Optional<String> shortage = Listing.shortage(project);
      if (shortage.isPresent()) {
        return new IntegerProgram(objective, null, shortage.get());
      }
      Listing listing =
          Listing.of(project, null).orElseThrow(() -> tooLarge("a mode for too many teams"));
      plain = listing.plain().project();
      aim = listing.plain().objective(aim);
    }
    if (Lowering.isNeeded(plain)) {
      Lowering lowering = Lowering.of(plain);
      plain = lowering.project();
      aim = lowering.objective(aim);
    }
    Reduction reduction = Preprocessor.of(aim).withoutReductions().reduce(plain);
    return new IntegerProgram(
        objective,
        reduction.problem().map(IntegerProgram::matrixOf).orElse(null),
        reduction.infeasibility().orElse(""));
  }

  private static Matrix matrixOf(Problem problem) {
    if (ProblemTables.of(problem).hasUntabulatedSums()) {
      throw tooLarge("more rows for its overdraft and limits than fit in a table");
    }
    Matrix matrix = new Matrix(problem);
    if (matrix.hasMoreEntriesThan(MOST_ENTRIES)) {
      throw tooLarge("more than " + MOST_ENTRIES + " entries, which is the limit");
    }
    return matrix;
  }

  private static UnsuitableProjectException tooLarge(String size) {
    return new UnsuitableProjectException(
        Note.of(
            "The program would have " + size + ". Give a nearer ",
            Remedy.of("deadline"),
            ", plan in longer periods, or export a part of the project."));
  }

  /** Writes it in free MPS. */
  public void write(Writer out) throws IOException {
    boolean isNegated = objective.direction() == Objective.Direction.MAXIMIZE;
    MpsWriter mps = new MpsWriter(out);
    mps.comment(
        "Minimises " + (isNegated ? "minus " : "") + objective.name() + ", with no offset.");
    if (matrix == null) {
      mps.comment("There is no schedule. " + infeasibility);
      mps.writeInfeasible();
      return;
    }
    mps.comment(
        "x[ACTIVITY,MODE,T] is 1 if the activity starts in that mode at T, in periods from 0.");
    mps.comment("end[T] is 1 if all work has finished by T. It bears the value of the completion.");
    mps.write(matrix);
  }
}
