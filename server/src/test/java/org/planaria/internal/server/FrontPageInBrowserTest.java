package org.planaria.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.planaria.core.Sentence;
import org.planaria.core.SentenceReader;
import org.planaria.internal.server.udpipe.ServedModel;
import org.planaria.models.Annotator;
import org.planaria.models.ReadyModel;
import org.planaria.train.TrainOptions;
import org.planaria.train.Trainer;
import org.w3c.dom.Document;

@EnabledIfEnvironmentVariable(named = Chromium.VARIABLE, matches = ".+")
class FrontPageInBrowserTest {
  private static final String CROSSING =
      """
      1\tA\t_\tDET\t_\t_\t2\tdet\t_\t_
      2\thearing\t_\tNOUN\t_\t_\t3\tnsubj\t_\t_
      3\tstarts\t_\tVERB\t_\t_\t0\troot\t_\t_
      4\ton\t_\tADP\t_\t_\t5\tcase\t_\t_
      5\ttaxes\t_\tPROPN\t_\t_\t2\tnmod\t_\t_
      6\ttoday\t_\tADV\t_\t_\t3\tobl\t_\t_
      """;

  private static final String MARKUP =
      "<img src=x onerror=alert(1)> </script><script>alert(2)</script> \"><svg/onload=alert(3)> &amp; ]]>";

  @TempDir static Path folder;
  private static TestServer server;
  private static Chromium tab;

  @BeforeAll
  static void start() throws Exception {
    TrainOptions options = TrainOptions.defaults().withThreads(1).withEpochs(5);
    server =
        TestServer.of(
            ServedModel.load(ReadyModel.named("en").orElseThrow()),
            memorising("planes", options.withSystem("2-planar")),
            memorising("</script><i>", options.withDecoder("mst")));
    tab = new Chromium(folder);
  }

  /** A model that knows one sentence by heart, so that the test knows its parse. */
  private static ServedModel memorising(String name, TrainOptions options) throws IOException {
    Path file = Files.writeString(folder.resolve("crossing.conllu"), CROSSING);
    List<Sentence> treebank = Collections.nCopies(20, SentenceReader.readAll(file).get(0));
    return new ServedModel(
        name, "", List.of(), Annotator.of(new Trainer(options).train(treebank, List.of())));
  }

  @AfterAll
  static void stop() throws IOException {
    try (TestServer unused = server) {
      tab.close();
    }
  }

  @BeforeEach
  void open() throws Exception {
    resize(1200);
    tab.evaluate("window.stale = true");
    tab.call("Page.navigate", "'url':%s", server.address.toString());
    Chromium.await(
        "the example",
        () -> tab.evaluate("!window.stale && !!document.querySelector('.tree')").equals("true"));
  }

  @AfterEach
  void nothingFailedOrCameFromElsewhere() {
    assertThat(tab.problems).isEmpty();
    assertThat(tab.requested)
        .isNotEmpty()
        .allMatch(url -> url.replaceFirst("^blob:", "").startsWith(server.address.toString()));
  }

  private static void resize(int width) throws Exception {
    tab.call(
        "Emulation.setDeviceMetricsOverride",
        "'width':" + width + ",'height':800,'deviceScaleFactor':1,'mobile':false");
  }

  private static void parse(String text) throws Exception {
    tab.tabTo("#text");
    tab.evaluate("document.activeElement.select()");
    tab.type(text);
    tab.press("Control+Enter");
    settle();
  }

  private static void choose(String menu, int stepsDown) throws Exception {
    tab.tabTo(menu);
    for (int i = 0; i < stepsDown; i++) {
      tab.press("ArrowDown");
    }
    settle();
  }

  private static void settle() throws Exception {
    Chromium.await(
        "the answer",
        () -> tab.evaluate("document.querySelector('#trees').ariaBusy").equals("false"));
  }

  private static void activate(String selector) throws Exception {
    tab.tabTo(selector);
    tab.press("Enter");
  }

  private static Path download(String link, String name) throws Exception {
    Path file = folder.resolve(name);
    activate(link);
    Chromium.await(name, () -> Files.exists(file) && Files.size(file) > 0);
    return file;
  }

  @Test
  void drawsWhatIsTyped() throws Exception {
    parse("Dogs bark. Cats don't.");
    assertThat(tab.texts("#summary")).isEqualTo("2 sentences, 7 words");
    assertThat(tab.texts("#s2 .form")).isEqualTo("Cats do n't .");
    assertThat(tab.evaluate("document.querySelectorAll('.arc:not(.lifted)').length"))
        .isEqualTo("7");
  }

  @Test
  void stepsThroughStacksAndPlanesByKeyboard() throws Exception {
    choose("#model", 1);
    parse(CROSSING);
    activate(".derive");
    assertThat(tab.texts(".buffer bdi")).isEqualTo("A hearing starts on taxes today");
    tab.press("ArrowRight");
    tab.press("ArrowRight");
    assertThat(tab.texts(".stack bdi")).isEqualTo("A A");
    assertThat(tab.texts(".plane i")).isEqualTo("hearing → A");
    tab.press("ArrowLeft");
    assertThat(tab.texts(".plane i")).isEmpty();
    activate(".last");
    List<String> planes =
        List.of(tab.texts(".plane[data-plane=\"1\"] i"), tab.texts(".plane[data-plane=\"2\"] i"));
    assertThat(planes)
        .filteredOn(plane -> plane.contains("hearing → taxes"))
        .singleElement()
        .asString()
        .doesNotContain("today");
    assertThat(planes).anyMatch(plane -> plane.contains("starts → today"));
  }

  @Test
  void aModelWithoutDerivationsSaysSoAndAnOracleCanStandIn() throws Exception {
    choose("#model", 2);
    parse(CROSSING);
    assertThat(tab.texts("#model :checked")).isEqualTo("</script><i>");
    assertThat(tab.texts(".label")).isEqualTo("det nsubj root case nmod obl");
    assertThat(tab.texts("#notes")).contains("no derivation to show");
    assertThat(tab.texts(".derive")).isEmpty();
    choose("#system", 1);
    activate(".derive");
    assertThat(tab.texts(".row b")).isEqualTo("Stack 1, active Stack 2 Buffer Plane 1 Plane 2");
    assertThat(tab.texts("#notes")).isEmpty();
  }

  @Test
  void markupStaysTextOnThePageAndInBothDownloads() throws Exception {
    choose("#input", 2);
    choose("#system", 1);
    parse(MARKUP);
    activate(".derive");
    assertThat(List.of(tab.texts(".text"), tab.texts(".form"), tab.texts(".buffer bdi")))
        .containsOnly(MARKUP);
    assertThat(
            tab.evaluate(
                "document.querySelectorAll('main img, main script:not(.steps), [onload]').length"))
        .isEqualTo("0");

    String conllu = server.post("process", "input=horizontal&parser", MARKUP).body();
    assertThat(download("#conllu", "planaria.conllu"))
        .content(UTF_8)
        .isEqualTo(JsonValue.parse(conllu).get("result").text());
    Document svg =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(download("#svg", "planaria.svg").toFile());
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
    assertThat(svg.getDocumentElement().getTextContent()).contains(MARKUP.split(" ", -1));
  }

  @Test
  void anErrorReplacesTheTreesAndIsTextToo() throws Exception {
    choose("#input", 3);
    parse("<b>bold</b>");
    assertThat(tab.texts("#error:not([hidden])")).contains("<b>bold</b>");
    assertThat(tab.texts(".tree, #error b, #tools:not([hidden])")).isEmpty();
  }

  @Test
  void fitsAPhone() throws Exception {
    resize(320);
    choose("#system", 1);
    parse("The " + "very".repeat(30) + " old dog chased a cat into the garden behind the house.");
    activate(".derive");
    activate(".last");
    String overflow = "((e) => e.scrollWidth > e.clientWidth)(document.querySelector('%s'))";
    for (String part : List.of("html", "form", "article", ".stepper")) {
      assertThat(tab.evaluate(overflow.formatted(part))).as(part).isEqualTo("false");
    }
    assertThat(tab.evaluate(overflow.formatted(".scroll"))).isEqualTo("true");
    tab.evaluate("document.querySelector('#fit').click()");
    assertThat(tab.evaluate(overflow.formatted(".scroll"))).isEqualTo("false");
  }
}
