package org.modeplan.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;

/** Keeps out other users of the machine, by a token, and other sites' pages, by their names. */
final class Guard {
  private static final int TOKEN_BYTES = 24;
  private static final String SCHEME = "Bearer ";

  private final String token = randomHex(TOKEN_BYTES);

  static String randomHex(int bytes) {
    byte[] random = new byte[bytes];
    new SecureRandom().nextBytes(random);
    return HexFormat.of().formatHex(random);
  }

  String token() {
    return token;
  }

  /** A site whose name is made to point at this machine still sends that name as the host. */
  void requireOwnSite(Request request) {
    int port = Request.getLocalPort(request);
    String suffix = port == 80 ? "" : ":" + port;
    List<String> own = List.of(Workbench.HOST + suffix, "localhost" + suffix);
    String host =
        String.valueOf(request.getHeaders().get(HttpHeader.HOST)).toLowerCase(Locale.ROOT);
    String origin = request.getHeaders().get(HttpHeader.ORIGIN);
    if (!own.contains(host) || (origin != null && !origin.equalsIgnoreCase("http://" + host))) {
      throw new Refusal(
          HttpStatus.FORBIDDEN_403,
          "This server answers only its own page, and programs that call http://"
              + own.get(0)
              + ".");
    }
  }

  void requireToken(Request request) {
    String given = String.valueOf(request.getHeaders().get(HttpHeader.AUTHORIZATION));
    if (!given.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
        || !MessageDigest.isEqual(
            given.substring(SCHEME.length()).getBytes(UTF_8), token.getBytes(UTF_8))) {
      throw new Refusal(
          HttpStatus.UNAUTHORIZED_401,
          "Send the header \"Authorization: Bearer TOKEN\", with the token that the server printed when it started.");
    }
  }
}
