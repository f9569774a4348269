package org.planaria.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Opens a page in headless Chromium, inside a frame from which a script can use and inspect it. */
final class Browser {
  /** The environment variable that names the browser. */
  static final String VARIABLE = "PLANARIA_CHROMIUM";

  private static final String HARNESS =
      """
      <!DOCTYPE html><meta charset="utf-8">
      <script>
      function inspect(window, document) {
        const seen = [];
        const see = (value) => seen.push(String(value));
        const all = (selector, root = document) => [...root.querySelectorAll(selector)];
        const texts = (selector) => all(selector).map((node) => node.textContent).join(" ");
        const one = (selector) => document.querySelector(selector);
        const box = (node) => node.getBoundingClientRect();
        window.onerror = (message) => see("page error: " + message);
        try { %s } catch (error) { see(error); }
        top.document.title = "seen:" + encodeURIComponent(seen.join("\\n"));
      }
      </script>
      <iframe width="1200" height="800" src="%s"
        onload="inspect(this.contentWindow, this.contentDocument)"></iframe>
      """;

  private Browser() {}

  /** Runs a script against the page, and returns whatever it passed to {@code see}. */
  static List<String> inspect(Path page, String script) throws IOException, InterruptedException {
    Path harness = page.resolveSibling("harness.html");
    Path dump = page.resolveSibling("dump.html");
    Path log = page.resolveSibling("browser.log");
    Files.writeString(harness, HARNESS.formatted(script, page.getFileName()));
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getenv(VARIABLE),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--allow-file-access-from-files",
                "--user-data-dir=" + page.resolveSibling("profile"),
                "--dump-dom"));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium's sandbox refuses to start as root.
      command.add("--no-sandbox");
    }
    command.add(harness.toUri().toString());
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(dump.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertThat(browser.waitFor(3, TimeUnit.MINUTES)).as("the browser ends").isTrue();
    } finally {
      browser.descendants().forEach(ProcessHandle::destroyForcibly);
      browser.destroyForcibly();
    }
    Matcher seen = Pattern.compile("<title>seen:(.*?)</title>").matcher(Files.readString(dump));
    assertThat(seen.find()).as("the script ran: %s", Files.readString(log)).isTrue();
    return URLDecoder.decode(seen.group(1), UTF_8).lines().toList();
  }
}
