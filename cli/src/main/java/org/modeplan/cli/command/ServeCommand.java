package org.modeplan.cli.command;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.modeplan.app.Failure;
import org.modeplan.app.option.Option;
import org.modeplan.app.option.Options;
import org.modeplan.cli.terminal.ExitCode;
import org.modeplan.search.Cancellation;
import org.modeplan.web.Workbench;

/** Runs the workbench and the API until Ctrl-C. No other command loads the server's classes. */
final class ServeCommand extends Command {
  private static final int USUAL_PORT = 7526;
  private static final int LAST_PORT = 65_535;
  private static final long LOOK_NANOS = 100_000_000;

  ServeCommand() {
    super(
        "serve",
        "Opens the workbench in the browser, and answers programs over HTTP.",
        List.of(Option.PORT, Option.DATA, Option.NO_BROWSER),
        new Operand("FILE", "A project to open. It is copied, and never changed.", false, false));
  }

  @Override
  int run(Invocation call) {
    Cancellation end = call.interruption().forSearch();
    try (Workbench workbench = start(call)) {
      URI page =
          call.operands().isEmpty()
              ? workbench.address()
              : workbench.add(Options.path(call.operands().get(0)));
      call.terminal().print(workbench.address() + "\n");
      if (call.has(Option.NO_BROWSER) || !opensInBrowser(page)) {
        call.terminal().note("Open that address in a browser.");
      }
      call.terminal().note("Ctrl-C ends the server. Its projects are kept in " + data(call) + ".");
      while (!end.isCancelled()) {
        LockSupport.parkNanos(LOOK_NANOS);
      }
    }
    return ExitCode.OK;
  }

  /** Unless a port is asked for, any will do where the usual one is taken. */
  private static Workbench start(Invocation call) {
    Workbench.Settings settings = Workbench.Settings.of(data(call));
    int port = call.whole(Option.PORT, 0, LAST_PORT).orElse((long) USUAL_PORT).intValue();
    try {
      return Workbench.start(settings.onPort(port));
    } catch (Failure taken) {
      if (call.has(Option.PORT)) {
        throw taken;
      }
      return Workbench.start(settings.onPort(0));
    }
  }

  private static Path data(Invocation call) {
    return call.has(Option.DATA)
        ? Options.path(call.given(Option.DATA))
        : Path.of(System.getProperty("user.home"), ".modeplan");
  }

  /**
   * By the system's own opener, since Java's desktop module needs a display and is slow to load.
   */
  private static boolean opensInBrowser(URI page) {
    String system = System.getProperty("os.name", "");
    List<String> command =
        new ArrayList<>(
            system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler")
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open"));
    command.add(page.toString());
    try {
      new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
      return true;
    } catch (IOException noOpener) {
      return false;
    }
  }
}
