package org.modeplan.web;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jetty.util.Fields;
import org.modeplan.app.Failure;
import org.modeplan.app.option.Option;
import org.modeplan.app.option.Options;
import org.modeplan.model.Note;

/** The commands that the server answers, and the options that each takes as its query. */
enum Command {
  READ,
  SOLVE,
  TRADEOFF,
  RISK;

  /** What the file of a plain body is called. Its ending helps to tell its format. */
  static final String NAME = "name";

  /** How many rows of the user's own cells a reading comes with. */
  static final String CELLS = "cells";

  /** The labels of the options that name something on the server's machine or beyond it. */
  private static final Set<String> PLACES = Set.of("FILE", "DIR", "URL");

  static Command named(String word) {
    return valueOf(word.toUpperCase(Locale.ROOT));
  }

  static List<String> searches() {
    return Stream.of(values()).filter(it -> it != READ).map(Command::word).toList();
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  List<Option> options() {
    List<Option> all =
        switch (this) {
          case READ -> Option.forReading();
          case SOLVE -> Option.forSolving(Option.WINDOW, Option.PLANS, Option.STATS);
          case TRADEOFF -> Option.forSolving(Option.OVER);
          case RISK ->
              Option.forSolving(Option.RUNS, Option.SPREAD, Option.CORRELATION, Option.ROBUST);
        };
    return all.stream()
        .filter(it -> !PLACES.contains(it.label()) && it != Option.QUIET && it != Option.CONSTRAINT)
        .toList();
  }

  /** A flag may have no value, or {@code true} or {@code false}. */
  Options parse(Fields query) {
    Map<String, Option> known = new LinkedHashMap<>();
    options().forEach(option -> known.put(option.word(), option));
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (Fields.Field field : query) {
      String word = field.getName();
      Option option = known.get(word);
      if (option == null) {
        requireOwn(word, field.getValue(), known.keySet());
      } else if (field.getValues().size() > 1 && !option.repeats()) {
        throw Failure.badInput(option.remedy(), " is given twice. Give it once.");
      } else if (option.takesValue()) {
        values.put(word, new ArrayList<>(field.getValues()));
      } else if (isOn(field)) {
        values.put(word, List.of());
      }
    }
    return new Options(values);
  }

  private void requireOwn(String word, String value, Set<String> known) {
    if (!word.equals(NAME)
        && !(word.equals(CELLS) && this == READ)
        && !(word.equals("format") && value.equals("json"))) {
      throw Failure.badInput(
          Note.quote(word),
          " is no option of /api/" + word() + ". None may name a path, a plugin or a cluster:",
          " send files as the parts of a multipart body. The options are: ",
          String.join(", ", known),
          ".");
    }
  }

  private static boolean isOn(Fields.Field flag) {
    if (!List.of("", "true", "false").contains(flag.getValue())) {
      throw Failure.invalid(flag.getName(), flag.getValue(), "Give true, false, or no value.");
    }
    return !flag.getValue().equals("false");
  }
}
