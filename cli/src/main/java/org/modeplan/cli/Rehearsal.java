package org.modeplan.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.modeplan.app.plugin.ServiceIndex;
import org.modeplan.cli.command.Modeplan;
import org.modeplan.cli.terminal.ExitCode;
import org.modeplan.cli.terminal.Interruption;
import org.modeplan.cli.terminal.Session;
import org.modeplan.cli.terminal.Terminal;
import org.modeplan.formats.ProjectFiles;
import org.modeplan.generator.Generator;
import org.modeplan.generator.Networks;
import org.modeplan.model.Project;

/**
 * Goes through the common commands once, in a scratch folder. The start script records which
 * classes this loads, and archives them for a quick start.
 */
public final class Rehearsal {
  private static final int ACTIVITIES = 12;

  private Rehearsal() {}

  /** Takes the folder. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    Path services = folder.resolve("services");
    ServiceIndex.write(services);
    System.setProperty("modeplan.services", services.toString());
    rehearse(folder);
    Main.main(new String[] {"--version"});
  }

  /** Returns the highest exit code. */
  public static int rehearse(Path folder) {
    String network = folder.resolve("network.json").toString();
    String json = folder.resolve("project.json").toString();
    String csv = folder.resolve("project.csv").toString();
    String due = folder.resolve("due.json").toString();
    String dated = folder.resolve("dated.json").toString();
    String plan = folder.resolve("plan.csv").toString();
    String page = folder.resolve("plan.html").toString();
    Project small = Networks.random(1, ACTIVITIES);
    ProjectFiles.write(small, Path.of(network));
    ProjectFiles.write(Generator.seeded(1).addLagsAndCalendars(small), Path.of(dated));
    String[][] commands = {
      {"generate", network, "--seed", "1", "--loss-share", "0.5", "--output", json},
      {"generate", network, "--seed", "1", "--due-dates", "--output", due},
      {"convert", json, "--output", csv},
      {"solve", network, "--time-limit", "0.5"},
      {"solve", json, "--time-limit", "0.5", "--format", "json"},
      {"solve", due, "--time-limit", "0.5"},
      {"solve", dated, "--time-limit", "0.5"},
      {"solve", csv, "--time-limit", "0.5", "--output", plan, "--report", page},
      {"check", csv, plan},
    };
    OutputStream nowhere = OutputStream.nullOutputStream();
    int worst = ExitCode.OK;
    for (String[] command : commands) {
      Terminal terminal = new Terminal(nowhere, nowhere, Terminal.Traits.PIPES);
      Session session = new Session(terminal, new Interruption(), List.of(folder.toString()));
      worst = Math.max(worst, Modeplan.run(session, command));
    }
    return worst;
  }
}
