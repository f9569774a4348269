package org.planaria.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;

/**
 * Reads a gold file and the system files to compare with it. A sentence that {@code --skip-invalid}
 * takes out of one is taken out of all, so that they still hold the same text.
 */
final class ComparedFiles {
  private List<Sentence> sentences = new ArrayList<>();
  private long missing;

  private ComparedFiles(
      Path path,
      UnaryOperator<Sentence> prepare,
      Consumer<Sentence> check,
      InputOptions input,
      Terminal terminal)
      throws IOException {
    Consumer<Sentence> keep = check.andThen(sentences::add);
    missing = input.forEach(List.of(path), terminal, next -> keep.accept(prepare.apply(next)));
    if (sentences.isEmpty()) {
      throw new DataException(path.toString(), "no sentences to compare");
    }
  }

  /**
   * Returns the sentences of each path. The first is gold, and needs whole trees. Those of the
   * others pass through {@code prepare} before their heads are checked.
   */
  static List<List<Sentence>> read(
      List<Path> paths, UnaryOperator<Sentence> prepare, InputOptions input, Terminal terminal)
      throws IOException {
    if (paths.stream().filter(path -> path.toString().equals("-")).count() > 1) {
      throw new UsageException("standard input (-) can be read only once");
    }
    List<ComparedFiles> files = new ArrayList<>();
    for (Path path : paths) {
      files.add(
          files.isEmpty()
              ? new ComparedFiles(path, UnaryOperator.identity(), Sentence::tree, input, terminal)
              : new ComparedFiles(path, prepare, Sentence::partialTree, input, terminal));
    }
    ComparedFiles gold = files.get(0);
    // The second round takes out of earlier systems what later ones took out of gold.
    for (int round = 0; round < 2; round++) {
      files.subList(1, files.size()).forEach(gold::keepShared);
    }
    if (gold.missing > 0) {
      terminal.warn(
          "the comparison leaves out "
              + gold.missing
              + " of "
              + (gold.missing + gold.sentences.size())
              + " sentences");
    }
    return files.stream().map(file -> file.sentences).toList();
  }

  /** Drops from each file no more sentences than the other lacks. */
  private void keepShared(ComparedFiles other) {
    List<Sentence> mine = sentences;
    List<Sentence> theirs = other.sentences;
    long mineToDrop = other.missing;
    long theirsToDrop = missing;
    sentences = new ArrayList<>();
    other.sentences = new ArrayList<>();
    int next = 0;
    for (Sentence sentence : mine) {
      int found = find(sentence, theirs, next, theirsToDrop);
      if (found < 0 && mineToDrop > 0) {
        mineToDrop--;
        continue;
      }
      if (found > next) {
        theirsToDrop -= found - next;
        next = found;
      }
      sentences.add(sentence);
      if (next < theirs.size()) {
        other.sentences.add(theirs.get(next++));
      }
    }
    if (theirs.size() - next > theirsToDrop) {
      other.sentences.addAll(theirs.subList(next, theirs.size()));
    }
    missing += mine.size() - sentences.size();
    other.missing += theirs.size() - other.sentences.size();
  }

  private static int find(Sentence wanted, List<Sentence> among, int from, long further) {
    String text = letters(wanted);
    for (int i = from; i < among.size() && i <= from + further; i++) {
      if (letters(among.get(i)).equals(text)) {
        return i;
      }
    }
    return -1;
  }

  private static String letters(Sentence sentence) {
    StringBuilder letters = new StringBuilder();
    for (int word = 1; word <= sentence.size(); word++) {
      letters.append(sentence.form(word));
    }
    return letters.toString();
  }
}
