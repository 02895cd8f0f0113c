package org.modeplan.search.aim;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modeplan.model.NonAdditive;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;

/**
 * Reads an objective such as {@code makespan then npv - 100*tardiness}.
 *
 * <pre>
 * steps = sum { "then" sum }
 * sum   = [ "+" | "-" ] term { ( "+" | "-" ) term }
 * term  = number "*" call | call [ "*" number ]
 * call  = name [ "(" [ word "=" value { "," word "=" value } ] ")" ]
 * </pre>
 */
public final class Expression {
  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern THEN = Pattern.compile("then\\b", Pattern.CASE_INSENSITIVE);
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\d_]+(-\\p{L}[\\p{L}\\d_]*)*");

  /** An id may hold spaces and hyphens. Quotes are needed only around an operator. */
  private static final Pattern ID =
      Pattern.compile(
          "\"([^\"]+)\"|'([^']+)'|(?!(?i)then\\b)(.+?)(?=\\s+(?i)then\\b|\\s*[+*]|\\s+-\\s|\\s*$)");

  private final String text;
  private final Map<String, Objective> known = new TreeMap<>();
  private int at;

  private Expression(String text, Map<String, Objective> installed) {
    this.text = text;
    known.put(WorstLateness.LATENESS.name(), WorstLateness.LATENESS);
    known.put(WorstLateness.TARDINESS.name(), WorstLateness.TARDINESS);
    known.put(Overdraft.LEAST.name(), Overdraft.LEAST);
    known.putAll(installed);
  }

  /** The objective, or an {@link IllegalArgumentException} that points at the fault. */
  public static Objective parse(String text, Map<String, Objective> installed) {
    return new Expression(text, installed).steps();
  }

  private Objective steps() {
    List<Objective> steps = new ArrayList<>();
    while (true) {
      skipSpaces();
      Objective step = sum();
      steps.add(step);
      if (skipSpaces() == text.length()) {
        return steps.size() == 1 ? step : new Lexicographic(steps);
      }
      if (!take(THEN)) {
        throw fault(at, "Expected +, - or \"then\" in the objective.");
      }
    }
  }

  private Objective sum() {
    int begin = at;
    List<WeightedSum.Term> terms = new ArrayList<>();
    // The text as it was given, but with each plugin's parameters in full.
    StringBuilder name = new StringBuilder();
    int notAdditive = -1;
    int end = begin;
    do {
      double weight = !take('+') && take('-') ? -1 : 1;
      skipSpaces();
      boolean weighted = !startsWithName() && NUMBER.matcher(text.substring(at)).lookingAt();
      if (weighted) {
        weight *= number();
        if (!take('*')) {
          throw fault(at, "Expected * after the weight, as in 100*tardiness.");
        }
      }
      int place = skipSpaces();
      Objective objective = name();
      name.append(text, end, place).append(objective.name());
      end = at;
      if (!weighted && take('*')) {
        weight *= number();
        name.append(text, end, at);
        end = at;
      }
      boolean isWorst = objective instanceof NonAdditive && !WholeSum.isWhole(objective);
      notAdditive = notAdditive < 0 && isWorst ? place : notAdditive;
      terms.add(new WeightedSum.Term(weight, objective));
    } while (skipSpaces() < text.length() && "+-".indexOf(text.charAt(at)) >= 0);
    if (terms.size() == 1 && terms.get(0).weight() == 1) {
      return terms.get(0).objective();
    }
    if (notAdditive >= 0) {
      throw fault(
          notAdditive,
          "A peak, a worst lateness or the overdraft does not add up by activity, so it cannot be weighted or summed. Make it a step of its own, with \"then\".");
    }
    for (WeightedSum.Term term : terms) {
      if (term.objective() instanceof NonAdditive) {
        return new WholeSum(name.toString(), terms);
      }
    }
    return new WeightedSum(name.toString(), terms);
  }

  private double number() {
    int begin = skipSpaces();
    if (!take(NUMBER)) {
      throw fault(begin, "Expected a weight, such as 100 or 0.5.");
    }
    double weight = Double.parseDouble(text.substring(begin, at));
    if (weight > Project.MAX_AMOUNT) {
      throw fault(begin, "The weight is too large. Give at most 1e15.");
    }
    return weight;
  }

  private Objective name() {
    int begin = at;
    String longest = longestName();
    Objective named = known.get(longest);
    for (String prefix : List.of(Peak.PREFIX, Levelling.PREFIX)) {
      if (text.startsWith(prefix, at) && longest.length() < prefix.length()) {
        return ofResource(prefix);
      }
    }
    if (named != null) {
      Call call = new Call(text, at + longest.length());
      at = call.end();
      return call.of(named, longest, Objective.class);
    }
    List<String> names = new ArrayList<>(known.keySet());
    names.add(Levelling.PREFIX + "ID");
    names.add(Peak.PREFIX + "ID");
    String choices = " Choose one of: " + String.join(", ", names) + ".";
    if (!take(WORD)) {
      throw fault(begin, "Expected the name of an objective." + choices);
    }
    String message = "There is no objective \"" + text.substring(begin, at) + "\"." + choices;
    throw at - begin == text.length()
        ? new IllegalArgumentException(message)
        : fault(begin, message);
  }

  private Objective ofResource(String prefix) {
    at += prefix.length();
    int place = skipSpaces();
    if (!take(ID)) {
      throw fault(
          place, "Expected a resource's id after \"" + prefix + "\", as in " + prefix + "crew.");
    }
    String written = text.substring(place, at);
    boolean quoted = written.length() > 2 && (written.matches("\".*\"") || written.matches("'.*'"));
    String id = quoted ? written.substring(1, written.length() - 1) : written;
    return prefix.equals(Peak.PREFIX)
        ? new Peak(id, prefix + written, pointer(text, place))
        : new Levelling(id, prefix + written, pointer(text, place));
  }

  private boolean startsWithName() {
    return !longestName().isEmpty();
  }

  /** Names hold hyphens, so {@code earliness-tardiness} is one, and {@code npv-tardiness} two. */
  private String longestName() {
    String longest = "";
    for (String name : known.keySet()) {
      int end = at + name.length();
      if (text.startsWith(name, at)
          && name.length() > longest.length()
          && (end == text.length() || !Character.isLetterOrDigit(text.charAt(end)))) {
        longest = name;
      }
    }
    return longest;
  }

  private boolean take(char symbol) {
    boolean found = skipSpaces() < text.length() && text.charAt(at) == symbol;
    at += found ? 1 : 0;
    return found;
  }

  private boolean take(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    boolean found = matcher.lookingAt();
    at = found ? matcher.end() : at;
    return found;
  }

  private int skipSpaces() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private IllegalArgumentException fault(int place, String message) {
    return new IllegalArgumentException(message + pointer(text, place));
  }

  static String pointer(String text, int place) {
    return "\n  " + text.replaceAll("\\s", " ") + "\n  " + " ".repeat(place) + "^";
  }
}
