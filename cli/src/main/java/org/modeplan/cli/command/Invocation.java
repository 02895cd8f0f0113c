package org.modeplan.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.modeplan.app.Job;
import org.modeplan.app.Request;
import org.modeplan.app.option.Option;
import org.modeplan.app.option.Options;
import org.modeplan.app.option.RequestSetup;
import org.modeplan.app.option.SolverSetup;
import org.modeplan.app.plugin.Providers;
import org.modeplan.cli.terminal.Interruption;
import org.modeplan.cli.terminal.Session;
import org.modeplan.cli.terminal.Terminal;
import org.modeplan.model.InputFile;
import org.modeplan.search.Catalog;

/** A parsed command line with its session. */
public final class Invocation extends Options {
  private final Session session;
  private final List<String> operands;
  final Providers providers;

  Invocation(Session session, Arguments arguments, Providers providers) {
    super(arguments.values());
    this.session = session;
    operands = arguments.operands();
    this.providers = providers;
  }

  public Terminal terminal() {
    return session.terminal();
  }

  public Interruption interruption() {
    return session.interruption();
  }

  /** Exactly as they were typed. */
  List<String> operands() {
    return operands;
  }

  /** Loads the objectives and strategies; a command does so once. */
  Providers loadProviders() {
    providers.load(texts(Option.PLUGINS), session.pluginFolders(), terminal()::warn);
    return providers;
  }

  /** Where plugins are looked for: the given folders, then the standard ones. */
  public List<String> pluginFolders() {
    List<String> folders = new ArrayList<>(texts(Option.PLUGINS));
    folders.addAll(session.pluginFolders());
    return folders;
  }

  /** What the options ask of a command that needs no solver. */
  Request request() {
    return RequestSetup.request(this).onWarning(terminal()::warn);
  }

  /** A process serves one command, and a cluster's tasks share a heap: neither needs a quota. */
  Request requestToSolve() {
    Request request = request();
    Catalog catalog = loadProviders().catalog();
    SolverSetup.constraints(this, catalog).forEach(request::constraint);
    return request.solver(SolverSetup.solver(this, catalog, terminal()::warn));
  }

  /** Only a table has a place for the notes, so with any other format they are warnings. */
  Job open(Request request, String file, Format format) {
    Job job = request.open(InputFile.of(path(file)), file);
    for (String note : format == Format.TABLE ? List.<String>of() : job.project().notes()) {
      terminal().warn(note.startsWith(path(file).toString()) ? note : file + ": " + note);
    }
    return has(Option.START_FROM)
        ? job.startingFrom(InputFile.of(path(given(Option.START_FROM))))
        : job;
  }
}
