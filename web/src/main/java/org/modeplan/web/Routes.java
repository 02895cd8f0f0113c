package org.modeplan.web;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.modeplan.model.Note;

/** Says what answers each path, and turns whatever is thrown into a response. */
final class Routes extends Handler.Abstract {
  private interface Action {
    /** Answers. {@code name} is what the path's one variable part holds. */
    void run(Exchange exchange, String name) throws IOException;
  }

  private record Route(String method, Pattern path, Action action) {}

  /** So many of the largest bodies may be in memory at once. */
  private static final int LARGEST_BODIES = 2;

  private final Guard guard;
  private final int mostBytes;
  private final Semaphore room;
  private final Commands commands;
  private final List<Route> routes;

  Routes(Guard guard, Workbench.Settings settings, Commands commands, Runs runs, Store store) {
    this.guard = guard;
    this.commands = commands;
    mostBytes = settings.mostBytes();
    room = new Semaphore(LARGEST_BODIES * mostBytes);
    ProjectRoutes projects = new ProjectRoutes(store);
    String searches = "(" + String.join("|", Command.searches()) + ")";
    routes =
        List.of(
            route("POST", "/api/(read)", commands::answer),
            route("POST", "/api/" + searches, commands::answer),
            route("POST", "/api/live/" + searches, commands::stream),
            route("POST", "/api/live/([^/]+)/stop", runs::stop),
            route("GET", "/api/live/([^/]+)/draft", commands::draft),
            route("GET", "/api/live/([^/]+)/export", commands::export),
            route("GET", "/api/(projects)", projects::list),
            route("POST", "/api/(projects)", projects::create),
            route("GET", "/api/projects/([^/]+)", projects::get),
            route("PUT", "/api/projects/([^/]+)", projects::update),
            route("DELETE", "/api/projects/([^/]+)", projects::delete),
            route("GET", "/api/projects/([^/]+)/file", projects::file),
            route("GET", "/api/(examples)", Bundled::examples),
            route("GET", "/api/examples/([^/]+)", Bundled::example),
            route("GET", "/api/(openapi\\.json)", Bundled::openApi),
            route("GET", "/report/([^/]+)", Bundled::reportFile),
            route("GET", "/([^/]*)", Bundled::pageFile));
  }

  private static Route route(String method, String path, Action action) {
    return new Route(method, Pattern.compile(path), action);
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    // A solve may be silent for as long as its time limit.
    request.addIdleTimeoutListener(timeout -> false);
    try (Exchange exchange = new Exchange(request, response, mostBytes, room)) {
      try {
        guard.requireOwnSite(request);
        String path = Request.getPathInContext(request);
        if (path.startsWith("/api/")) {
          guard.requireToken(request);
        }
        dispatch(exchange, path);
      } catch (RuntimeException | Error fault) {
        tell(exchange, commands.explain(fault));
      }
    } catch (IOException clientIsGone) {
      callback.failed(clientIsGone);
      return true;
    }
    callback.succeeded();
    return true;
  }

  private void dispatch(Exchange exchange, String path) throws IOException {
    List<Route> known = routes.stream().filter(it -> it.path.matcher(path).matches()).toList();
    if (known.isEmpty()) {
      throw notFound(path);
    }
    Optional<Route> route =
        known.stream().filter(it -> it.method.equals(exchange.method())).findAny();
    if (route.isEmpty()) {
      String methods = String.join(", ", known.stream().map(Route::method).toList());
      exchange.headers().put(HttpHeader.ALLOW, methods);
      throw new Refusal(HttpStatus.METHOD_NOT_ALLOWED_405, "This path takes " + methods + ".");
    }
    Matcher parts = route.get().path.matcher(path);
    route.get().action.run(exchange, parts.matches() ? parts.group(1) : "");
  }

  static Refusal notFound(String what) {
    return new Refusal(
        HttpStatus.NOT_FOUND_404,
        "There is no " + Note.quote(what) + " here. /api/openapi.json lists the routes.");
  }

  private static void tell(Exchange exchange, Fault fault) throws IOException {
    if (exchange.isStreaming()) {
      exchange.sendEvent("error", fault.json());
      return;
    }
    exchange.skipBody();
    if (fault.status() == HttpStatus.UNAUTHORIZED_401) {
      exchange.headers().put(HttpHeader.WWW_AUTHENTICATE, "Bearer");
    } else if (fault.status() == HttpStatus.TOO_MANY_REQUESTS_429) {
      exchange.headers().put(HttpHeader.RETRY_AFTER, "1");
    }
    exchange.sendJson(fault.status(), fault.json());
  }
}
