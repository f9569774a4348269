package org.planaria.internal.train.clusters;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.planaria.core.ReadOptions;
import org.planaria.internal.conll.Block;
import org.planaria.internal.conll.Input;
import org.planaria.internal.features.words.Spelling;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.storage.Fields;

/** Reads a file with a word on each line, in fields that tabs or else spaces divide. */
final class WordLines {
  interface Sink {
    /** Takes a line that is not blank, and tells whether more are wanted. */
    boolean line(List<String> fields, long number);
  }

  private WordLines() {}

  /** Reads a file, in which a line with tabs may have spaces in a field if {@code spacedWords}. */
  static void read(Path file, boolean spacedWords, Sink sink) throws IOException {
    try (Input input = Input.open(file, ReadOptions.defaults())) {
      for (Block block = input.nextLines(); block != null; block = input.nextLines()) {
        long number = block.firstLine();
        for (String line : block.lines()) {
          // The input keeps each ending until it is taken.
          input.takeEnding(number);
          List<String> fields = fields(line.trim(), spacedWords);
          if (!fields.isEmpty() && !sink.line(fields, number)) {
            return;
          }
          number++;
        }
      }
    }
  }

  /** An empty field between tabs stays, so that the next is not taken for it. */
  private static List<String> fields(String line, boolean spacedWords) {
    boolean tabs = spacedWords && line.indexOf('\t') >= 0;
    List<String> fields = new ArrayList<>();
    for (String field :
        tabs ? Fields.split(line, '\t') : Fields.split(line.replace('\t', ' '), ' ')) {
      if (tabs || !field.isEmpty()) {
        fields.add(unquoted(field.trim()));
      }
    }
    return fields;
  }

  /** Takes off the quotes that a spreadsheet puts around a field. */
  private static String unquoted(String field) {
    return field.length() > 2 && field.startsWith("\"") && field.endsWith("\"")
        ? field.substring(1, field.length() - 1).replace("\"\"", "\"")
        : field;
  }

  /** The key that a word will have in a sentence. */
  static int key(String word) {
    return WordClusters.key(Spelling.of(Normalizer.normalize(word, Normalizer.Form.NFC)));
  }
}
