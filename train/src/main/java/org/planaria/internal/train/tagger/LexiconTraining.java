package org.planaria.internal.train.tagger;

import static org.planaria.internal.train.tagger.KeyCounts.number;

import gnu.trove.list.array.TIntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.planaria.core.Column;
import org.planaria.core.DataException;
import org.planaria.core.Sentence;
import org.planaria.internal.features.words.Spelling;
import org.planaria.internal.lemmatizer.Casing;
import org.planaria.internal.lemmatizer.Edit;
import org.planaria.internal.lemmatizer.StoredLexicon;
import org.planaria.internal.lemmatizer.Tag;
import org.planaria.internal.lexicon.LexiconEntry;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.storage.WordColumns;
import org.planaria.internal.weights.KeyedLists;
import org.planaria.train.TrainListener;

/** Makes a {@link StoredLexicon} of a file, which may have many millions of lines. */
public final class LexiconTraining {
  private final Map<Edit, Integer> edits = new LinkedHashMap<>(Map.of(Edit.NONE, 0));
  private final Map<Tag, Integer> tags = new LinkedHashMap<>();

  /**
   * For each reading in turn: its form's key, its edit, its tag, and 1 if its lemma has a capital.
   */
  private final TIntArrayList readings = new TIntArrayList();

  private String lastLemma = "";

  private LexiconTraining() {}

  /** Reads a file, and warns if it hardly fits the treebank. */
  public static StoredLexicon read(Path file, List<Sentence> treebank, TrainListener listener)
      throws IOException {
    LexiconTraining training = new LexiconTraining();
    LexiconEntry.readAll(file, (entry, line) -> training.add(entry));
    if (training.tags.isEmpty()) {
      throw new DataException(file.toString(), "the lexicon has no entry with a lemma");
    } else if (2L * training.edits.size() * training.tags.size() > Integer.MAX_VALUE) {
      throw new DataException(file.toString(), "the lexicon has too many different tags");
    }
    training.checkTags(treebank, listener);
    return training.lexicon();
  }

  private void add(LexiconEntry entry) {
    if (entry.hasLemma()) {
      Spelling word = Spelling.of(entry.form());
      Spelling written = Spelling.of(entry.lemma());
      String lemma = written.lower();
      int capital = Math.min(1, written.capitals());
      Edit edit = Edit.between(word, Casing.LOWER, lemma);
      add(word.lower(), edit, entry.tag(), capital);
      // A lemma exists even if it has no line of its own.
      String key = entry.lemma() + '\t' + entry.tag().upos();
      if (!edit.equals(Edit.NONE) && !key.equals(lastLemma)) {
        add(lemma, Edit.NONE, new Tag(entry.tag().upos(), Fields.EMPTY), capital);
      }
      lastLemma = key;
    }
  }

  private void add(String form, Edit edit, Tag tag, int capital) {
    readings.add(StoredLexicon.key(Spelling.hash(form)));
    readings.add(number(edits, edit));
    readings.add(number(tags, tag));
    readings.add(capital);
  }

  private void checkTags(List<Sentence> treebank, TrainListener listener) {
    Set<String> known = new HashSet<>();
    treebank.forEach(sentence -> WordColumns.of(sentence, Column.UPOS).forEach(known::add));
    List<String> foreign =
        tags.keySet().stream().map(Tag::upos).filter(upos -> !known.contains(upos)).toList();
    if (!foreign.isEmpty()) {
      listener.warning(
          "the lexicon has UPOS values that the treebank lacks, such as "
              + Fields.quoted(foreign.get(0)));
    }
  }

  private StoredLexicon lexicon() {
    long[] pairs = new long[readings.size() / 4];
    for (int i = 0; i < pairs.length; i++) {
      int[] parts = readings.toArray(4 * i, 4);
      int reading = StoredLexicon.reading(parts[1], parts[2], tags.size(), parts[3] == 1);
      pairs[i] = ((long) parts[0] << Integer.SIZE) | reading;
    }
    return new StoredLexicon(
        List.copyOf(edits.keySet()),
        List.copyOf(tags.keySet()),
        KeyedLists.ofPairs(pairs, StoredLexicon.MOST_READINGS));
  }
}
