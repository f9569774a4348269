package org.planaria.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * What every section works with: the checkout, the data and the parsers.
 *
 * @param baseline another checkout of Planaria, which is timed beside this one
 */
record Lab(
    Path root, Corpora corpora, Planaria planaria, @Nullable Planaria baseline, MaltParser malt) {
  static Lab open(Path root, Path treebanks) throws IOException {
    Path work = root.resolve("target/bench");
    Workspace data = new Workspace(work.resolve("data"));
    String named = System.getenv("PLANARIA_TEXT");
    Path text =
        named == null ? treebanks.resolveSibling("text/en_wikipedia.txt.xz") : Path.of(named);
    Corpora corpora = new Corpora(treebanks, new UnseenText(text, root, data), data);
    String baseline = System.getenv("PLANARIA_BASELINE");
    return new Lab(
        root,
        corpora,
        build(root, corpora, work),
        baseline == null ? null : build(Path.of(baseline).toAbsolutePath(), corpora, work),
        new MaltParser(
            root.resolve("bench/target/quick/malt"), corpora, new Workspace(work.resolve("malt"))));
  }

  /** Results belong to one build, so a changed parser is never credited with old figures. */
  private static Planaria build(Path checkout, Corpora corpora, Path work) throws IOException {
    new Job(checkout, checkout.resolve("planaria"), "--version").run();
    CRC32 jar = new CRC32();
    jar.update(Files.readAllBytes(checkout.resolve("target/launcher/planaria.jar")));
    return new Planaria(checkout, corpora, new Workspace(work.resolve("build-" + jar.getValue())));
  }

  List<Planaria> builds() {
    return baseline == null ? List.of(planaria) : List.of(planaria, baseline);
  }

  /** The yardstick of most ratios. It is kept with the timings that it took turns with. */
  double maltLargeSeconds() {
    return planaria.work().seconds(malt.parsing(Treebank.ENGLISH, corpora.large()));
  }
}
