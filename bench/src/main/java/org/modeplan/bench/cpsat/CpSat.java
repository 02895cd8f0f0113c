package org.modeplan.bench.cpsat;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import com.google.protobuf.TextFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.modeplan.bench.cases.Generated;
import org.modeplan.bench.contender.Arrivals;
import org.modeplan.bench.contender.Contender;
import org.modeplan.bench.contender.Outcome;
import org.modeplan.formats.ProjectFiles;
import org.modeplan.generator.Generator;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.model.Valuation;
import org.modeplan.model.stock.StockCurve;

/** CP-SAT on one formulation. Only its solve is timed: windows and the model are free. */
public record CpSat(Formulation formulation, int threads, String parameters) implements Contender {
  public static final String PREFIX = "cp-sat ";

  /** Larger tables are not built: the model alone would take gigabytes, and most of the limit. */
  private static final long MOST_CELLS = 3_000_000;

  public static SatParameters parse(String parameters) {
    try {
      return TextFormat.parse(parameters, SatParameters.class);
    } catch (TextFormat.ParseException fault) {
      throw new IllegalArgumentException("--cp-sat-parameters: " + fault.getMessage(), fault);
    }
  }

  @Override
  public String label() {
    return PREFIX + formulation + (parameters.isEmpty() ? "" : " {" + parameters + "}");
  }

  /** Native code needs loading, but no compiling. */
  @Override
  public double warmUpShare() {
    return 0.1;
  }

  @Override
  public Outcome solve(Path file, Objective objective, double limit) {
    return solve(ProjectFiles.read(file), objective, limit);
  }

  Outcome solve(Project project, Objective objective, double limit) {
    Loader.loadNativeLibraries();
    if (project.hasNeeds() && !TeamModel.covers(project)) {
      return Outcome.nothing("not modelled", Double.NaN);
    }
    Costs costs = new Costs(project, objective);
    Windows windows = new Windows(project, horizon(project, objective));
    CpSolver solver = solver(project, costs, limit);
    if (!windows.isOpen()) {
      return refute(solver);
    }
    if (needsTables(costs) && cells(project, windows) > MOST_CELLS) {
      return Outcome.nothing("too large", Double.NaN);
    }
    return search(solver, build(project, windows, costs), costs, Valuation.of(project, objective));
  }

  private static Outcome search(
      CpSolver solver, SchedulingModel base, Costs costs, Valuation valuation) {
    Arrivals arrivals = new Arrivals();
    long began = System.nanoTime();
    CpSolverStatus status =
        solver.solve(
            base.model,
            new CpSolverSolutionCallback() {
              @Override
              public void onSolutionCallback() {
                arrivals.note(objectiveValue(), Arrivals.secondsSince(began));
              }
            });
    double seconds = solver.wallTime();
    if (status == CpSolverStatus.MODEL_INVALID) {
      throw new IllegalStateException("The model is invalid: " + solver.getSolutionInfo());
    }
    if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
      // Here 0 may be a mere default. The bound callback would tell, but it can crash the JVM.
      double cost = solver.bestObjectiveBound() == 0 ? Double.NaN : solver.bestObjectiveBound();
      return status == CpSolverStatus.INFEASIBLE
          ? Outcome.nothing("infeasible", seconds)
          : Outcome.of("unknown", Double.NaN, costs.toValue(cost), seconds);
    }
    Schedule schedule = base.schedule(solver);
    List<String> violations = ScheduleChecker.violations(base.project, schedule);
    if (!violations.isEmpty()) {
      throw new IllegalStateException("The schedule is invalid: " + violations.get(0));
    }
    double value = valuation.value(schedule);
    double bound = costs.toValue(solver.bestObjectiveBound());
    boolean proved =
        Math.abs(value - bound) <= costs.rounding() && status == CpSolverStatus.OPTIMAL;
    return Outcome.of(proved ? "optimal" : "feasible", value, bound, seconds)
        .with(arrivals, Double.NaN);
  }

  /** An activity has no mode left. CP-SAT is timed on saying so. */
  private static Outcome refute(CpSolver solver) {
    CpModel model = new CpModel();
    model.addBoolOr(List.of());
    String status = solver.solve(model).name().toLowerCase(Locale.ROOT);
    return Outcome.nothing(status, solver.wallTime());
  }

  private SchedulingModel build(Project project, Windows windows, Costs costs) {
    SchedulingModel base = new SchedulingModel(project, windows);
    IntervalCosts intervalCosts = new IntervalCosts(base, costs);
    boolean hasOverdraft = project.overdraft().isPresent();
    if (!hasOverdraft) {
      intervalCosts.addCompletion();
    }
    if (formulation == Formulation.TIME_INDEXED) {
      TimeIndex.add(base, costs, true);
    } else if (hasOverdraft) {
      base.addPauses();
      base.addModeIntervals();
      TimeIndex.add(base, costs, false);
    } else {
      base.addPauses();
      if (formulation == Formulation.VARIABLE_INTERVAL) {
        base.addActivityIntervals();
      } else {
        base.addModeIntervals();
      }
      boolean exact = formulation != Formulation.LINEARIZED;
      base.tasks.values().forEach(exact ? intervalCosts::addExact : intervalCosts::addLinearized);
    }
    if (project.hasNeeds()) {
      base.teams = new TeamModel(base, formulation != Formulation.PEOPLE);
    }
    StockModel.add(base, formulation == Formulation.RESERVOIR);
    base.model.minimize(base.cost);
    return base;
  }

  private CpSolver solver(Project project, Costs costs, double limit) {
    CpSolver solver = new CpSolver();
    SatParameters.Builder own = solver.getParameters();
    own.mergeFrom(
        parameters.isEmpty() ? formulation.parameters(project, costs, threads) : parse(parameters));
    own.setNumWorkers(threads).setMaxTimeInSeconds(limit).setCatchSigintSignal(false);
    return solver;
  }

  /** A time-indexed model of makespan needs a short horizon, so it is given a heuristic's. */
  private int horizon(Project project, Objective objective) {
    int safe = Windows.safeHorizon(project, objective);
    if (formulation != Formulation.TIME_INDEXED
        || !objective.name().equals("makespan")
        || project.deadline().isPresent()
        || !StockCurve.ids(project).isEmpty()
        || !Generated.hasOnlyPlainLinks(project)) {
      return safe;
    }
    try {
      return Math.min(safe, Generator.seeded(0).addDueDates(project).deadline().orElseThrow());
    } catch (IllegalArgumentException noSchedule) {
      return safe;
    }
  }

  private boolean needsTables(Costs costs) {
    return formulation == Formulation.TIME_INDEXED
        || (formulation != Formulation.LINEARIZED
            && !costs.isLinearInFinishes()
            && !costs.ignoresStarts());
  }

  private static long cells(Project project, Windows windows) {
    return project.activities().stream()
        .mapToLong(
            each ->
                (long) each.modes().size()
                    * (windows.last(each, true) - windows.first(each, false)))
        .sum();
  }
}
