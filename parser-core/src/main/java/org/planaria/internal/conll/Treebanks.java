package org.planaria.internal.conll;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.planaria.core.Column;
import org.planaria.core.DataException;
import org.planaria.core.ReadOptions;
import org.planaria.core.Sentence;
import org.planaria.internal.storage.WordColumns;

/** Reads sentences whose trees are needed, as for training. */
public final class Treebanks {
  private final List<Sentence> trees = new ArrayList<>();
  private final SkipCounter skipped;

  /** Faults of sentences without any head, held back while all sentences are like that. */
  private final List<DataException> headless = new ArrayList<>();

  private boolean anyHead;
  private boolean anyArc;

  private Treebanks(ReadOptions options) {
    skipped = new SkipCounter(options);
  }

  /**
   * Returns the sentences of one input, each with a sound tree. A bad tree is an error, or is
   * skipped and counted, like any other bad sentence. An input with no usable tree is an error.
   */
  public static List<Sentence> readTrees(Input input, ReadOptions options) throws IOException {
    Treebanks treebank = new Treebanks(options);
    input.drainAll(SentenceSource.Sink.of(treebank::add, treebank.skipped::skipOrThrow));
    return treebank.finish(input.name());
  }

  private void add(Sentence sentence) {
    anyHead = anyHead || WordColumns.hasValues(sentence, Column.HEAD);
    if (anyHead) {
      headless.forEach(skipped::skipOrThrow);
      headless.clear();
    }
    try {
      anyArc |= IntStream.of(sentence.tree().heads()).anyMatch(head -> head > 0);
      trees.add(sentence);
    } catch (DataException fault) {
      if (anyHead) {
        skipped.skipOrThrow(fault);
      } else {
        headless.add(fault);
      }
    }
  }

  private List<Sentence> finish(String name) {
    skipped.report("skipped");
    if (!headless.isEmpty()) {
      throw unusable(name, headless.get(0).line(), "its HEAD column is missing or empty");
    }
    if (trees.isEmpty()) {
      throw unusable(name, 0, skipped.count() > 0 ? "every sentence is invalid" : "it is empty");
    }
    if (!anyArc && trees.stream().anyMatch(sentence -> sentence.size() > 1)) {
      throw unusable(name, trees.get(0).line(1), "every HEAD is 0, which is only a placeholder");
    }
    return trees;
  }

  private static DataException unusable(String name, long line, String cause) {
    return new DataException(name, line, "the file has no usable trees: " + cause);
  }
}
