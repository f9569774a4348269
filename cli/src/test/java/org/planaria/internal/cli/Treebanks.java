package org.planaria.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes small treebanks from a short notation. */
final class Treebanks {
  /** One arc crosses two others. */
  static final String CROSSING =
      "A/2/det hearing/3/nsubj starts/0/root on/5/case taxes/2/nmod today/3/obl";

  private Treebanks() {}

  /** Returns CoNLL-U for sentences whose words are written {@code form/head/label}. */
  static String text(String... sentences) {
    StringBuilder text = new StringBuilder();
    for (String sentence : sentences) {
      int id = 0;
      for (String word : sentence.split(" ", -1)) {
        // The form may hold slashes of its own.
        String[] fields = word.split("/(?=[_0-9]+/[^/]+$)|/(?=[^/]+$)", -1);
        text.append(
            ++id + "\t" + fields[0] + "\t_\tX\t_\t_\t" + fields[1] + "\t" + fields[2] + "\t_\t_\n");
      }
      text.append('\n');
    }
    return text.toString();
  }

  static Path write(Path file, String... sentences) throws IOException {
    return Files.writeString(file, text(sentences));
  }

  /** A sentence of two interleaved chains, in which every arc but the first crosses another. */
  static String braid(int words) {
    StringBuilder sentence = new StringBuilder("w1/0/root");
    for (int word = 2; word <= words; word++) {
      sentence.append(" w" + word + "/" + Math.max(1, word - 2) + "/dep");
    }
    return sentence.toString();
  }
}
