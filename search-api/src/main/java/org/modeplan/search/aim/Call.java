package org.modeplan.search.aim;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modeplan.model.Arguments;
import org.modeplan.model.NonAdditive;
import org.modeplan.model.Objective;
import org.modeplan.model.Parameterised;

/** The parameters that may follow a plugin's name: {@code (peak=0.3, zone="north, upper")}. */
public final class Call {
  private static final Pattern PAIR =
      Pattern.compile(
          "\\s*([^\\s=,()]+)\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)'|([^\\s,()\"'][^,()]*?))\\s*(?=[,)])");

  private final String text;
  private final int begin;
  private final Map<String, String> given = new LinkedHashMap<>();
  private int end;

  /** Reads the parameters, if there are any, from the place at which a name ends. */
  public Call(String text, int begin) {
    this.text = text;
    this.begin = begin;
    end = begin;
    int open = skipSpaces(begin);
    if (text.startsWith("(", open)) {
      end = text.startsWith(")", skipSpaces(open + 1)) ? skipSpaces(open + 1) : open;
      while (text.charAt(end) != ')') {
        readPair(end + 1);
      }
      end++;
    }
  }

  private void readPair(int from) {
    Matcher pair = PAIR.matcher(text).region(from, text.length());
    if (!pair.lookingAt()) {
      throw fault(
          skipSpaces(from),
          "Expected a parameter and then , or ), as in (peak=0.3, zone=north). Quote a value that holds a comma or a bracket.");
    }
    String value = pair.group(pair.group(2) != null ? 2 : pair.group(3) != null ? 3 : 4);
    if (given.put(pair.group(1), value) != null) {
      throw fault(pair.start(1), "The parameter \"" + pair.group(1) + "\" is given twice.");
    }
    end = pair.end();
  }

  /** The place after the parameters. */
  public int end() {
    return end;
  }

  /** Refuses any text after the parameters. */
  public void requireEnd(String message) {
    if (end < text.length()) {
      throw fault(skipSpaces(end), message);
    }
  }

  /**
   * The plugin for these parameters. Its name lists them all, so results and checkpoints record
   * them. One that takes none is returned as it is.
   *
   * @throws IllegalArgumentException that says what is allowed
   */
  public <T> T of(T plugin, String name, Class<T> kind) {
    Parameterised<?> open = plugin instanceof Parameterised<?> takes ? takes : null;
    Arguments arguments;
    Object made;
    try {
      arguments = Arguments.of(open == null ? List.of() : open.parameters(), given);
      made = open == null ? plugin : open.with(arguments);
    } catch (IllegalArgumentException refused) {
      throw fault(begin, name + ": " + refused.getMessage());
    }
    if (!kind.isInstance(made)) {
      throw fault(
          begin,
          name + ": Its with() returned no " + kind.getSimpleName() + ". Correct the plugin.");
    }
    String listed = arguments.toString();
    return kind.cast(listed.isEmpty() ? made : renamed(made, name + "(" + listed + ")", kind));
  }

  /** A proxy passes on every method, also those that the interfaces gain later. */
  private static Object renamed(Object plugin, String name, Class<?> kind) {
    boolean isWhole = kind == Objective.class && plugin instanceof NonAdditive;
    Class<?>[] faces = {isWhole ? NonAdditive.class : kind};
    return Proxy.newProxyInstance(
        kind.getClassLoader(),
        faces,
        (proxy, method, arguments) -> {
          if (arguments == null && method.getName().equals("name")) {
            return name;
          }
          if (arguments != null && method.getDeclaringClass() == Object.class) {
            // Of Object's methods, only equals has an argument.
            return proxy == arguments[0];
          }
          try {
            return method.invoke(plugin, arguments);
          } catch (InvocationTargetException thrown) {
            throw thrown.getTargetException();
          }
        });
  }

  private int skipSpaces(int from) {
    int place = from;
    while (place < text.length() && Character.isWhitespace(text.charAt(place))) {
      place++;
    }
    return place;
  }

  private IllegalArgumentException fault(int place, String message) {
    return new IllegalArgumentException(message + Expression.pointer(text, place));
  }
}
