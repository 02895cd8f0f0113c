package org.modeplan.search.program;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.modeplan.preprocess.Problem;
import org.modeplan.search.program.Matrix.Row;

/** Writes a program in free MPS, in ASCII. Every column is 0 or 1. */
final class MpsWriter {
  private static final String COST = "cost";

  /** Some readers take no longer lines. */
  private static final int LONGEST_COMMENT = 240;

  /** Writes something about one column. */
  private interface Column {
    void write(String name, int mode, int start) throws IOException;
  }

  private final Writer out;

  MpsWriter(Writer out) {
    this.out = out;
  }

  void comment(String text) throws IOException {
    String line = text.replaceAll("[^ -~]", "?");
    out.write("* " + line.substring(0, Math.min(line.length(), LONGEST_COMMENT)) + "\n");
  }

  /** A program whose one column would have to be 2. */
  void writeInfeasible() throws IOException {
    out.write(
        """
        NAME modeplan
        ROWS
         N cost
         E impossible
        COLUMNS
         x impossible 1
        RHS
         rhs impossible 2
        BOUNDS
         BV bound x
        ENDATA
        """);
  }

  void write(Matrix matrix) throws IOException {
    List<Row> rows = matrix.rows();
    out.write("NAME modeplan\nROWS\n N " + COST + "\n");
    for (Row row : rows) {
      out.write((row.isEquation() ? " E " : " L ") + row.name() + "\n");
    }
    out.write("COLUMNS\n begin 'MARKER' 'INTORG'\n");
    forEachColumn(
        matrix,
        (name, mode, start) -> {
          StringBuilder lines =
              new StringBuilder(entry(name, COST, matrix.problem.cost(mode, start)));
          matrix.entries(mode, start, (row, value) -> lines.append(entry(name, row.name(), value)));
          out.append(lines);
        });
    out.write(" end 'MARKER' 'INTEND'\nRHS\n");
    for (Row row : rows) {
      out.write(entry("rhs", row.name(), row.bound()));
    }
    out.write("BOUNDS\n");
    forEachColumn(matrix, (name, mode, start) -> out.write(" BV bound " + name + "\n"));
    out.write("ENDATA\n");
  }

  private static void forEachColumn(Matrix matrix, Column column) throws IOException {
    Problem problem = matrix.problem;
    for (int mode = 0; mode < problem.modeCount(); mode++) {
      String prefix = matrix.prefix(mode);
      for (int start = problem.firstStart(mode); start <= problem.lastStart(mode); start++) {
        if (problem.canStart(mode, start)) {
          column.write(prefix + start + "]", mode, start);
        }
      }
    }
  }

  /** Nothing for 0, which is the default. */
  private static String entry(String column, String row, double value) {
    if (value == 0) {
      return "";
    }
    long whole = (long) value;
    String number = (double) whole == value ? Long.toString(whole) : Double.toString(value);
    return " " + column + " " + row + " " + number + "\n";
  }
}
