package org.planaria.internal.train.distillation;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.internal.storage.WordColumns;
import org.planaria.internal.tagger.Tagger;
import org.planaria.internal.train.data.Continuation;
import org.planaria.models.Stage;
import org.planaria.train.TrainOptions;

/**
 * Finds out whether silver files lack columns that the treebank has, and fills them in. A model
 * would otherwise learn that an empty field is a value.
 */
final class MissingTags {
  private final boolean trainsTagger;
  private final Set<Column> wanted = EnumSet.noneOf(Column.class);
  private final Set<Column> inFile = EnumSet.noneOf(Column.class);
  private boolean fileHasTags;
  private boolean anyTagged;
  private boolean anyMissing;

  /**
   * A parser beside a tagger gets that tagger's output, and the tagger passes over missing XPOS and
   * learns no lemmas from silver data. So fewer columns matter then.
   */
  MissingTags(List<Sentence> treebank, TrainOptions options) {
    trainsTagger = Continuation.hasTagger(options);
    // An earlier tagger may know columns that the treebank lacks.
    boolean continues = Continuation.inherits(options, Stage.TAGS);
    for (Column column : trainsTagger ? List.of(Column.UPOS, Column.FEATS) : Tagger.COLUMNS) {
      if (continues || treebank.stream().anyMatch(one -> WordColumns.hasValues(one, column))) {
        wanted.add(column);
      }
    }
  }

  static boolean isTagged(Sentence sentence) {
    return WordColumns.hasValues(sentence, Column.UPOS)
        || WordColumns.hasValues(sentence, Column.XPOS);
  }

  /** Takes the next sentence of a file. */
  void count(Sentence sentence) {
    if (isTagged(sentence)) {
      anyTagged = true;
      fileHasTags = true;
      wanted.stream()
          .filter(column -> !inFile.contains(column) && WordColumns.hasValues(sentence, column))
          .forEach(inFile::add);
    } else {
      anyMissing |= !trainsTagger && !wanted.isEmpty();
    }
  }

  /** Judges a whole file, since a single sentence may well have no features. */
  void endFile() {
    anyMissing |= fileHasTags && !inFile.containsAll(wanted);
    inFile.clear();
    fileHasTags = false;
  }

  boolean anyTagged() {
    return anyTagged;
  }

  boolean anyMissing() {
    return anyMissing;
  }

  /**
   * A tagger has nothing to learn from its own guesses, so for it an untagged sentence stays so.
   */
  Sentence fill(Sentence sentence, Tagger tagger) {
    return trainsTagger && !isTagged(sentence) ? sentence : tagger.complete(sentence);
  }
}
