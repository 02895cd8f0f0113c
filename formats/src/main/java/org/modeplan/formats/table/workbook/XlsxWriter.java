package org.modeplan.formats.table.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.output.CellText;
import org.modeplan.formats.table.grid.Amount;
import org.modeplan.formats.table.grid.Grid;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Place;
import org.modeplan.model.Time;

/** Writes each table on a sheet of its own. Text is stored as text, so that none can run. */
public final class XlsxWriter {
  /** Excel's own limit. */
  private static final int LONGEST_TEXT = 32_767;

  /** Spreadsheet programs disagree on the days of this year, and have none before it. */
  private static final int FIRST_YEAR = 1900;

  private static final int NARROWEST = 8;
  private static final int WIDEST = 48;

  /** What XML cannot hold, and an underscore that would be taken for the start of an escape. */
  private static final Pattern UNSAFE =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\x{FFFE}\\x{FFFF}]|_(?=x\\p{XDigit}{4})");

  private XlsxWriter() {}

  public static byte[] bytes(List<Grid> grids, Source target) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Workbook workbook = new Workbook(out, "modeplan", null);
    for (Grid grid : grids) {
      fill(workbook.newWorksheet(grid.title()), grid.rows(), target);
    }
    workbook.finish();
    return StoredValues.addTo(out.toByteArray(), grids);
  }

  private static void fill(Worksheet sheet, List<List<@Nullable Object>> rows, Source target) {
    int columns = rows.get(0).size();
    for (int column = 0; column < columns; column++) {
      int width = NARROWEST;
      for (int row = 0; row < rows.size(); row++) {
        Object cell = rows.get(row).get(column);
        if (cell instanceof Number number) {
          sheet.value(row, column, number);
        } else if (cell instanceof Amount amount) {
          amount(sheet, row, column, amount);
        } else if (cell instanceof YearMonth month) {
          sheet.value(row, column, month.atDay(1));
          sheet.style(row, column).format("mmm yyyy").set();
        } else if (cell instanceof Time time) {
          time(sheet, row, column, time, target);
        } else if (cell instanceof LocalDate date) {
          time(sheet, row, column, Time.of(date), target);
        } else if (cell != null) {
          text(sheet, row, column, cell.toString(), target);
        }
        width = Math.max(width, String.valueOf(cell).length());
      }
      sheet.width(column, Math.min(width, WIDEST) + 2);
      sheet.style(0, column).bold().fillColor("E7ECF2").set();
    }
    sheet.freezePane(1, 1);
  }

  private static void amount(Worksheet sheet, int row, int column, Amount amount) {
    if (amount.formula().isPresent()) {
      sheet.formula(row, column, amount.formula().get());
    } else {
      sheet.value(row, column, amount.value());
    }
    sheet.style(row, column).format("#,##0.00;[Red]-#,##0.00").set();
  }

  private static void time(Worksheet sheet, int row, int column, Time time, Source target) {
    LocalDateTime moment = time.moment().orElse(null);
    if (moment == null) {
      sheet.value(row, column, time.periods().orElseThrow());
    } else if (moment.getYear() <= FIRST_YEAR
        || (time.hasTimeOfDay() && moment.toLocalTime().equals(LocalTime.MIDNIGHT))) {
      // A date cell cannot tell the midnight that begins a day from the whole day.
      text(sheet, row, column, time.toString(), target);
    } else {
      sheet.value(row, column, moment);
      sheet
          .style(row, column)
          .format(time.hasTimeOfDay() ? "yyyy-mm-dd hh:mm" : "yyyy-mm-dd")
          .set();
    }
  }

  private static void text(Worksheet sheet, int row, int column, String text, Source target) {
    if (text.length() > LONGEST_TEXT) {
      throw target.error(
          Place.cell(sheet.getName(), row + 1, column + 1),
          "A workbook's cell holds up to 32,767 characters, but this one needs "
              + text.length()
              + ". Write .csv or .json instead.");
    }
    String escaped =
        UNSAFE
            .matcher(text)
            .replaceAll(found -> String.format("_x%04X_", (int) found.group().charAt(0)));
    sheet.value(row, column, escaped);
    if (CellText.looksLikeFormula(text)
        || CellText.looksLikeValue(text)
        || Character.isDigit(text.charAt(0))) {
      // The text format keeps it from becoming a formula, a number or a date when it is edited.
      sheet.style(row, column).format("@").set();
    }
  }
}
