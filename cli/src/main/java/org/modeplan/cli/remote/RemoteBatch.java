package org.modeplan.cli.remote;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.Futures;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import org.modeplan.app.Failure;
import org.modeplan.app.option.Option;
import org.modeplan.app.option.Options;
import org.modeplan.cli.command.Arguments;
import org.modeplan.cli.command.Invocation;
import org.modeplan.cli.terminal.ExitCode;
import org.modeplan.cli.terminal.LiveLine;
import org.modeplan.results.ResultJson;
import org.modeplan.search.Cluster;
import tools.jackson.core.io.JsonStringEncoder;

/** Spreads a batch's files over a cluster, one to a core, and prints their lines in order. */
public final class RemoteBatch {
  private record Sent(String file, String alias, Future<byte[]> answer) {}

  private static final long POLL_NANOS = 5_000_000;

  /** Past the readers' own limits, so a larger file is refused here without being read. */
  private static final long MOST_BYTES = 120L << 20;

  private final Invocation call;
  private final Cluster cluster;
  private final Consumer<String> output;
  private final Map<String, String> originals = new LinkedHashMap<>();
  private final Deque<Sent> sent = new ArrayDeque<>();
  private int exitCode = ExitCode.OK;
  private int printed;

  /** The output takes each line of JSON. */
  public RemoteBatch(Invocation call, Cluster cluster, Consumer<String> output) {
    this.output = output;
    this.call = call;
    this.cluster = cluster;
  }

  /** Returns the exit code. */
  public int run(List<Option> options, List<String> files, LiveLine live) {
    byte[] shared = command(options).bytes();
    call.interruption().forSearch();
    int next = 0;
    while (printed < files.size() && !call.interruption().hasCome()) {
      // One task more than there are slots, so that a core never waits for its next file.
      long running = sent.stream().filter(each -> !each.answer.isDone()).count();
      for (; next < files.size() && running <= cluster.slots(); running++) {
        sent.add(send(shared, files.get(next++)));
      }
      live.beginFile(printed, files.size());
      LockSupport.parkNanos(POLL_NANOS);
      while (!sent.isEmpty() && sent.element().answer.isDone() && !call.interruption().hasCome()) {
        print(sent.remove(), true);
      }
    }
    for (Sent left : sent) {
      if (!left.answer.cancel(true)) {
        print(left, false);
      }
    }
    if (printed < files.size()) {
      call.terminal().tell("Stopped after " + printed + " of " + files.size() + " files.");
      return ExitCode.INTERRUPTED;
    }
    return exitCode;
  }

  private Parcel command(List<Option> options) {
    Parcel parcel = new Parcel();
    parcel.words.addAll(List.of("batch", "--threads=" + call.text(Option.THREADS).orElse("1")));
    List<Option> ownBusiness =
        List.of(
            Option.CLUSTER,
            Option.RESUME,
            Option.THREADS,
            Option.PLUGINS,
            Option.WITH,
            Option.BASELINE,
            Option.BATCH_FORMAT);
    for (Option option : options) {
      if (call.has(option) && !ownBusiness.contains(option)) {
        call.texts(option).forEach(value -> parcel.words.add(Arguments.flag(option) + "=" + value));
        if (!option.takesValue()) {
          parcel.words.add(Arguments.flag(option));
        }
      }
    }
    try {
      for (String table : call.texts(Option.WITH)) {
        parcel.words.add("--with=" + BatchTask.FOLDER + pack(parcel, "with/", table));
      }
      for (String plan : call.texts(Option.BASELINE)) {
        parcel.words.add("--baseline=" + BatchTask.FOLDER + pack(parcel, "baseline/", plan));
      }
      for (String folder : call.pluginFolders()) {
        String alias = "plugins" + parcel.words.size() + "/";
        List<Path> jars = Clusters.jarsIn(new File(folder));
        for (Path jar : jars) {
          pack(parcel, alias, jar.toString());
        }
        if (!jars.isEmpty()) {
          parcel.words.add("--plugins=" + BatchTask.FOLDER + alias);
        }
      }
    } catch (IOException fault) {
      throw Failure.badInput(String.valueOf(fault.getMessage()));
    }
    return parcel;
  }

  private String pack(Parcel parcel, String folder, String file) throws IOException {
    Path path = Options.path(file);
    if (!Files.isRegularFile(path) || !Files.isReadable(path) || Files.size(path) > MOST_BYTES) {
      throw new IOException(
          file + ": it cannot be sent to the cluster. Give a readable file of up to 120 MB.");
    }
    String alias = folder + path.getFileName();
    parcel.files.put(alias, Files.readAllBytes(path));
    if (!folder.equals("project/")) {
      originals.put(alias, file);
    }
    return alias;
  }

  private Sent send(byte[] shared, String file) {
    Parcel own = new Parcel();
    try {
      String alias = pack(own, "project/", file);
      own.words.add(BatchTask.FOLDER + alias);
      return new Sent(file, alias, cluster.submit(BatchTask.class, shared, own.bytes()));
    } catch (IOException | Failure unreadable) {
      return new Sent(file, "", Futures.immediateFailedFuture(unreadable));
    }
  }

  private void print(Sent done, boolean evenIfFailed) {
    try {
      List<String> answer = Parcel.of(requireNonNull(Futures.getDone(done.answer))).words;
      exitCode = answer.get(0).equals("0") ? exitCode : ExitCode.BAD_INPUT;
      String warnings = atHome(answer.get(2), answer.get(3), done, name -> name).strip();
      if (!warnings.isEmpty()) {
        call.terminal().tell(warnings);
      }
      output.accept(atHome(answer.get(1), answer.get(3), done, RemoteBatch::quoted));
    } catch (ExecutionException | CancellationException fault) {
      if (!evenIfFailed) {
        return;
      }
      Throwable cause = fault.getCause() == null ? fault : fault.getCause();
      String message =
          (done.alias.isEmpty() ? "" : done.file + ": its task failed on the cluster. ")
              + String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
      call.terminal().tell(Failure.badInput(message));
      output.accept(ResultJson.error(done.file, message));
      exitCode = ExitCode.BAD_INPUT;
    }
    printed++;
  }

  /** Puts the user's names for the files in place of the executor's. */
  private String atHome(String text, String folder, Sent done, Function<String, String> spelling) {
    text = text.replace(spelling.apply(folder + done.alias), spelling.apply(done.file));
    for (Map.Entry<String, String> file : originals.entrySet()) {
      text = text.replace(spelling.apply(folder + file.getKey()), spelling.apply(file.getValue()));
    }
    return text;
  }

  private static String quoted(String text) {
    return new String(JsonStringEncoder.getInstance().quoteAsCharArray(text));
  }
}
