package org.modeplan.bench.contender;

import java.io.EOFException;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modeplan.bench.cases.Case;
import org.modeplan.model.Objective;

/** A solver's own JVM: it answers each request on standard input with an outcome. */
public final class Worker {
  record Request(Contender contender, String file, String objective, double limit)
      implements Serializable {}

  private Worker() {}

  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    Thread orphanGuard = new Thread(Worker::haltWithParent);
    orphanGuard.setDaemon(true);
    orphanGuard.start();
    ObjectOutputStream out = new ObjectOutputStream(System.out);
    out.flush();
    ObjectInputStream in = new ObjectInputStream(System.in);
    try {
      while (true) {
        out.writeObject(answer((Request) in.readObject()).withMegabytes(peakMegabytes()));
        out.flush();
      }
    } catch (EOFException done) {
      // The benchmark has no more to ask.
    }
  }

  /** A search left running would spoil the next measurement. */
  private static void haltWithParent() {
    ProcessHandle.current().parent().orElseThrow().onExit().join();
    Runtime.getRuntime().halt(1);
  }

  private static Outcome answer(Request request) {
    try {
      Objective objective = Case.CATALOG.objective(request.objective());
      return request.contender().solve(Path.of(request.file()), objective, request.limit());
    } catch (RuntimeException fault) {
      return Outcome.nothing("error: " + fault, Double.NaN);
    }
  }

  /** Resident memory counts native code too. Only Linux reports its peak. */
  private static double peakMegabytes() throws IOException {
    Path status = Path.of("/proc/self/status");
    if (!Files.isReadable(status)) {
      return Double.NaN;
    }
    Matcher peak = Pattern.compile("VmHWM:\\s*(\\d+)").matcher(Files.readString(status));
    return peak.find() ? Long.parseLong(peak.group(1)) / 1024.0 : Double.NaN;
  }
}
