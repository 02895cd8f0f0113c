package org.modeplan.cli;

import org.modeplan.app.plugin.Providers;
import org.modeplan.cli.command.Modeplan;
import org.modeplan.cli.terminal.Interruption;
import org.modeplan.cli.terminal.Session;
import org.modeplan.cli.terminal.Terminal;

/** The entry point of the command line. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Interruption interruption = Interruption.install();
    Session session =
        new Session(
            Terminal.ofProcess(),
            interruption,
            Providers.standardFolders(
                System.getenv("MODEPLAN_PLUGINS"), System.getProperty("modeplan.home")));
    interruption.exit(Modeplan.run(session, arguments));
  }
}
