package org.modeplan.app.option;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.modeplan.app.Failure;
import org.modeplan.report.text.Text;

/** The values of options, by their words and as they were typed. Reading a value checks it. */
public class Options {
  /** Options that say only where the work is done, or how a result is shown. */
  private static final Set<String> NOT_RECORDED =
      Set.of(
          "checkpoint",
          "cluster",
          "format",
          "output",
          "person",
          "plugins",
          "progress-sheet",
          "quiet",
          "report",
          "resume",
          "save-project",
          "seed",
          "stats",
          "trace",
          "window");

  private final Map<String, List<String>> values;

  public Options(Map<String, List<String>> values) {
    this.values = values;
  }

  /** A file's name as a path. */
  public static Path path(String name) {
    if (name.isEmpty()) {
      throw Failure.badInput(
          "A file's name is empty. Check the variable or the quotes that gave it.");
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException invalid) {
      String fix = "). Rename the file, or use a UTF-8 locale.";
      throw Failure.badInput(name, ": this is not a usable file name (", invalid.getReason(), fix);
    }
  }

  /**
   * Those that may change a result, as the result records them. The seed has a field of its own.
   */
  public Map<String, Object> recorded() {
    Map<String, Object> recorded = new TreeMap<>();
    for (Option option : Option.values()) {
      if (has(option) && !NOT_RECORDED.contains(option.word())) {
        recorded.put(
            option.word(),
            !option.takesValue() ? true : option.repeats() ? texts(option) : given(option));
      }
    }
    return recorded;
  }

  public boolean has(Option option) {
    return values.containsKey(option.word());
  }

  public List<String> texts(Option option) {
    return values.getOrDefault(option.word(), List.of());
  }

  /** The value of an option that is there. */
  public String given(Option option) {
    return texts(option).get(0);
  }

  public Optional<String> text(Option option) {
    List<String> given = texts(option);
    return given.isEmpty() ? Optional.empty() : Optional.of(given.get(0));
  }

  public Optional<Long> whole(Option option, long least, long most) {
    if (!has(option)) {
      return Optional.empty();
    }
    String fix = "Give a whole number from " + least + " to " + most + ".";
    try {
      long number = Long.parseLong(given(option));
      if (number < least || number > most) {
        throw invalid(option, fix);
      }
      return Optional.of(number);
    } catch (NumberFormatException notWhole) {
      throw invalid(option, fix);
    }
  }

  /** A finite number that is not negative; {@code fix} says what the option takes. */
  public OptionalDouble decimal(Option option, String fix) {
    if (!has(option)) {
      return OptionalDouble.empty();
    }
    try {
      // Double.parseDouble would take "NaN", and read "5d" as 5.
      double number = new BigDecimal(given(option)).doubleValue();
      if (number < 0 || Double.isInfinite(number)) {
        throw invalid(option, fix);
      }
      return OptionalDouble.of(number);
    } catch (NumberFormatException notNumber) {
      throw invalid(option, fix);
    }
  }

  /** A number that is not negative, written as {@code 0.05} or {@code 5%}. */
  public static Optional<BigDecimal> share(String text) {
    boolean percent = text.endsWith("%");
    try {
      BigDecimal number =
          new BigDecimal(text.substring(0, text.length() - (percent ? 1 : 0)).strip());
      return number.signum() < 0 || Double.isInfinite(number.doubleValue())
          ? Optional.empty()
          : Optional.of(percent ? number.scaleByPowerOfTen(-2) : number);
    } catch (NumberFormatException | ArithmeticException notNumber) {
      return Optional.empty();
    }
  }

  /** The choice that the option names, or the first if it is not given. */
  public <E extends Enum<E>> E choice(Option option, List<E> choices) {
    return has(option) ? find(option, given(option), choices) : choices.get(0);
  }

  /** The choices that the option names, separated by commas. */
  public <E extends Enum<E>> List<E> choices(Option option, List<E> choices) {
    List<E> chosen = new ArrayList<>();
    for (String list : texts(option)) {
      for (String word : Splitter.on(',').trimResults().split(list)) {
        chosen.add(find(option, word, choices));
      }
    }
    return chosen;
  }

  private static <E extends Enum<E>> E find(Option option, String word, List<E> choices) {
    List<String> known = new ArrayList<>();
    for (E choice : choices) {
      if (Text.word(choice).equalsIgnoreCase(word)) {
        return choice;
      }
      known.add(Text.word(choice));
    }
    throw Failure.invalid(option.word(), word, "Choose one of: " + String.join(", ", known) + ".");
  }

  public Failure invalid(Option option, Object... fix) {
    return Failure.invalid(option.word(), given(option), fix);
  }
}
