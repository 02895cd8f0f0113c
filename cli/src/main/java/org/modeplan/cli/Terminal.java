package org.modeplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.List;

/** Standard output for results, and standard error for everything else. */
final class Terminal {
  private static final int DEFAULT_COLUMNS = 120;

  /** What is known of where the streams lead. */
  record Traits(
      boolean outIsTerminal, boolean errIsTerminal, boolean colour, int columns, Charset charset) {
    static final Traits PIPES = new Traits(false, false, false, DEFAULT_COLUMNS, UTF_8);
  }

  /** The ANSI styles in use. */
  enum Style {
    BOLD(1),
    RED(31),
    GREEN(32),
    YELLOW(33),
    CYAN(36);

    private final int code;

    Style(int code) {
      this.code = code;
    }
  }

  private final OutputStream out;
  private final PrintStream err;
  private final Traits traits;
  private boolean quiet;
  private int statusWidth;

  Terminal(OutputStream out, OutputStream err, Traits traits) {
    this.out = out;
    this.err = new PrintStream(err, true, traits.charset());
    this.traits = traits;
  }

  static Terminal ofProcess() {
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    // Whatever a plugin prints must not end up among the results.
    System.setOut(System.err);
    String terminals = System.getProperty("modeplan.terminal");
    boolean console = terminals == null && hasConsole();
    boolean outIsTerminal = terminals == null ? console : terminals.contains("out");
    boolean errIsTerminal = terminals == null ? console : terminals.contains("err");
    String kind = System.getenv("TERM");
    String noColour = System.getenv("NO_COLOR");
    boolean colour =
        outIsTerminal
            && kind != null
            && !kind.equals("dumb")
            && (noColour == null || noColour.isEmpty());
    Charset charset = outIsTerminal ? terminalCharset() : UTF_8;
    return new Terminal(
        out, System.err, new Traits(outIsTerminal, errIsTerminal, colour, givenColumns(), charset));
  }

  /** The guess to go by where no start script has said which streams are terminals. */
  @SuppressWarnings("SystemConsoleNull") // Before Java 22, null is the only sign.
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  private static int givenColumns() {
    Integer columns = Integer.getInteger("modeplan.columns");
    return columns == null || columns < 20 ? DEFAULT_COLUMNS : columns;
  }

  private static Charset terminalCharset() {
    for (String property : List.of("stdout.encoding", "sun.stdout.encoding", "native.encoding")) {
      String name = System.getProperty(property);
      if (name != null && Charset.isSupported(name)) {
        return Charset.forName(name);
      }
    }
    return UTF_8;
  }

  void beQuiet() {
    quiet = true;
  }

  int columns() {
    return traits.columns();
  }

  boolean hasColour() {
    return traits.colour();
  }

  boolean hasBlockCharacters() {
    return traits.outIsTerminal() && traits.charset().equals(UTF_8);
  }

  boolean showsProgress() {
    return traits.errIsTerminal() && !quiet;
  }

  String styled(Style style, String text) {
    return traits.colour() ? "\033[" + style.code + "m" + text + "\033[0m" : text;
  }

  /** Prints a result in which users' text has already been through {@link Text}. */
  synchronized void print(String text) {
    clearStatus();
    try {
      out.write(text.getBytes(traits.charset()));
      out.flush();
    } catch (IOException closed) {
      throw new OutputLost(closed);
    }
  }

  /** Prints CSV: exactly into a file or pipe, and without control characters on a terminal. */
  void printData(String text) {
    print(traits.outIsTerminal() ? Text.lines(text.replace("\r\n", "\n")) : text);
  }

  /** Says what was done, unless asked to be quiet. */
  synchronized void note(String message) {
    if (!quiet) {
      tell(message);
    }
  }

  void warn(String message) {
    tell("Warning: " + message);
  }

  synchronized void tell(String message) {
    clearStatus();
    err.println(Text.lines(message));
  }

  /** Replaces the live line, which the next output removes. */
  synchronized void showStatus(String status) {
    String line = Text.shorten(Text.oneLine(status), columns() - 1);
    int width = Text.width(line);
    err.print("\r" + line + " ".repeat(Math.max(0, statusWidth - width)));
    err.flush();
    statusWidth = width;
  }

  synchronized void clearStatus() {
    if (statusWidth > 0) {
      err.print("\r" + " ".repeat(statusWidth) + "\r");
      err.flush();
      statusWidth = 0;
    }
  }

  /** Standard output is closed or full, so there is no point in going on. */
  static final class OutputLost extends RuntimeException {
    OutputLost(IOException cause) {
      super("Cannot write to standard output: " + cause.getMessage() + ".", cause);
    }
  }
}
