package org.modeplan.web;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;
import org.modeplan.app.Failure;
import org.modeplan.formats.preview.Preview;
import org.modeplan.model.Remedy;

/** A server for the page and the API, on this machine alone. It runs until it is closed. */
public final class Workbench implements AutoCloseable {
  /**
   * How a server runs.
   *
   * @param data where projects and their scenarios are kept; made when the first one is
   * @param port 0 takes a free one
   * @param solves how many run at once, each with an equal part of the memory for searches
   * @param queue how many more may wait
   * @param mostBytes the size limit of a request's body
   */
  public record Settings(Path data, int port, int solves, int queue, int mostBytes) {
    private static final int MOST_SOLVES = 4;
    private static final int QUEUE = 32;
    private static final int MOST_BYTES = 64 << 20;

    /** Reading a file takes many times its size. */
    private static final int HEAP_PER_BODY_BYTE = 16;

    public static Settings of(Path data) {
      Runtime runtime = Runtime.getRuntime();
      int solves = Math.max(2, Math.min(MOST_SOLVES, runtime.availableProcessors()));
      int mostBytes = (int) Math.min(MOST_BYTES, runtime.maxMemory() / HEAP_PER_BODY_BYTE);
      return new Settings(data, 0, solves, QUEUE, mostBytes);
    }

    public Settings onPort(int number) {
      return new Settings(data, number, solves, queue, mostBytes);
    }
  }

  static final String HOST = "127.0.0.1";

  /** A long {@code columns} option is part of the request's first line. */
  private static final int MOST_HEADER_BYTES = 64 << 10;

  private final Server server;
  private final ServerConnector connector;
  private final ExecutorService workers = Executors.newCachedThreadPool(Workbench::worker);
  private final Guard guard = new Guard();
  private final Runs runs = new Runs();
  private final Store store;

  private Workbench(Settings settings) {
    store = new Store(settings.data());
    server = new Server();
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    http.setRequestHeaderSize(MOST_HEADER_BYTES);
    connector = new ServerConnector(server, 1, 1, new HttpConnectionFactory(http));
    connector.setHost(HOST);
    connector.setPort(settings.port());
    server.addConnector(connector);
    Commands commands = new Commands(settings, workers, runs);
    server.setHandler(new Routes(guard, settings, commands, runs, store));
  }

  /**
   * Starts to listen.
   *
   * @throws Failure if the port is taken
   */
  public static Workbench start(Settings settings) {
    // Jetty logs through SLF4J, which would otherwise complain that it has nowhere to log to.
    System.getProperties()
        .putIfAbsent("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
    System.getProperties().putIfAbsent("slf4j.internal.verbosity", "WARN");
    Workbench workbench = new Workbench(settings);
    try {
      workbench.connector.open();
    } catch (IOException taken) {
      String fault = "Port " + settings.port() + " is in use, or not allowed. Give another as ";
      throw Failure.badInput(fault, Remedy.of("port"), ", or 0 for any that is free.");
    }
    LifeCycle.start(workbench.server);
    return workbench;
  }

  private static Thread worker(Runnable work) {
    Thread thread = new Thread(work, "modeplan-request");
    thread.setDaemon(true);
    return thread;
  }

  /** The page, with the token that lets it in. */
  public URI address() {
    return URI.create("http://" + HOST + ":" + connector.getLocalPort() + "/?token=" + token());
  }

  /** What programs send as {@code Authorization: Bearer TOKEN}. */
  public String token() {
    return guard.token();
  }

  /** Keeps a copy of a file as a project, unless the same is there, and gives the page for it. */
  public URI add(Path file) {
    String id = store.adopt(String.valueOf(file.getFileName()), Preview.bytesOf(file));
    return URI.create(address() + "#" + id);
  }

  /** Ends every solve, and stops listening. */
  @Override
  public void close() {
    runs.cancelAll();
    LifeCycle.stop(server);
    workers.shutdownNow();
  }
}
