package org.modeplan.search.program;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Resource;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.constraint.sum.SumTable;
import org.modeplan.preprocess.Problem;
import org.modeplan.preprocess.tables.ProblemTables;
import org.modeplan.search.program.Matrix.Row;

/** A row for each renewable and period, each budget, each limit, and each low of the balance. */
final class ResourceRows implements Matrix.Rule {
  private final Problem problem;
  private final List<Row> rows = new ArrayList<>();

  /** By renewable and period; null where it has no limit. */
  private final @Nullable Row[][] loads;

  private final List<Row> budgets = new ArrayList<>();
  private final @Nullable SumTable sums;
  private final List<Row> sumRows = new ArrayList<>();

  /** Without reductions, a problem has all of the project's resources, in their order. */
  ResourceRows(Problem problem) {
    this.problem = problem;
    ProblemTables tables = ProblemTables.of(problem);
    ProjectNetwork whole = requireNonNull(tables.whole);
    loads = new Row[problem.renewableCount()][problem.horizon()];
    int renewable = 0;
    for (int place = 0; place < whole.project.resources().size(); place++) {
      Resource resource = whole.project.resources().get(place);
      String id = Matrix.word(resource.id(), place);
      if (resource.isRenewable()) {
        addLoads(renewable++, id);
      } else if (!whole.stocks.get(place)) {
        budgets.add(new Row("budget[" + id + "]", false, problem.budgetCapacity(budgets.size())));
      }
    }
    sums = (SumTable) tables.sums;
    for (int row = 0; sums != null && row < sums.count; row++) {
      String name = row < sums.limits ? "limit" + (row + 1) : "overdraft" + (row + 1 - sums.limits);
      sumRows.add(new Row(name, false, sums.capacity(row) - sums.leeway(row)));
    }
    rows.addAll(budgets);
    rows.addAll(sumRows);
  }

  private void addLoads(int renewable, String id) {
    for (int period = 0; period < problem.horizon(); period++) {
      int capacity = problem.renewableCapacityAt(renewable, period);
      if (capacity < Resource.UNLIMITED) {
        Row row = new Row("load[" + id + "," + period + "]", false, capacity);
        loads[renewable][period] = row;
        rows.add(row);
      }
    }
  }

  @Override
  public List<Row> rows() {
    return rows;
  }

  @Override
  public void entries(int mode, int start, ObjDoubleConsumer<Row> sink) {
    for (int renewable = 0; renewable < loads.length; renewable++) {
      int use = problem.renewableUse(mode, renewable);
      for (int period = start; use > 0 && period < problem.finish(mode, start); period++) {
        Row row = loads[renewable][period];
        if (row != null && problem.workingTime(mode).works(period)) {
          sink.accept(row, use);
        }
      }
    }
    for (int budget = 0; budget < budgets.size(); budget++) {
      sink.accept(budgets.get(budget), problem.budgetUse(mode, budget));
    }
    for (int row = 0; sums != null && row < sums.count; row++) {
      sink.accept(sumRows.get(row), sums.use[row][sums.cell(mode, start)]);
    }
  }
}
