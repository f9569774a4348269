package org.planaria.internal.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.planaria.internal.server.udpipe.ServedModel;
import org.planaria.models.ReadyModel;

class TreesRouteTest {
  private static TestServer server;

  @BeforeAll
  static void start() throws IOException {
    server = TestServer.of(ServedModel.load(ReadyModel.named("en").orElseThrow()));
  }

  @AfterAll
  static void stop() throws IOException {
    server.close();
  }

  private static JsonValue trees(String system, String lines) {
    return JsonValue.parse(
        server.post("trees", "input=horizontal&parser&system=" + system, lines).body());
  }

  @Test
  void everyListedSystemDerivesATreeAndNoOtherIsLoaded() {
    for (String system : TreesRoute.SYSTEMS) {
      assertThat(trees(system, "Dogs bark .").get("html").text()).contains("class=\"steps\"");
    }
    assertThat(server.post("trees", "tokenizer&parser&system=pom.xml", "Go").body())
        .startsWith("unknown system 'pom.xml'");
  }

  @Test
  void drawsOnlyTheStartOfALongTextAndSaysSo() {
    JsonValue answer = trees("hybrid", ("dog ".repeat(1000) + "\n").repeat(4));
    assertThat(answer.get("words").text()).isEqualTo("4000");
    assertThat(answer.get("conllu").text()).contains("# sent_id = 4");
    assertThat(answer.get("html").text())
        .contains("id=\"s3\"")
        .doesNotContain("id=\"s4\"", "class=\"steps\"");
    assertThat(String.join(" ", answer.get("notes").texts()))
        .contains("without its derivation", "stops after sentence 3");
  }
}
