package org.planaria.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;

/** {@code planaria serve} with the default model, on a free port of the loopback address. */
final class ServerProcess implements AutoCloseable {
  private final Process process;
  private final int port;

  /** Returns once the server listens. */
  ServerProcess(Planaria planaria, int threads) throws IOException {
    process = planaria.job("serve", "-q", "-m", "en", "--port", 0, "--threads", threads).start();
    String line = process.inputReader(UTF_8).readLine();
    if (line == null) {
      throw new IOException("the server did not start");
    }
    port = URI.create(line.substring(line.indexOf("http:"))).getPort();
  }

  ServerConnection connect() throws IOException {
    return new ServerConnection(port);
  }

  /** The most memory that the process has held so far, as Linux reports it. */
  String peakMemory() throws IOException {
    Path status = Path.of("/proc/" + process.pid() + "/status");
    if (Files.exists(status)) {
      for (String line : Files.readAllLines(status)) {
        if (line.startsWith("VmHWM:")) {
          return Long.parseLong(line.replaceAll("\\D", "")) / 1024 + " MB";
        }
      }
    }
    return "unknown";
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
