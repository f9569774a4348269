package org.planaria.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URLEncoder;

/** A bare HTTP client. It shares the cores with the server, so it does as little as it can. */
final class ServerConnection implements AutoCloseable {
  private static final String LENGTH = "Content-Length: ";
  private static final int PATIENCE_MILLIS = 180_000;

  private final Socket socket;
  private final InputStream in;

  ServerConnection(int port) throws IOException {
    socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setTcpNoDelay(true);
    socket.setSoTimeout(PATIENCE_MILLIS);
    in = new BufferedInputStream(socket.getInputStream(), 1 << 16);
  }

  /** The whole request for a text's parse. */
  static byte[] request(String text) {
    String form = "tokenizer&tagger&parser&data=" + URLEncoder.encode(text, UTF_8);
    return ("POST /process HTTP/1.1\r\nHost: localhost\r\n"
            + "Content-Type: application/x-www-form-urlencoded\r\n"
            + (LENGTH + form.length() + "\r\n\r\n")
            + form)
        .getBytes(UTF_8);
  }

  /** Sends a request, reads all of its answer, and returns the status. */
  int send(byte[] request) throws IOException {
    socket.getOutputStream().write(request);
    int status = Integer.parseInt(line().split(" ", -1)[1]);
    long length = 0;
    for (String header = line(); !header.isEmpty(); header = line()) {
      if (header.startsWith(LENGTH)) {
        length = Long.parseLong(header.substring(LENGTH.length()));
      }
    }
    // A socket skips by reading, and this throws if the answer is cut off.
    in.skipNBytes(length);
    return status;
  }

  /** Sends a request that must succeed. */
  void parse(byte[] request) throws IOException {
    int status = send(request);
    if (status != 200) {
      throw new IOException("the server answered with status " + status);
    }
  }

  private String line() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        throw new EOFException("the server closed the connection");
      }
      line.append((char) next);
    }
    return line.toString().strip();
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
