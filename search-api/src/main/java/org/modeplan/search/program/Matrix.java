package org.modeplan.search.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.modeplan.preprocess.Problem;

/** The rows and columns of a problem. Entries are worked out for one column at a time. */
final class Matrix {
  /** Solvers take names of up to 255 characters, and one may hold two ids. */
  private static final int LONGEST_ID = 100;

  /** A row that its sum must equal, or else not exceed. */
  record Row(String name, boolean isEquation, double bound) {}

  /** The rows of one kind of rule. */
  interface Rule {
    List<Row> rows();

    /** Tells a column's entries, each row at most once. Those of 0 may be among them. */
    void entries(int mode, int start, ObjDoubleConsumer<Row> sink);
  }

  final Problem problem;
  private final List<Rule> rules;

  Matrix(Problem problem) {
    this.problem = problem;
    rules = List.of(new NetworkRows(problem), new ResourceRows(problem), new StockRows(problem));
  }

  List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    rules.forEach(rule -> rows.addAll(rule.rows()));
    return rows;
  }

  void entries(int mode, int start, ObjDoubleConsumer<Row> sink) {
    for (Rule rule : rules) {
      rule.entries(
          mode,
          start,
          (row, value) -> {
            if (value != 0) {
              sink.accept(row, value);
            }
          });
    }
  }

  boolean hasMoreEntriesThan(long most) {
    long[] count = {0};
    for (int mode = 0; mode < problem.modeCount(); mode++) {
      for (int start = problem.firstStart(mode); start <= problem.lastStart(mode); start++) {
        if (problem.canStart(mode, start)) {
          entries(mode, start, (row, value) -> count[0]++);
        }
        if (count[0] > most) {
          return true;
        }
      }
    }
    return false;
  }

  /** A mode's columns are named by this, their start and a closing bracket. */
  String prefix(int mode) {
    int activity = problem.activityOf(mode);
    return activity == problem.sink()
        ? "end["
        : "x[" + activity(problem, activity) + "," + word(problem.modeId(mode), mode) + ",";
  }

  static String activity(Problem problem, int activity) {
    return activity == problem.sink() ? "@end" : word(problem.activityId(activity), activity);
  }

  /** An id as in a URL's query, so without spaces. A long one is cut, and ends in its number. */
  static String word(String id, int number) {
    String word = URLEncoder.encode(id, UTF_8);
    return word.length() > LONGEST_ID ? word.substring(0, LONGEST_ID) + "~" + number : word;
  }
}
