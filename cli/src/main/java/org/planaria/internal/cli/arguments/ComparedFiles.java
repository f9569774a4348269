package org.planaria.internal.cli.arguments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planaria.core.Column;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.internal.cli.console.Terminal;
import org.planaria.internal.eval.Corpus;
import org.planaria.internal.options.UsageException;
import org.planaria.internal.storage.WordColumns;

/**
 * Reads a gold file and the system files to compare with it. A sentence that {@code --skip-invalid}
 * takes out of one is taken out of all, so that they still hold the same text.
 */
public final class ComparedFiles {
  private ComparedFiles() {}

  /** A way to get the sentences of a path. */
  public interface Source {
    /** Streams them to an action, and returns how many were skipped. */
    long forEach(List<Path> paths, Terminal terminal, Consumer<Sentence> action) throws IOException;
  }

  /** One file's sentences that remain, and how many were passed over or taken out. */
  private static final class Side {
    List<Sentence> sentences = new ArrayList<>();
    long missing;

    Side(Path path, Source source, Consumer<Sentence> check, Terminal terminal) throws IOException {
      missing = source.forEach(List.of(path), terminal, check.andThen(sentences::add));
      if (sentences.isEmpty()) {
        throw new DataException(path.toString(), "no sentences to compare");
      }
    }
  }

  /**
   * Returns the sentences of each path. The first is gold, and needs whole trees. Those of the
   * others come from {@code system}.
   */
  public static List<List<Sentence>> read(
      List<Path> paths, Source system, InputOptions input, Terminal terminal) throws IOException {
    if (paths.stream().filter(path -> path.toString().equals("-")).count() > 1) {
      throw new UsageException("standard input (-) can be read only once");
    }
    Side gold = new Side(paths.get(0), input::forEach, Sentence::tree, terminal);
    List<Side> systems = new ArrayList<>();
    for (Path path : paths.subList(1, paths.size())) {
      systems.add(new Side(path, system, Sentence::partialTree, terminal));
    }
    // The second round takes out of earlier systems what later ones took out of gold.
    for (int round = 0; round < 2; round++) {
      systems.forEach(other -> keepShared(gold, other));
    }
    if (gold.missing > 0) {
      long all = gold.missing + gold.sentences.size();
      terminal.warn("the comparison leaves out " + gold.missing + " of " + all + " sentences");
    }
    return Stream.concat(Stream.of(gold), systems.stream()).map(side -> side.sentences).toList();
  }

  /** Drops from each file no more sentences than the other lacks. */
  private static void keepShared(Side gold, Side system) {
    List<Sentence> expected = gold.sentences;
    List<Sentence> given = system.sentences;
    long goldToDrop = system.missing;
    long systemToDrop = gold.missing;
    gold.sentences = new ArrayList<>();
    system.sentences = new ArrayList<>();
    int next = 0;
    for (Sentence sentence : expected) {
      int found = find(sentence, given, next, systemToDrop);
      if (found < 0 && goldToDrop > 0) {
        goldToDrop--;
        continue;
      }
      if (found > next) {
        systemToDrop -= found - next;
        next = found;
      }
      gold.sentences.add(sentence);
      if (next < given.size()) {
        system.sentences.add(given.get(next++));
      }
    }
    if (given.size() - next > systemToDrop) {
      system.sentences.addAll(given.subList(next, given.size()));
    }
    gold.missing += expected.size() - gold.sentences.size();
    system.missing += given.size() - system.sentences.size();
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
    return WordColumns.of(sentence, Column.FORM).map(Corpus::plain).collect(Collectors.joining());
  }
}
