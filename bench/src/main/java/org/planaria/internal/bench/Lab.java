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
    WorkFolder data = new WorkFolder(work.resolve("data"));
    Corpora corpora =
        new Corpora(
            treebanks,
            new UnseenText(text("PLANARIA_TEXT", treebanks, "en_wikipedia"), "en", root, data),
            new UnseenText(text("PLANARIA_TEXT_PT", treebanks, "pt_eltec"), "pt", root, data),
            data);
    String baseline = System.getenv("PLANARIA_BASELINE");
    return new Lab(
        root,
        corpora,
        build(root, corpora, work),
        baseline == null ? null : build(Path.of(baseline).toAbsolutePath(), corpora, work),
        new MaltParser(
            root.resolve("bench/target/quick/malt"),
            corpora,
            new WorkFolder(work.resolve("malt"))));
  }

  private static Path text(String variable, Path treebanks, String usual) {
    String named = System.getenv(variable);
    return named == null ? treebanks.resolveSibling("text/" + usual + ".txt.xz") : Path.of(named);
  }

  /** Results belong to one build, so a changed parser is never credited with old figures. */
  private static Planaria build(Path checkout, Corpora corpora, Path work) throws IOException {
    new Subprocess(checkout, checkout.resolve("planaria"), "--version").run();
    CRC32 jar = new CRC32();
    jar.update(Files.readAllBytes(checkout.resolve("target/launcher/planaria.jar")));
    return new Planaria(checkout, corpora, new WorkFolder(work.resolve("build-" + jar.getValue())));
  }

  List<Planaria> builds() {
    return baseline == null ? List.of(planaria) : List.of(planaria, baseline);
  }

  /** Where the results of this build are kept, and those of the peers that it took turns with. */
  WorkFolder work() {
    return planaria.work();
  }

  double seconds(WorkFolder.Timing timing) {
    return work().seconds(timing);
  }

  /**
   * Returns the folder of an environment with these packages from conda-forge. It is installed on
   * first use, and all checkouts share it.
   */
  Path conda(String... packages) {
    Path tool = root.resolve("tools/conda-env");
    return Path.of(new Subprocess(work().folder(), tool, List.of(packages)).output());
  }
}
