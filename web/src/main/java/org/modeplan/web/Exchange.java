package org.modeplan.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Fields;

/** One request and its response. Its methods block, and belong to the request's own thread. */
final class Exchange implements AutoCloseable {
  static final String JSON = "application/json";

  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self';"
          + " img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private final Request request;
  private final Response response;
  private final InputStream content;
  private final int mostBytes;
  private final Semaphore room;
  private int roomHeld;

  /**
   * Sets the headers that every response has.
   *
   * @param room the bytes that the bodies of all requests may take together
   */
  Exchange(Request request, Response response, int mostBytes, Semaphore room) {
    this.request = request;
    this.response = response;
    this.mostBytes = mostBytes;
    this.room = room;
    content = Content.Source.asInputStream(request);
    headers()
        .put("Content-Security-Policy", POLICY)
        .put("X-Content-Type-Options", "nosniff")
        .put("Referrer-Policy", "no-referrer")
        .put(HttpHeader.CACHE_CONTROL, "no-store");
  }

  HttpFields.Mutable headers() {
    return response.getHeaders();
  }

  String method() {
    return request.getMethod();
  }

  String contentType() {
    return Optional.ofNullable(request.getHeaders().get(HttpHeader.CONTENT_TYPE)).orElse("");
  }

  Fields query() {
    try {
      return Request.extractQueryParameters(request);
    } catch (RuntimeException malformed) {
      throw new Refusal(
          HttpStatus.BAD_REQUEST_400, "The query cannot be read. Percent-encode it as UTF-8.");
    }
  }

  /** A parameter of the query, or empty text. */
  String parameter(String name) {
    return Optional.ofNullable(query().getValue(name)).orElse("");
  }

  byte[] body() throws IOException {
    long length = request.getLength();
    if (length > mostBytes) {
      throw tooLarge();
    }
    int reserved = length < 0 ? mostBytes : (int) length;
    if (!room.tryAcquire(reserved)) {
      throw Lane.full();
    }
    roomHeld = reserved;
    byte[] bytes = content.readNBytes(mostBytes + 1);
    if (bytes.length > mostBytes) {
      throw tooLarge();
    }
    roomHeld = bytes.length;
    room.release(reserved - roomHeld);
    return bytes;
  }

  private Refusal tooLarge() {
    return new Refusal(
        HttpStatus.PAYLOAD_TOO_LARGE_413,
        "The request is past the limit of %s. Send a smaller file, or use the command line."
            .formatted(
                mostBytes < 1 << 20 ? (mostBytes >> 10) + " KB" : (mostBytes >> 20) + " MB"));
  }

  /** Most clients send all of a body before they listen, and would never hear a refusal. */
  void skipBody() throws IOException {
    if (!request.getHeaders().contains(HttpHeader.EXPECT)) {
      byte[] skipped = new byte[1 << 16];
      long left = 4L * mostBytes;
      for (int read = 0; read >= 0 && left > 0; read = content.read(skipped)) {
        left -= read;
      }
    }
  }

  /**
   * Whether the client has hung up. Jetty does not read from a connection while its request is
   * handled, so it would notice only on writing. Ask only once the body has been read.
   */
  boolean isDropped() {
    try {
      int read =
          request
              .getConnectionMetaData()
              .getConnection()
              .getEndPoint()
              .fill(BufferUtil.allocate(1));
      if (read > 0 && !response.isCommitted()) {
        // That was the start of a request sent ahead, which the client must now send again.
        headers().put(HttpHeader.CONNECTION, "close");
      }
      return read < 0;
    } catch (IOException reset) {
      return true;
    }
  }

  void sendJson(int status, String json) throws IOException {
    send(status, JSON, json.getBytes(UTF_8));
  }

  void send(int status, String type, byte[] bytes) throws IOException {
    response.setStatus(status);
    headers().put(HttpHeader.CONTENT_TYPE, type);
    Content.Sink.write(response, true, ByteBuffer.wrap(bytes));
  }

  /** Whether events have been sent, so that the status cannot change any more. */
  boolean isStreaming() {
    return response.isCommitted();
  }

  /** Sends a server-sent event, whose data is one line of JSON. */
  void sendEvent(String name, String json) throws IOException {
    if (!isStreaming()) {
      headers().put(HttpHeader.CONTENT_TYPE, "text/event-stream");
    }
    String event = "event: " + name + "\ndata: " + json.strip() + "\n\n";
    Content.Sink.write(response, false, ByteBuffer.wrap(event.getBytes(UTF_8)));
  }

  @Override
  public void close() {
    room.release(roomHeld);
  }
}
