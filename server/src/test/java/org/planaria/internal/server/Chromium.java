package org.planaria.internal.server;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.planaria.internal.conll.Json;

/** A tab of headless Chromium, driven through the DevTools protocol, so that keys are real ones. */
final class Chromium implements AutoCloseable {
  /** The environment variable that names the browser. */
  static final String VARIABLE = "PLANARIA_CHROMIUM";

  private static final int PATIENCE_SECONDS = 120;
  private static final Map<String, Integer> KEY_CODES =
      Map.of("Tab", 9, "Enter", 13, "ArrowLeft", 37, "ArrowRight", 39, "ArrowDown", 40);

  /** Every URL that the tab has asked for. */
  final List<String> requested = new CopyOnWriteArrayList<>();

  /** Uncaught exceptions, and what the page's security policy has blocked. */
  final List<String> problems = new CopyOnWriteArrayList<>();

  private final Map<String, CompletableFuture<JsonValue>> replies = new ConcurrentHashMap<>();
  private final Process process;
  private WebSocket socket;
  private String session;
  private int calls;

  /** Starts the browser, with its profile and downloads in a folder. */
  Chromium(Path folder) throws Exception {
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
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--remote-debugging-port=0",
                "--user-data-dir=" + folder.resolve("profile")));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium's sandbox refuses to start as root.
      command.add("--no-sandbox");
    }
    command.add("about:blank");
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("TMPDIR", folder.toString());
    process =
        builder
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("browser.log").toFile())
            .start();
    try {
      attach(folder);
    } catch (Exception | AssertionError e) {
      close();
      throw e;
    }
  }

  private void attach(Path folder) throws Exception {
    Path portFile = folder.resolve("profile/DevToolsActivePort");
    await(
        "the browser's port",
        () -> Files.exists(portFile) && Files.readAllLines(portFile).size() == 2);
    URI address = URI.create("ws://127.0.0.1:" + String.join("", Files.readAllLines(portFile)));
    socket =
        HttpClient.newHttpClient().newWebSocketBuilder().buildAsync(address, new Inbox()).get();
    call("Browser.setDownloadBehavior", "'behavior':'allow','downloadPath':%s", folder.toString());
    String tab = call("Target.createTarget", "'url':'about:blank'").get("targetId").text();
    session =
        call("Target.attachToTarget", "'targetId':%s,'flatten':true", tab).get("sessionId").text();
    for (String domain : List.of("Network", "Runtime", "Log")) {
      call(domain + ".enable", "");
    }
  }

  /** Calls a method. Its parameters are JSON with single quotes, and %s for each string. */
  JsonValue call(String method, String parameters, String... strings) throws Exception {
    Object[] quoted = Arrays.stream(strings).map(Json::quote).toArray();
    Json message = new Json().beginObject().name("id").value(++calls).name("method").value(method);
    message.name("params").raw("{" + parameters.replace('\'', '"').formatted(quoted) + "}");
    if (session != null) {
      message.name("sessionId").value(session);
    }
    CompletableFuture<JsonValue> pending = new CompletableFuture<>();
    replies.put("" + calls, pending);
    socket.sendText(message.endObject().toString(), true).get();
    JsonValue reply = pending.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    if (reply.get("error").value() != null
        || reply.get("result").get("exceptionDetails").value() != null) {
      throw new AssertionError(message + " gave " + reply);
    }
    return reply.get("result");
  }

  /** Returns the value of a JavaScript expression, as text. */
  String evaluate(String expression) throws Exception {
    return call("Runtime.evaluate", "'expression':%s", "String(" + expression + ")")
        .get("result")
        .get("value")
        .text();
  }

  /** Returns the texts of the elements that a selector finds, with spaces between them. */
  String texts(String selector) throws Exception {
    return evaluate(
        "[...document.querySelectorAll('" + selector + "')].map((e) => e.textContent).join(' ')");
  }

  void type(String text) throws Exception {
    call("Input.insertText", "'text':%s", text);
  }

  /** Presses a key such as {@code Tab} or {@code Control+Enter}. */
  void press(String keys) throws Exception {
    String key = keys.replace("Control+", "");
    String event =
        "'type':%s,'key':%s,'text':%s,'windowsVirtualKeyCode':"
            + KEY_CODES.get(key)
            + ",'modifiers':"
            + (key.equals(keys) ? 0 : 2);
    call("Input.dispatchKeyEvent", event, "keyDown", key, keys.equals("Enter") ? "\r" : "");
    call("Input.dispatchKeyEvent", event, "keyUp", key, "");
  }

  /** Presses Tab until an element has the focus. */
  void tabTo(String selector) throws Exception {
    for (int i = 0; i < 40; i++) {
      if (evaluate("document.activeElement.matches('" + selector + "')").equals("true")) {
        return;
      }
      press("Tab");
    }
    throw new AssertionError("the keyboard does not reach " + selector);
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.call()) {
      if (System.nanoTime() - end > 0) {
        throw new AssertionError("waited in vain for " + what);
      }
      Thread.sleep(20);
    }
  }

  @Override
  public void close() {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  private final class Inbox implements WebSocket.Listener {
    private final StringBuilder text = new StringBuilder();

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
      text.append(part);
      if (last) {
        take(JsonValue.parse(text.toString()));
        text.setLength(0);
      }
      from.request(1);
      return null;
    }

    private void take(JsonValue message) {
      JsonValue details = message.get("params");
      String method = String.valueOf(message.get("method").text());
      if (message.get("id").value() != null) {
        replies.remove(message.get("id").text()).complete(message);
      } else if (method.equals("Network.requestWillBeSent")) {
        requested.add(details.get("request").get("url").text());
      } else if (method.equals("Runtime.exceptionThrown")
          || "security".equals(details.get("entry").get("source").text())) {
        problems.add(details.toString());
      }
    }
  }
}
