package org.modeplan.cli.command;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modeplan.app.option.Option;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** A command's operands, and its options' values by word, exactly as they were typed. */
public record Arguments(List<String> operands, Map<String, List<String>> values) {
  public static String flag(Option option) {
    return "--" + option.word();
  }

  /** What picocli has parsed. */
  public static Arguments of(ParseResult parsed) {
    List<String> operands = new ArrayList<>();
    for (PositionalParamSpec operand : parsed.matchedPositionalsSet()) {
      operands.addAll(operand.originalStringValues());
    }
    Map<String, List<String>> values = new HashMap<>();
    for (OptionSpec option : parsed.matchedOptionsSet()) {
      values.put(
          option.longestName().substring("--".length()),
          option.arity().max() == 0 ? List.of() : option.originalStringValues());
    }
    return new Arguments(operands, values);
  }

  /**
   * Reads words that are only operands, flags and their values, in far less time than picocli takes
   * to start. Anything else, faults included, is left to picocli.
   */
  public static Optional<Arguments> ofPlain(List<String> words, List<Option> options) {
    List<String> operands = new ArrayList<>();
    Map<String, List<String>> values = new HashMap<>();
    for (int at = 0; at < words.size(); at++) {
      String word = words.get(at);
      if (!word.startsWith("-")) {
        operands.add(word);
        continue;
      }
      Option option = find(word, options);
      if (option == null || (values.containsKey(option.word()) && !option.repeats())) {
        return Optional.empty();
      }
      List<String> given = new ArrayList<>(values.getOrDefault(option.word(), List.of()));
      if (option.takesValue()) {
        if (++at == words.size() || words.get(at).startsWith("-")) {
          return Optional.empty();
        }
        given.add(words.get(at));
      }
      values.put(option.word(), given);
    }
    for (Option option : options) {
      if (option.isRequired() && !values.containsKey(option.word())) {
        return Optional.empty();
      }
    }
    return Optional.of(new Arguments(operands, values));
  }

  private static @Nullable Option find(String flag, List<Option> options) {
    for (Option option : options) {
      if (flag(option).equals(flag)) {
        return option;
      }
    }
    return null;
  }
}
