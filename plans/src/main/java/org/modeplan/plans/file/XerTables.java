package org.modeplan.plans.file;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The text of an XER file, for what MPXJ does not pass on. */
record XerTables(String text) {
  private static final Pattern QUOTED_CELL = Pattern.compile("(?<=\t)\"[^\t\n]*");

  static XerTables of(String given) {
    return new XerTables(
        given
            .lines()
            .map(CharMatcher.is(' ')::trimTrailingFrom)
            .collect(Collectors.joining("\n"))
            .stripLeading());
  }

  /** Primavera doubles quotes and puts no cell in them. MPXJ takes a first one as if it did. */
  String forMpxj() {
    return QUOTED_CELL
        .matcher(text)
        .replaceAll(
            cell -> Matcher.quoteReplacement('"' + cell.group().replace("\"", "\"\"") + '"'));
  }

  /** These columns of a table's rows. A cell that the file lacks is empty. */
  List<List<String>> rows(String table, String... columns) {
    Matcher title = Pattern.compile("(?m)^%T\t" + table + "\t*$").matcher(text);
    List<List<String>> rows = new ArrayList<>();
    Map<String, Integer> places = new HashMap<>();
    int end = title.find() ? text.indexOf("\n%T", title.end()) : 0;
    String body = end == 0 ? "" : text.substring(title.end(), end < 0 ? text.length() : end);
    for (String line : Splitter.on('\n').split(body)) {
      List<String> cells = Splitter.on('\t').trimResults().splitToList(line);
      if (line.startsWith("%F")) {
        cells.forEach(name -> places.put(name, cells.indexOf(name)));
      } else if (line.startsWith("%R")) {
        List<String> row = new ArrayList<>();
        for (String column : columns) {
          int place = places.getOrDefault(column, cells.size());
          row.add(place < cells.size() ? cells.get(place) : "");
        }
        rows.add(row);
      }
    }
    return rows;
  }
}
