package org.modeplan.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.List;
import org.modeplan.app.Failure;
import org.modeplan.formats.output.OutputFile;
import org.modeplan.report.text.Text;

/** Standard output for results, and standard error for everything else. */
public final class Terminal {
  private static final int DEFAULT_COLUMNS = 140;

  /** What is known of where the streams lead. */
  public record Traits(
      boolean outIsTerminal, boolean errIsTerminal, boolean colour, int columns, Charset charset) {
    public static final Traits PIPES = new Traits(false, false, false, DEFAULT_COLUMNS, UTF_8);
  }

  /** The ANSI styles in use. */
  public enum Style {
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

  public Terminal(OutputStream out, OutputStream err, Traits traits) {
    this.out = out;
    this.err = new PrintStream(err, true, traits.charset());
    this.traits = traits;
  }

  public static Terminal ofProcess() {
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

  public void beQuiet() {
    quiet = true;
  }

  public int columns() {
    return traits.columns();
  }

  /** Whether a line longer than the columns would be broken. */
  boolean wraps() {
    return traits.outIsTerminal();
  }

  public boolean hasColour() {
    return traits.colour();
  }

  public boolean hasBlockCharacters() {
    return traits.outIsTerminal() && traits.charset().equals(UTF_8);
  }

  public boolean showsProgress() {
    return traits.errIsTerminal() && !quiet;
  }

  public String styled(Style style, String text) {
    return traits.colour() ? "\033[" + style.code + "m" + text + "\033[0m" : text;
  }

  /** Prints a result in which users' text has already been through {@link Text}. */
  public synchronized void print(String text) {
    clearStatus();
    try {
      out.write(text.getBytes(traits.charset()));
      out.flush();
    } catch (IOException closed) {
      throw new OutputLost(closed);
    }
  }

  /** Prints CSV: exactly into a file or pipe, and without control characters on a terminal. */
  public void printData(OutputFile.Content<Writer> content) {
    StringWriter written = new StringWriter();
    try {
      content.writeTo(written);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    String text = written.toString();
    print(traits.outIsTerminal() ? Text.lines(text.replace("\r\n", "\n")) : text);
  }

  /** Says what was done, unless asked to be quiet. */
  public synchronized void note(String message) {
    if (!quiet) {
      tell(message);
    }
  }

  public void warn(Object message) {
    tell("Warning: " + message);
  }

  /** Only a bug in modeplan itself comes with a stack trace, which its report needs. */
  public void tell(Failure failure) {
    tell("Error: " + failure.getMessage());
    if (failure.getCause() != null) {
      tell(
          Throwables.getStackTraceAsString(failure.getCause())
              .replace("\t", "  ")
              .replace("\r", ""));
    }
  }

  public synchronized void tell(String message) {
    clearStatus();
    err.println(Text.lines(message));
  }

  /** Replaces the live line, which the next output removes. */
  public synchronized void showStatus(String status) {
    String line = Widths.shorten(Text.oneLine(status), columns() - 1);
    int width = Widths.of(line);
    err.print("\r" + line + " ".repeat(Math.max(0, statusWidth - width)));
    err.flush();
    statusWidth = width;
  }

  public synchronized void clearStatus() {
    if (statusWidth > 0) {
      err.print("\r" + " ".repeat(statusWidth) + "\r");
      err.flush();
      statusWidth = 0;
    }
  }

  /** Standard output is closed or full, so there is no point in going on. */
  public static final class OutputLost extends RuntimeException {
    OutputLost(IOException cause) {
      super("Cannot write to standard output: " + cause.getMessage() + ".", cause);
    }
  }
}
