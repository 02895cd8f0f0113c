package org.modeplan.search.program;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.preprocess.Problem;
import org.modeplan.preprocess.tables.ProblemTables;
import org.modeplan.search.program.Matrix.Row;

/**
 * By each time, the work has drawn no more of a stock than has arrived. Where started work has left
 * less than nothing, that binds only once more is taken: so each taker has a row of its own, which
 * counts the lack if it has started.
 */
final class StockRows implements Matrix.Rule {
  private static final int NOBODY = -1;

  private record Level(Row row, int time, int taker) {}

  private final Problem problem;
  private final List<List<Level>> byStock = new ArrayList<>();

  StockRows(Problem problem) {
    this.problem = problem;
    ProjectNetwork whole = requireNonNull(ProblemTables.of(problem).whole);
    for (int place : whole.stocks.stream().toArray()) {
      byStock.add(
          levels(byStock.size(), Matrix.word(whole.project.resources().get(place).id(), place)));
    }
  }

  private List<Level> levels(int stock, String id) {
    boolean isGiven =
        IntStream.range(0, problem.modeCount())
            .anyMatch(mode -> problem.stockGives(mode, stock) > 0);
    int[] takers =
        IntStream.range(0, problem.modeCount())
            .filter(mode -> problem.stockUse(mode, stock) > 0)
            .map(problem::activityOf)
            .distinct()
            .toArray();
    List<Level> levels = new ArrayList<>();
    for (int time = 0; time <= problem.horizon(); time++) {
      int supply = problem.stockSupplyAt(stock, time);
      // A level that only falls is lowest just before a delivery, and in the end.
      if (!isGiven
          && time < problem.horizon()
          && supply == problem.stockSupplyAt(stock, time + 1)) {
        continue;
      }
      String name = "stock[" + id + "," + time;
      if (supply >= 0) {
        levels.add(new Level(new Row(name + "]", false, supply), time, NOBODY));
        continue;
      }
      for (int taker : takers) {
        Row row = new Row(name + "," + Matrix.activity(problem, taker) + "]", false, 0);
        levels.add(new Level(row, time, taker));
      }
    }
    return levels;
  }

  @Override
  public List<Row> rows() {
    return byStock.stream().flatMap(List::stream).map(Level::row).toList();
  }

  @Override
  public void entries(int mode, int start, ObjDoubleConsumer<Row> sink) {
    for (int stock = 0; stock < byStock.size(); stock++) {
      int use = problem.stockUse(mode, stock);
      int gives = problem.stockGives(mode, stock);
      for (Level level : use > 0 || gives > 0 ? byStock.get(stock) : List.<Level>of()) {
        if (level.time >= start) {
          double drawn = (double) use - (problem.finish(mode, start) <= level.time ? gives : 0);
          boolean bearsTheLack = use > 0 && level.taker == problem.activityOf(mode);
          sink.accept(
              level.row, drawn - (bearsTheLack ? problem.stockSupplyAt(stock, level.time) : 0));
        }
      }
    }
  }
}
