package org.modeplan.formats.benchmark;

import org.modeplan.formats.FileException;
import org.modeplan.formats.text.Decoder;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.formats.text.Whole;
import org.modeplan.model.Place;

/** Walks the words of a benchmark file, and knows their lines. */
final class Words {
  private final String text;
  private final Source source;
  private int at;
  private int line = 1;

  Words(String text, Source source) {
    this.text = text;
    this.source = source;
  }

  /** Moves to the next word on any line, or returns false at the end of the file. */
  boolean hasNext() {
    while (at < text.length() && Spelling.isSpace(text.charAt(at))) {
      line += Decoder.endsLine(text, at++) ? 1 : 0;
    }
    return at < text.length();
  }

  boolean hasNextOnLine() {
    while (isInLine() && Spelling.isSpace(text.charAt(at))) {
      at++;
    }
    return isInLine();
  }

  private boolean isInLine() {
    return at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r';
  }

  boolean isAtEnd() {
    return at == text.length();
  }

  /** Whether a line holds only digits and spaces. */
  static boolean isNumbers(String line) {
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (!Character.isDigit(c) && !Spelling.isSpace(c)) {
        return false;
      }
    }
    return true;
  }

  boolean nextIsNumber() {
    return hasNext() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  String restOfLine() {
    int from = at;
    while (isInLine()) {
      at++;
    }
    return text.substring(from, at);
  }

  /** Moves past the next colon on this line, if any, and returns what stood before it. */
  String label() {
    int from = at;
    while (isInLine() && text.charAt(at) != ':') {
      at++;
    }
    return text.substring(from, isInLine() ? at++ : at);
  }

  /** The next number, on any line. */
  int whole(String what, Whole kind) {
    if (!hasNext()) {
      throw cutOff(what);
    }
    int from = at;
    skipWord();
    String word = text.substring(from, at);
    double value = parse(word);
    if (Double.isNaN(value)) {
      throw error(what + " is " + Source.quote(word) + ". Give a whole number.");
    }
    if (!kind.allows(value)) {
      throw error(kind.problem(what, word, value));
    }
    return (int) value;
  }

  /** The next number, which must be on this line. */
  int wholeOnLine(String what, Whole kind) {
    if (!hasNextOnLine() && !isAtEnd()) {
      throw error(what + " is missing from this line. Add it.");
    }
    return whole(what, kind);
  }

  /** A count of resources, which must be on this line. */
  int resourceCount() {
    int count = wholeOnLine("The number of resources", Whole.UNITS);
    Limit.RESOURCES.check(count, source, place());
    return count;
  }

  void requireRow(String what) {
    if (!nextIsNumber()) {
      throw isAtEnd()
          ? cutOff(what)
          : error(what + " should stand here. Add it, or correct the counts above.");
    }
  }

  void expect(String what, int expected) {
    int found = wholeOnLine("The " + what + " number", Whole.UNITS);
    if (found != expected) {
      String fact = "This is " + what + " " + found + ", where " + what + " " + expected;
      throw error(
          fact + " should stand. List them in order, each once, and check the counts above.");
    }
  }

  void endOfRow(String fix) {
    if (hasNextOnLine()) {
      throw error(Source.quote(restOfLine().strip()) + " is left over. " + fix);
    }
  }

  /** How many words are left on this line. */
  int countOnLine() {
    int from = at;
    int count = 0;
    for (; hasNextOnLine(); count++) {
      skipWord();
    }
    at = from;
    return count;
  }

  private void skipWord() {
    while (isInLine() && !Spelling.isSpace(text.charAt(at))) {
      at++;
    }
  }

  private static double parse(String word) {
    char last = word.charAt(word.length() - 1);
    try {
      if (last < '0' || last > '9') {
        return Double.NaN;
      }
      return word.length() == 1 ? last - '0' : Double.parseDouble(word);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  Place place() {
    return Place.line(line);
  }

  FileException error(String problem) {
    return source.error(place(), problem);
  }

  FileException cutOff(String what) {
    return error(what + " is missing, because the file is cut off. Copy it again.");
  }
}
