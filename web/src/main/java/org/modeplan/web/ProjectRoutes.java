package org.modeplan.web;

import java.io.IOException;
import java.util.Map;
import org.eclipse.jetty.http.HttpStatus;
import org.modeplan.app.Failure;

/** The routes to the projects that are kept. */
record ProjectRoutes(Store store) {
  void list(Exchange exchange, String unused) throws IOException {
    exchange.sendJson(HttpStatus.OK_200, Json.list(store.list()));
  }

  void create(Exchange exchange, String unused) throws IOException {
    String name = Upload.label(exchange.parameter(Command.NAME), "project");
    exchange.sendJson(HttpStatus.OK_200, store.create(name, exchange.body()).json());
  }

  void get(Exchange exchange, String id) throws IOException {
    exchange.sendJson(HttpStatus.OK_200, store.get(id).json());
  }

  void update(Exchange exchange, String id) throws IOException {
    Map<String, String> fields = Kept.fields(exchange.body());
    String revision = fields.getOrDefault("revision", "");
    String state = fields.get("state");
    if (!revision.matches("\\d{1,18}") || state == null) {
      throw Failure.badInput("Send a JSON object with the latest \"revision\", and the \"state\".");
    }
    Kept updated = store.update(id, Long.parseLong(revision), state);
    exchange.sendJson(HttpStatus.OK_200, updated.summary());
  }

  void delete(Exchange exchange, String id) throws IOException {
    store.delete(id);
    exchange.sendJson(HttpStatus.OK_200, Json.object(json -> json.writeStringProperty("id", id)));
  }

  void file(Exchange exchange, String id) throws IOException {
    exchange.send(HttpStatus.OK_200, Bundled.BYTES, store.original(id));
  }
}
