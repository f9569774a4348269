package org.planaria.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.planaria.internal.conll.Json;
import org.planaria.models.ReadyModel;

/** Runs {@code serve} as a process of its own. The module server tests the protocol. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ServeCommandTest {
  private static final String FORM = "application/x-www-form-urlencoded";
  private static final Path MODELS = Path.of("src/test/resources/models");
  private static final String TEXT = "The café didn't open.  We left \"early\".\n\nIt rained\n";

  @TempDir Path folder;
  private final HttpClient client = HttpClient.newHttpClient();
  private Process process;
  private URI address;

  private void serve(String... options) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(Main.class.getName(), "serve", "--port", "0"));
    command.addAll(List.of(options));
    process = new ProcessBuilder(command).redirectError(folder.resolve("log").toFile()).start();
    String line = process.inputReader(UTF_8).readLine();
    assertThat(line)
        .as(Files.readString(folder.resolve("log")))
        .matches("Serving .* at http://127\\.0\\.0\\.1:\\d+/");
    address = URI.create(line.substring(line.indexOf("http:")));
  }

  @AfterEach
  void stop() throws InterruptedException {
    if (process != null) {
      process.destroyForcibly().waitFor();
    }
  }

  private String post(String path, String parameters, String data) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(address.resolve(path))
            .header("Content-Type", FORM)
            .POST(BodyPublishers.ofString(parameters + "&data=" + URLEncoder.encode(data, UTF_8)))
            .build();
    return client.send(request, BodyHandlers.ofString()).body();
  }

  private void assertSame(String parameters, String data, Object... command) throws Exception {
    Run run = Run.withInput(data, command);
    assertThat(run.out()).as(run.err()).isNotEmpty();
    assertThat(post("process", parameters, data).replace("<", "\\u003c"))
        .contains("\"result\":" + Json.quote(run.out()) + ",");
  }

  @Test
  void servesEveryReadyModelWithTheCommandLinesAnnotation() throws Exception {
    serve();
    assertThat(post("models", "", "")).contains("\"default_model\":\"en\"");
    for (ReadyModel model : ReadyModel.all()) {
      assertSame(
          "tokenizer&tagger&parser&model=" + model.name(), TEXT, "parse", "-m", model.name());
    }
    String treebank = Files.readString(Run.DEV);
    assertSame("tagger&parser", treebank, "parse", "--retag");
    assertSame("parser", treebank, "parse");
    assertSame(
        "tokenizer=ranges&parser&output=table",
        TEXT,
        "parse",
        "--offsets",
        "--output-format",
        "table");
  }

  @Test
  void servesFilesOfEveryKindByTheirNames() throws Exception {
    List<String> options = new ArrayList<>();
    for (String file : List.of("v1/voting", "v1/exact", "v1/graph", "v2/beam", "v2/tagger")) {
      options.addAll(List.of("-m", MODELS.resolve(file + ".plm").toString()));
    }
    serve(options.toArray(String[]::new));
    String input = Files.readString(MODELS.resolve("input.conllu"));
    assertSame("parser", input, "parse", "-m", options.get(1));
    for (String model : List.of("voting", "exact")) {
      assertThat(post("trees", "parser&model=" + model, input))
          .contains("data-ends", "no derivation to show")
          .doesNotContain("Step through");
    }
    for (String model : List.of("graph", "beam")) {
      assertThat(post("trees", "parser&model=" + model, input))
          .contains("Step through", "\"notes\":[]");
    }
    assertThat(post("trees", "tagger&model=tagger", input)).contains("only tags words");
    assertThat(post("process", "tokenizer", TEXT))
        .isEqualTo("the model 'voting' has no tokenizer\n");
    assertThat(post("process", "parser&input=horizontal", TEXT))
        .isEqualTo("the input has no tags, and this model has no tagger\n");
    assertThat(post("process", "model=" + options.get(1), input)).startsWith("there is no model");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void sigtermFinishesTheRequestInHandAndNoTextIsLogged() throws Exception {
    serve("-m", "en", "--verbose");
    assertThat(post("process?secret=secret", "", "secret")).contains("secret");
    String body = "tokenizer&parser&data=A+secret.";
    String head =
        "POST /process HTTP/1.1\r\nHost: x\r\nExpect: 100-continue\r\nContent-Type: %s\r\nContent-Length: %d\r\n\r\n";
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      socket.getOutputStream().write(head.formatted(FORM, body.length()).getBytes(UTF_8));
      assertThat(socket.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 100");
      process.destroy();
      while (!Files.readString(folder.resolve("log")).contains("stopping")) {
        Thread.sleep(10);
      }
      socket.getOutputStream().write(body.getBytes(UTF_8));
      assertThat(socket.getInputStream().readAllBytes())
          .asString()
          .contains("200 OK", "# text = A secret.")
          .endsWith("}\n");
    }
    assertThat(process.waitFor()).isZero();
    assertThat(folder.resolve("log"))
        .content()
        .contains("400 /process", "200 /process")
        .doesNotContain("secret");
  }

  @Test
  void saysWhyItCannotStart() throws IOException {
    String model = MODELS.resolve("v2/beam.plm").toString();
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Run run = Run.of("serve", "-m", model, "--port", taken.getLocalPort());
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err())
          .startsWith("planaria: cannot listen on 127.0.0.1:" + taken.getLocalPort())
          .hasLineCount(1);
    }
    assertThat(Run.of("serve", "-m", model, "-m", model).err())
        .contains("two models have the name 'beam'");
    assertThat(Run.of("serve", "--allow-origin", "example.org/page").status()).isEqualTo(2);
  }
}
