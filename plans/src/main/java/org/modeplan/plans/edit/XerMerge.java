package org.modeplan.plans.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.modeplan.plans.edit.XerText.Row;

/** A {@link Merge} for Primavera's XER. */
public final class XerMerge implements Merge {
  /** The tables that a plan can change or add to, with the columns that number their rows. */
  private static final Map<String, String> KEYS =
      Map.of(
          "PROJECT", "proj_id",
          "CALENDAR", "clndr_id",
          "RSRC", "rsrc_id",
          "RSRCRATE", "rsrc_rate_id",
          "TASK", "task_id",
          "PROJCOST", "cost_item_id",
          "TASKPRED", "task_pred_id",
          "TASKRSRC", "taskrsrc_id",
          "UDFTYPE", "udf_type_id",
          "UDFVALUE", "udf_type_id");

  private static final Set<String> ONLY_ADDED_TO =
      Set.of("CALENDAR", "RSRC", "RSRCRATE", "UDFTYPE");

  /** Primavera works these out, so a file without them does not get them. */
  private static final Set<String> DERIVED =
      Set.of("scd_end_date", "early_start_date", "early_end_date");

  /** The columns that hold decimals. */
  private static final Pattern AMOUNT =
      Pattern.compile(".*_(hr_cnt|qty\\d?|per_hr|cost|pct|factor|exch_rate)");

  private static final Pattern DECIMAL = Pattern.compile("-?\\p{Nd}+(\\.\\p{Nd}+)?");

  private final XerText original;
  private final char decimalSymbol;

  /** The file's numbers of tasks by MPXJ's, which differ where a WBS node has the same number. */
  private final Map<String, String> taskNumbers = new HashMap<>();

  /** The numbers of the user-defined fields that belong to tasks. */
  private final Set<String> taskFields = new HashSet<>();

  /** Takes the user's file, and the code page in which to add text to it. */
  public XerMerge(byte[] bytes, Charset charset) {
    original = new XerText(bytes, charset);
    decimalSymbol = original.decimalSymbol();
  }

  @Override
  public int lastNumber() {
    Map<String, String> keys = new HashMap<>(KEYS);
    keys.put("PROJWBS", "wbs_id");
    int last = 0;
    for (Map.Entry<String, String> key : keys.entrySet()) {
      for (Row row : original.rows(key.getKey())) {
        Integer number = Ints.tryParse(row.get(key.getValue()));
        last = number == null ? last : Math.max(last, number);
      }
    }
    return last;
  }

  @Override
  public byte[] apply(byte[] before, byte[] after) {
    XerText was = new XerText(before, UTF_8);
    XerText now = new XerText(after, UTF_8);
    matchTasks(was);
    now.rows("UDFTYPE").stream()
        .filter(field -> field.get("table_name").equals("TASK"))
        .forEach(field -> taskFields.add(field.get("udf_type_id")));
    List<String> order = now.tableNames();
    for (int i = 0; i < order.size(); i++) {
      if (KEYS.containsKey(order.get(i))) {
        merge(order.get(i), was, now, order.subList(i + 1, order.size()));
      }
    }
    // MPXJ leaves out a table that has lost its last row.
    KEYS.keySet().stream()
        .filter(table -> !order.contains(table))
        .forEach(table -> merge(table, was, now, List.of()));
    return original.bytes();
  }

  private void matchTasks(XerText was) {
    ListMultimap<List<String>, Row> own = Multimaps.index(original.rows("TASK"), XerMerge::code);
    for (Row task : was.rows("TASK")) {
      List<Row> found = own.get(code(task));
      if (found.size() == 1) {
        taskNumbers.put(task.get("task_id"), found.get(0).get("task_id"));
      }
    }
  }

  private static List<String> code(Row task) {
    return List.of(task.get("proj_id"), task.get("task_code"));
  }

  private void merge(String table, XerText was, XerText now, List<String> later) {
    // MPXJ numbers the rates anew, and only a new resource has new ones.
    boolean isRate = table.equals("RSRCRATE");
    ListMultimap<String, Row> own =
        Multimaps.index(original.rows(table), row -> key(table, row::get));
    Map<String, Map<String, String>> old = new HashMap<>();
    was.rows(table).stream()
        .map(this::cells)
        .forEach(cells -> old.put(key(table, cells::get), cells));
    int lastRate = isRate ? lastNumber() : 0;
    Map<String, Map<String, String>> gone = new HashMap<>(old);
    for (Row row : now.rows(table)) {
      Map<String, String> cells = cells(row);
      String id = key(table, cells::get);
      gone.remove(id);
      Map<String, String> earlier = old.get(id);
      if (earlier == null && !own.containsKey(id)) {
        if (isRate) {
          cells.put("rsrc_rate_id", Integer.toString(++lastRate));
        }
        original.add(table, cells, later);
      } else if (earlier != null && !ONLY_ADDED_TO.contains(table)) {
        own.get(id).forEach(target -> change(target, earlier, cells));
      }
    }
    if (!ONLY_ADDED_TO.contains(table)) {
      gone.keySet().forEach(id -> own.get(id).forEach(Row::remove));
    }
  }

  private static String key(String table, Function<String, @Nullable String> row) {
    String own = row.apply(table.equals("RSRCRATE") ? "rsrc_id" : KEYS.getOrDefault(table, ""));
    return own + (table.equals("UDFVALUE") ? " " + row.apply("fk_id") : "");
  }

  private static void change(Row target, Map<String, String> was, Map<String, String> now) {
    now.forEach(
        (column, value) -> {
          if (!value.equals(was.get(column)) && (target.has(column) || !DERIVED.contains(column))) {
            target.set(column, value);
          }
        });
  }

  /** A row that MPXJ wrote, as the user's file would have it. */
  private Map<String, String> cells(Row row) {
    Map<String, String> cells = new LinkedHashMap<>(row.cells());
    cells.replaceAll(
        (column, value) ->
            column.equals("task_id")
                    || column.equals("pred_task_id")
                    || (column.equals("fk_id") && taskFields.contains(row.get("udf_type_id")))
                ? taskNumbers.getOrDefault(value, value)
                : amount(column, value, decimalSymbol));
    return cells;
  }

  /** MPXJ writes decimals in the machine's locale, whatever the file's currency says. */
  private static String amount(String column, String value, char decimalSymbol) {
    if (value.isEmpty() || !AMOUNT.matcher(column).matches()) {
      return value;
    }
    String plain = value.replace(',', '.').replace('\u066b', '.').replace('\u2212', '-');
    return DECIMAL.matcher(plain).matches()
        ? new BigDecimal(plain).toPlainString().replace('.', decimalSymbol)
        : value;
  }

  /** Gives the decimals of a file that MPXJ wrote the symbol that the file itself names. */
  public static void mendDecimals(XerText file) {
    char symbol = file.decimalSymbol();
    for (String table : file.tableNames()) {
      for (Row row : file.rows(table)) {
        row.cells()
            .forEach(
                (column, value) -> {
                  String mended = amount(column, value, symbol);
                  if (!mended.equals(value)) {
                    row.set(column, mended);
                  }
                });
      }
    }
  }
}
