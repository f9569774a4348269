package org.planaria.internal.server.http;

import org.eclipse.jetty.http.HttpStatus;

/** Why a request gets a status and a line of text in place of its answer. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int QUOTED_CHARACTERS = 60;

  private final int status;

  Refusal(int status, String message) {
    // An overloaded server makes many of these, and nobody reads their stack traces.
    super(message, null, false, false);
    this.status = status;
  }

  /** The request itself is at fault. The message reaches the client, and never the log. */
  public static Refusal badRequest(String message) {
    return new Refusal(HttpStatus.BAD_REQUEST_400, message);
  }

  /** Quotes the start of something that a client has sent, on one line. */
  public static String quote(String sent) {
    StringBuilder shown = new StringBuilder("'");
    sent.codePoints()
        .limit(QUOTED_CHARACTERS)
        .forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    return shown + (shown.length() <= sent.length() ? "...'" : "'");
  }

  static Refusal tooLarge(String what) {
    return new Refusal(HttpStatus.PAYLOAD_TOO_LARGE_413, what + "; send the text in smaller parts");
  }

  static Refusal busy() {
    return new Refusal(HttpStatus.SERVICE_UNAVAILABLE_503, "the server is busy; try again shortly");
  }

  int status() {
    return status;
  }
}
