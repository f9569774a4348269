package org.planaria.internal.tagger.v1;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.internal.features.words.Spelling;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.storage.RawSentence;
import org.planaria.internal.tagger.Lexicon;
import org.planaria.internal.tagger.LinearTaggerModel;
import org.planaria.internal.tagger.Tagger;
import org.planaria.internal.tagger.TaggerModel;
import org.planaria.internal.weights.KeyTable;

/**
 * The result of continuing to train a tagger of format version 1. The old one stays as it is, and a
 * new one takes over the words on which it does better.
 *
 * @param owners {@link #OLD} or {@link #NEW} under the {@link #key} of each word of the new
 *     treebank, and under {@link #OTHER_WORDS}
 */
public record LayeredTaggerModel(KeyTable owners, LinearTaggerModel newer, OldTaggerModel older)
    implements TaggerModel {
  /** The first number of its section. */
  public static final int KIND = -2;

  /** The key of the words that the new treebank lacks. */
  public static final int OTHER_WORDS = 0;

  public static final int OLD = 1;
  public static final int NEW = 2;

  /** The key of a form. */
  public static int key(String form) {
    return Lexicon.wordKey(Spelling.of(form));
  }

  /** Reads and checks a model. */
  public static LayeredTaggerModel read(SectionReader in) {
    in.readInt(KIND, KIND, "the kind of tagger");
    return new LayeredTaggerModel(
        KeyTable.read(in, OLD, NEW),
        LinearTaggerModel.read(in, WordClusters.NONE),
        new OldTaggerModel(in));
  }

  @Override
  public void write(SectionWriter out) {
    out.writeInt(KIND);
    owners.write(out);
    newer.write(out);
    older.write(out);
  }

  @Override
  public Tagger newTagger() {
    Tagger ofNewer = newer.newTagger();
    Tagger ofOlder = older.newTagger();
    return sentence -> merge(ofOlder.complete(sentence), ofNewer.complete(sentence));
  }

  /** Takes each word from its owner, except in a column that the new treebank lacks. */
  public Sentence merge(Sentence byOlder, Sentence byNewer) {
    byte[][] fields = new byte[byOlder.size() * RawSentence.TAG_COLUMNS][];
    for (int word = 1, at = 0; word <= byOlder.size(); word++, at += RawSentence.TAG_COLUMNS) {
      int owner = owners.get(key(RawSentence.text(byOlder, Column.FORM, word)));
      if ((owner == 0 ? owners.get(OTHER_WORDS) : owner) == NEW) {
        for (int i = 0; i < RawSentence.TAG_COLUMNS; i++) {
          if (newer.design().outputs().fills(Tagger.COLUMNS.get(i))) {
            fields[at + i] = byNewer.get(Tagger.COLUMNS.get(i), word).getBytes(UTF_8);
          }
        }
      }
    }
    return RawSentence.withTags(byOlder, fields);
  }
}
