package org.modeplan.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** A process that a test starts. Its output goes to files, so that it never blocks. */
final class Program {
  /** It only keeps a fault from hanging the build. */
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private final Path folder;
  private final ProcessBuilder builder = new ProcessBuilder(new ArrayList<>());
  private Process process;

  Program(Path folder, Object... command) {
    this.folder = folder;
    builder.directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.matches("MODEPLAN_.*|.*JAVA.*_OPT.*"));
    builder.environment().put("JAVA_HOME", Build.JAVA_HOME.toString());
    with(command);
  }

  Program with(Object... arguments) {
    Arrays.stream(arguments).map(Object::toString).forEach(builder.command()::add);
    return this;
  }

  Program setting(String variable, Object value) {
    builder.environment().put(variable, value.toString());
    return this;
  }

  Program start() throws IOException {
    builder.redirectOutput(Files.createTempFile(folder, "out", ".txt").toFile());
    builder.redirectError(Files.createTempFile(folder, "err", ".txt").toFile());
    process = builder.start();
    return this;
  }

  /** Sends SIGTERM once the program has said this on standard error. */
  Program terminateAfter(String message) throws IOException, InterruptedException {
    awaitMessage(message).process.toHandle().destroy();
    return this;
  }

  Program awaitMessage(String message) throws IOException, InterruptedException {
    long started = System.nanoTime();
    while (process.isAlive()
        && !err().contains(message)
        && System.nanoTime() - started < PATIENCE.toNanos()) {
      Thread.sleep(20);
    }
    return this;
  }

  /** Starts the program if need be, and waits for it. */
  Program exits(int expected) throws IOException, InterruptedException {
    if (process == null) {
      start();
    }
    try {
      assertTrue(
          process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS),
          "It hangs: " + builder.command());
    } finally {
      process.destroyForcibly();
    }
    assertEquals(expected, process.exitValue(), builder.command() + "\n" + out() + err());
    return this;
  }

  /** What it prints, given that it succeeds without a warning. */
  String cleanOutput() throws IOException, InterruptedException {
    assertEquals("", exits(0).err());
    return out();
  }

  String out() throws IOException {
    return Files.readString(builder.redirectOutput().file().toPath());
  }

  String err() throws IOException {
    return Files.readString(builder.redirectError().file().toPath());
  }

  static void assertHas(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "No \"" + part + "\" in:\n" + text);
    }
  }
}
