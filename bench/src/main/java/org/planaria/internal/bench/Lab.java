package org.planaria.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;

/** What every section works with: the checkout, the data and the two parsers. */
record Lab(Path root, Corpora corpora, Planaria planaria, MaltParser malt) {
  static Lab open(Path root, Path treebanks) throws IOException {
    Path work = root.resolve("target/bench");
    // Results belong to one build, so a changed parser is never credited with old figures.
    CRC32 build = new CRC32();
    build.update(Files.readAllBytes(root.resolve("target/launcher/planaria.jar")));
    Corpora corpora = new Corpora(treebanks, new Workspace(work.resolve("data")));
    return new Lab(
        root,
        corpora,
        new Planaria(root, corpora, new Workspace(work.resolve("build-" + build.getValue()))),
        new MaltParser(
            root.resolve("bench/target/quick/malt"), corpora, new Workspace(work.resolve("malt"))));
  }

  /** The yardstick of most ratios. It is kept with the timings that it took turns with. */
  double maltLargeSeconds() {
    return planaria.work().seconds(malt.parsing(Treebank.ENGLISH, corpora.large()));
  }
}
