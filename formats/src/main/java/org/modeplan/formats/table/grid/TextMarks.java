package org.modeplan.formats.table.grid;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modeplan.formats.output.CellText;
import org.modeplan.formats.table.word.Labels;
import org.modeplan.formats.text.Spelling;

/**
 * Keeps text from being read as something else. Such text is written after an apostrophe, as people
 * type it. Before any other text an apostrophe is just a letter, as in {@code 't Hooft}.
 */
public final class TextMarks {
  private static final Set<String> ERRORS =
      Set.of(
          "#N/A",
          "#REF!",
          "#VALUE!",
          "#DIV/0!",
          "#NAME?",
          "#NUM!",
          "#NULL!",
          "#SPILL!",
          "#CALC!",
          "#GETTING_DATA",
          "#FIELD!",
          "#BLOCKED!",
          "#CONNECT!",
          "#BUSY!",
          "#UNKNOWN!",
          "#PYTHON!",
          "#ERROR!",
          "#BEZUG!",
          "#WERT!",
          "#NV",
          "#ZAHL!",
          "#VALEUR!",
          "#NOM?",
          "#NOMBRE!",
          "#\u00A1REF!",
          "#\u00A1VALOR!",
          "#\u00BFNOMBRE?",
          "#VALOR!",
          "#NOME?",
          "#N/D",
          "#RIF!",
          "#VALORE!");
  private static final Pattern ZERO_FRACTION = Pattern.compile("(\\d++)[.,]0{1,2}");

  private TextMarks() {}

  /** An id or a name as a cell holds it. Writing CSV also marks what looks like a formula. */
  public static String protect(String text) {
    boolean looksMarked = !text.isEmpty() && text.charAt(0) == CellText.MARK && mayBeMarked(text);
    return looksMarked || isMisread(text) ? CellText.MARK + text : text;
  }

  /** As {@link #protect}, for a cell that may also hold a number or a list. */
  public static String protectFromNumbers(String text) {
    return isNumberOrList(text) ? CellText.MARK + text : protect(text);
  }

  /** Whether an apostrophe before this text is a mark. */
  public static boolean mayBeMarked(String text) {
    int start = 0;
    while (start < text.length() && text.charAt(start) == CellText.MARK) {
      start++;
    }
    String core = text.substring(start);
    return isMisread(core)
        || CellText.looksLikeFormula(core)
        || CellText.looksLikeValue(core)
        || core.charAt(0) == '|'
        || isNumberOrList(core);
  }

  private static boolean isNumberOrList(String text) {
    return Numeral.parse(text) != null || ListText.parse(text) != null;
  }

  private static boolean isMisread(String text) {
    return text.isEmpty()
        || !Spelling.strip(text).equals(text)
        || !withoutZeroFraction(text).equals(text)
        || isError(text)
        || Labels.beginsTable(text)
        || Labels.isTotal(text);
  }

  public static boolean isError(String text) {
    return text.startsWith("#") && ERRORS.contains(text);
  }

  public static String withoutZeroFraction(String text) {
    if (!text.endsWith("0")) {
      return text;
    }
    Matcher number = ZERO_FRACTION.matcher(text);
    return number.matches() ? number.group(1) : text;
  }
}
