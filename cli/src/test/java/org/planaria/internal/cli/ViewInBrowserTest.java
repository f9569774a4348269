package org.planaria.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.planaria.internal.cli.Treebanks.CROSSING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

@EnabledIfEnvironmentVariable(named = Browser.VARIABLE, matches = ".+")
class ViewInBrowserTest {
  @TempDir Path folder;

  @Test
  void stepsThroughADerivation() throws Exception {
    Path page = page(List.of(CROSSING), "--system", "2-planar");
    assertThat(
            Browser.inspect(
                page,
                """
                one(".derive").click();
                see(texts(".buffer bdi"));
                see(all(".stack").length + " stacks, " + all(".unbuilt").length + " to build");
                one(".next").click();
                see(texts(".stack bdi") + " | " + texts(".in-front .form"));
                one(".next").dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowRight", bubbles: true}));
                see(texts(".newest .label"));
                one(".back").click();
                see(all(".unbuilt").length);
                one(".last").click();
                see(all(".unbuilt, .buffer bdi").length);
                one(".first").click();
                one(".derive").click();
                see(all(".stepper, .unbuilt").length);
                """))
        .containsExactly(
            "A hearing starts on taxes today",
            "2 stacks, 6 to build",
            "A A | hearing",
            "det",
            "6",
            "0",
            "0");
  }

  @Test
  void showsALiftedArcOnlyWhileStepping() throws Exception {
    String script =
        """
        see(box(one(".arc.lifted")).width > 0);
        one(".derive").click();
        one(".last").click();
        see(box(one(".arc.lifted")).width > 0);
        see(texts(".unbuilt .label"));
        """;
    assertThat(Browser.inspect(page(List.of(CROSSING), "--system", "arc-eager"), script))
        .containsExactly("false", "true", "nmod");
  }

  @Test
  void hostileWordsStayText() throws Exception {
    List<String> words =
        List.of(
            "<script>top.hacked=1</script>",
            "\"><img/src=x/onerror=top.hacked=1>",
            "<!--",
            "&amp;",
            "]]></svg>");
    StringBuilder sentence = new StringBuilder("x/0/root");
    words.forEach(word -> sentence.append(" " + word + "/1/<b>"));
    Path page = page(List.of(sentence.toString()), "--system", "arc-eager");
    String expected = "x " + String.join(" ", words);
    assertThat(
            Browser.inspect(
                page,
                """
                one(".derive").click();
                see(texts(".form"));
                see(texts(".buffer bdi"));
                see(top.hacked + " " + all("img, svg b, [src], link").length);
                """))
        .containsExactly(expected, expected, "undefined 0");
  }

  @Test
  void wordsAndLabelsNeverOverlapOrLeaveThePicture() throws Exception {
    Path page =
        page(
            List.of(
                "שלום/0/root לכל/3/case העולם/1/obl:with:a:long:subtype",
                "東京都庁/2/nsubj WWWWMMMM/0/root 😀😀/2/discourse щиплющий/2/obj",
                Treebanks.braid(100)));
    assertThat(
            Browser.inspect(
                page,
                """
                const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
                for (const tree of all(".tree")) {
                  const frame = box(tree);
                  const boxes = all(".form, .label", tree).map(box);
                  const clashes = boxes.filter((a) => boxes.some((b) => a !== b && meet(a, b)));
                  const outside = boxes.filter((a) => !a.width || a.left < frame.left
                    || a.right > frame.right || a.top < frame.top || a.bottom > frame.bottom);
                  const [first, second] = all(".form", tree).map(box);
                  see([first.left < second.left ? "ltr" : "rtl", clashes.length, outside.length]);
                }
                see(document.documentElement.scrollWidth <= window.innerWidth);
                one("#fit").click();
                see(box(all(".tree")[2]).width <= window.innerWidth);
                """))
        .containsExactly("rtl,0,0", "ltr,0,0", "ltr,0,0", "true", "true");
  }

  @Test
  void filtersTwoThousandSentences() throws Exception {
    List<String> sentences = new ArrayList<>(Collections.nCopies(2000, "It/2/nsubj works/0/root"));
    sentences.set(1500, CROSSING);
    Path gold = Treebanks.write(folder.resolve("gold.conllu"), sentences.toArray(String[]::new));
    sentences.set(6, "It/0/root works/1/nsubj");
    sentences.set(1999, "It/2/obj works/0/root");
    assertThat(
            Browser.inspect(
                page(sentences, "--gold", gold),
                """
                const shown = () => see(all("article:not([hidden])").map((article) => article.id));
                see(all(".tree").length);
                for (const name of ["has-errors", "has-gaps"]) {
                  one(`[data-needs=${name}]`).click();
                  shown();
                  one(`[data-needs=${name}]`).click();
                }
                one("#search").value = "TAXES";
                one("#search").dispatchEvent(new Event("input", {bubbles: true}));
                shown();
                see(texts("#shown"));
                """))
        .containsExactly("2000", "s7,s2000", "s1501", "s1501", "1 of 2000 shown");
  }

  private Path page(List<String> sentences, Object... options) throws IOException {
    Path input = Treebanks.write(folder.resolve("input.conllu"), sentences.toArray(String[]::new));
    Path page = folder.resolve("page.html");
    List<Object> args = new ArrayList<>(List.of("view", input, "-o", page));
    args.addAll(List.of(options));
    Run run = Run.of(args.toArray());
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(Files.size(page)).isPositive();
    return page;
  }
}
