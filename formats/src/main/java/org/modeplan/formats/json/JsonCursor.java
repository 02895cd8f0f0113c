package org.modeplan.formats.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.FileException;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.formats.text.Whole;
import org.modeplan.model.Delay;
import org.modeplan.model.Place;
import org.modeplan.model.Project;
import org.modeplan.model.Time;
import org.modeplan.model.Timed;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;

/** Walks a JSON document one value at a time, and knows where it is. */
public final class JsonCursor {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().disable(JsonFactory.Feature.CANONICALIZE_PROPERTY_NAMES).build();

  private static final String CUT_OFF =
      "The file ends in the middle of the JSON."
          + " If it was cut off, copy it again; otherwise close each open quote and bracket.";

  private final Source source;
  private final String text;
  private final JsonParser parser;

  /** The names seen in each open object, by depth. */
  private final List<Set<String>> names = new ArrayList<>();

  private String name = "";

  public JsonCursor(String text, Source source) {
    this.source = source;
    this.text = text;
    parser = FACTORY.createParser(ObjectReadContext.empty(), text);
    advance();
  }

  /** Whether text that is to be read as JSON or as a table is JSON. */
  public static boolean recognises(String text, Source source) {
    int start = skipSpaces(text, 0);
    String extension = source.input().extension();
    char first = text.charAt(start);
    if (first != '{' && first != '[') {
      // No other format starts with a sign but PSPLIB, so the message should be about JSON.
      return extension.equals("json") && first != '*' && !Character.isLetterOrDigit(first);
    }
    if (first == '[' && extension.equals("csv")) {
      return false;
    }
    // A table's title may start with a bracket too: [Draft] Plan.
    boolean title = Character.isLetterOrDigit(text.charAt(skipSpaces(text, start + 1)));
    return !title || extension.equals("json");
  }

  /** The next character that is no space, or else the last. */
  private static int skipSpaces(String text, int from) {
    int at = Math.min(from, text.length() - 1);
    while (at < text.length() - 1 && Spelling.isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private @Nullable JsonToken advance() {
    try {
      JsonToken token = parser.nextToken();
      if (token == JsonToken.VALUE_STRING) {
        parser.finishToken();
      } else if (depth() > Limit.NESTING.most()) {
        throw source.error(position(parser.currentTokenLocation(), ""), Limit.NESTING.problem());
      }
      return token;
    } catch (JacksonException e) {
      TokenStreamLocation location = e.getLocation();
      throw source.error(
          position(location == null ? parser.currentLocation() : location, ""), syntaxProblem(e));
    }
  }

  private String syntaxProblem(JacksonException e) {
    String cause = String.valueOf(e.getOriginalMessage());

    if (cause.contains("end-of-input") || (isAtEnd() && !text.stripTrailing().endsWith("}"))) {
      return CUT_OFF;
    }
    if (e instanceof StreamConstraintsException) {
      return "This number, name or text is too long to read. Shorten it.";
    }
    if (cause.contains("comment")) {
      return "JSON has no comments. Remove this one.";
    }
    // What follows these speaks of the parser's own settings.
    for (String aside : List.of(": enable", " (for ", " (consider")) {
      cause = cause.contains(aside) ? cause.substring(0, cause.indexOf(aside)) : cause;
    }
    return "This is not valid JSON. "
        + cause
        + ". Look for a missing or extra comma, bracket or straight double quote.";
  }

  private boolean isAtEnd() {
    return parser.currentLocation().getCharOffset() >= text.length();
  }

  private int depth() {
    return parser.streamReadContext().getNestingDepth();
  }

  /** Requires that nothing follows the value just read. */
  public void end() {
    if (advance() != null) {
      throw error("More follows the end of the JSON object. Keep one object in a file.");
    }
  }

  /** Enters the object at the cursor, and returns its place. */
  public Place object() {
    enter();
    return place();
  }

  /** Enters an object of which there may be too many to spell each one's place. */
  void enter() {
    expect(JsonToken.START_OBJECT, "an object in { }");
    while (names.size() <= depth()) {
      names.add(Set.of());
    }
    names.set(depth(), new HashSet<>());
  }

  /** Moves to the object's next value, or returns false at its end. A null counts as left out. */
  public boolean nextField() {
    while (advance() == JsonToken.PROPERTY_NAME) {
      name = parser.currentName();
      if (!names.get(depth()).add(name)) {
        throw error(Source.quote(name) + " is given twice in this object. Remove one.");
      }
      if (advance() != JsonToken.VALUE_NULL) {
        return true;
      }
    }
    return false;
  }

  /** The name of the latest field. */
  public String name() {
    return name;
  }

  public void array() {
    expect(JsonToken.START_ARRAY, "a list in [ ]");
  }

  /** Moves to the list's next item, or returns false at its end. */
  public boolean nextItem() {
    return advance() != JsonToken.END_ARRAY;
  }

  public void skip() {
    int outside = parser.currentToken().isStructStart() ? depth() - 1 : depth();
    while (depth() > outside) {
      advance();
    }
  }

  public boolean isArray() {
    return parser.currentToken() == JsonToken.START_ARRAY;
  }

  boolean isObject() {
    return parser.currentToken() == JsonToken.START_OBJECT;
  }

  public boolean isText() {
    return parser.currentToken() == JsonToken.VALUE_STRING;
  }

  boolean isNumber() {
    return parser.currentToken() != null && parser.currentToken().isNumeric();
  }

  public String text(String expected) {
    expect(JsonToken.VALUE_STRING, expected);
    return parser.getString();
  }

  public String text() {
    return text("text in double quotes");
  }

  /** An id, which may be written as a whole number. */
  public String id() {
    String id = parser.currentToken() == JsonToken.VALUE_NUMBER_INT ? parser.getString() : text();
    if (id.isBlank()) {
      throw error("The id is empty. Give it a name.");
    }
    return id;
  }

  boolean flag() {
    if (parser.currentToken() != JsonToken.VALUE_TRUE) {
      expect(JsonToken.VALUE_FALSE, "true or false");
    }
    return parser.currentToken() == JsonToken.VALUE_TRUE;
  }

  public double number() {
    if (!isNumber()) {
      throw mismatch("a number, without quotes");
    }
    double value = Double.parseDouble(parser.getString());
    if (Double.isInfinite(value)) {
      throw error(name + " is " + parser.getString() + ", which overflows. Use larger units.");
    }
    return value;
  }

  public int whole(Whole kind) {
    double value = number();
    if (!kind.allows(value)) {
      throw error(kind.problem(name, parser.getString(), value));
    }
    return (int) value;
  }

  /** A number of periods, or a date. */
  Time time() {
    return isText() ? date("a number without quotes, or a date") : Time.of(whole(Whole.TIME));
  }

  /** The time of a step in a list that ascends. */
  Time timeAfter(List<? extends Timed<?>> steps) {
    Time time = time();
    Time last = steps.isEmpty() ? null : steps.get(steps.size() - 1).time();
    if (last != null && isNoLater(time, last)) {
      throw error(time + " follows " + last + ". List the times in ascending order, each once.");
    }
    check(Limit.STEPS, steps.size() + 1);
    return time;
  }

  /** Times of different kinds can be compared only by the project. */
  private static boolean isNoLater(Time time, Time last) {
    if (time.isDate() != last.isDate() || time.hasTimeOfDay() != last.hasTimeOfDay()) {
      return false;
    }
    return time.isDate()
        ? !time.moment().orElseThrow().isAfter(last.moment().orElseThrow())
        : time.periods().orElseThrow() <= last.periods().orElseThrow();
  }

  public Time date(String expected) {
    Optional<Time> date = isText() ? Time.parse(parser.getString()) : Optional.empty();
    if (date.isEmpty() || !date.get().isDate()) {
      throw mismatch(expected + " such as \"2027-03-01\" or \"2027-03-01T13:00\"");
    }
    return date.get();
  }

  /** Text that {@code parse} understands. */
  <T> T parsed(Function<String, Optional<T>> parse, String expected) {
    Optional<T> value = parse.apply(text(expected));
    if (value.isEmpty()) {
      throw mismatch(expected);
    }
    return value.get();
  }

  <E extends Enum<E>> E choice(E[] choices) {
    String given = text();
    E choice = Spelling.choose(given, choices);
    if (choice == null) {
      throw error(Spelling.notAChoice(name, given, choices));
    }
    return choice;
  }

  /** Money, or a weight. */
  double amount() {
    double amount = number();
    if (Math.abs(amount) > Project.MAX_AMOUNT) {
      throw error(Whole.amountProblem(name, Double.toString(amount)));
    }
    return amount;
  }

  /** A number of periods, or calendar days. */
  Delay delay() {
    return isText()
        ? parsed(
            text -> text.contains("day") ? Delay.parse(text.strip()) : Optional.empty(),
            "a number of periods without quotes, or calendar days such as \"30 days\"")
        : Delay.periods(whole(Whole.TIME));
  }

  /** Whole units by name. */
  Map<String, Integer> units() {
    Map<String, Integer> units = new LinkedHashMap<>();
    for (enter(); nextField(); ) {
      units.put(name, whole(Whole.UNITS));
      check(Limit.RESOURCES, units.size());
    }
    return units;
  }

  /** Who fills which need: by skill, the units of each resource. */
  public Map<String, Map<String, Integer>> assigned() {
    Map<String, Map<String, Integer>> teams = new LinkedHashMap<>();
    for (enter(); nextField(); ) {
      teams.put(name, units());
      check(Limit.SKILLS, teams.size());
    }
    return teams;
  }

  private void expect(JsonToken token, String expected) {
    if (parser.currentToken() != token) {
      throw mismatch(expected);
    }
  }

  private FileException mismatch(String expected) {
    JsonToken token = parser.currentToken();
    String found;
    if (token == JsonToken.VALUE_STRING) {
      found = "the text " + Source.quote(parser.getString());
    } else if (token == JsonToken.START_OBJECT) {
      found = "an object";
    } else {
      found = isArray() ? "a list" : parser.getString();
    }
    return error("This is " + found + ". Give " + expected + ".");
  }

  public FileException unknownField(String... known) {
    return error(
        Source.quote(name)
            + " is an unknown field. Correct or remove it."
            + Spelling.suggestWord(name, Arrays.asList(known)));
  }

  /** Returns the value of a field that the object at {@code place} must have. */
  public <T> T required(@Nullable T value, String field, Place place) {
    if (value == null) {
      throw source.error(place, "\"" + field + "\" is missing. Add it.");
    }
    return value;
  }

  public void check(Limit limit, int count) {
    if (count > limit.most()) {
      throw error(limit.problem());
    }
  }

  public FileException error(String problem) {
    // A number that runs to the end of the file has lost its last digits, whatever else it seems.
    return source.error(place(), isNumber() && isAtEnd() ? CUT_OFF : problem);
  }

  /** Such as "line 7, column 20 (activities[0].modes[1].duration)". */
  public Place place() {
    TokenStreamContext context = parser.streamReadContext();
    JsonToken token = parser.currentToken();
    StringBuilder path = new StringBuilder();
    appendPath(token != null && token.isStructStart() ? context.getParent() : context, path);
    return position(parser.currentTokenLocation(), path.toString());
  }

  private static void appendPath(TokenStreamContext context, StringBuilder path) {
    if (context.inRoot()) {
      return;
    }
    appendPath(context.getParent(), path);
    if (context.inArray()) {
      path.append('[').append(context.getCurrentIndex()).append(']');
    } else {
      path.append(path.isEmpty() ? "" : ".").append(context.currentName());
    }
  }

  private static Place position(TokenStreamLocation location, String path) {
    return Place.text(location.getLineNr(), location.getColumnNr(), path);
  }
}
