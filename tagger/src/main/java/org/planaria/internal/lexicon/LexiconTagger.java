package org.planaria.internal.lexicon;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.planaria.internal.storage.RawSentence.TAG_COLUMNS;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.internal.lemmatizer.Tag;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.storage.RawSentence;
import org.planaria.internal.tagger.Tagger;

/**
 * Lets a user's lexicon win over any tagger. It writes the entries into the sentence as given
 * values, which the tagger keeps and builds on. What the input itself gives wins over both.
 */
public record LexiconTagger(UserLexicon lexicon, Tagger tagger) implements Tagger {
  @Override
  public void prepare(List<Sentence> sentences) {
    tagger.prepare(sentences);
  }

  @Override
  public Sentence complete(Sentence sentence) {
    Sentence draft = tagger.complete(sentence);
    List<@Nullable LexiconEntry> chosen = new ArrayList<>();
    byte[][] fields = new byte[sentence.size() * TAG_COLUMNS][];
    boolean any = false;
    for (int word = 1; word <= sentence.size(); word++) {
      LexiconEntry entry = choose(sentence, draft, word);
      chosen.add(entry);
      if (entry != null) {
        any = true;
        give(sentence, word, Column.LEMMA, entry.lemma(), fields);
        give(sentence, word, Column.UPOS, entry.tag().upos(), fields);
      }
    }
    return any ? withFeatures(RawSentence.withTags(sentence, fields), chosen) : draft;
  }

  /** The entry that is closest to the tagger's own choice, and the first of them in a tie. */
  private @Nullable LexiconEntry choose(Sentence sentence, Sentence draft, int word) {
    Tag drafted = tagOf(draft, word);
    int closest = isBlank(sentence, Column.UPOS, word) ? -1 : 0;
    LexiconEntry best = null;
    for (LexiconEntry entry : lexicon.entriesOf(RawSentence.text(sentence, Column.FORM, word))) {
      int closeness =
          drafted.agreesWith(entry.tag()) ? 2 : drafted.upos().equals(entry.tag().upos()) ? 1 : 0;
      if (closeness > closest) {
        best = entry;
        closest = closeness;
      }
    }
    return best;
  }

  /** An entry may name only some features, so the tagger proposes the rest first. */
  private Sentence withFeatures(Sentence given, List<@Nullable LexiconEntry> chosen) {
    Sentence draft = tagger.complete(given);
    byte[][] fields = new byte[given.size() * TAG_COLUMNS][];
    boolean differs = false;
    for (int word = 1; word <= given.size(); word++) {
      LexiconEntry entry = chosen.get(word - 1);
      Tag drafted = tagOf(draft, word);
      String feats = entry == null ? drafted.feats() : drafted.featuresUnder(entry.tag());
      differs |= !feats.equals(drafted.feats());
      // Once a sentence has any features, a word with only a UPOS counts as having none.
      if (!isBlank(given, Column.UPOS, word)) {
        give(given, word, Column.FEATS, feats, fields);
      }
    }
    return differs ? tagger.complete(RawSentence.withTags(given, fields)) : draft;
  }

  private static void give(Sentence sentence, int word, Column column, String value, byte[][] to) {
    if (isBlank(sentence, column, word)) {
      to[(word - 1) * TAG_COLUMNS + COLUMNS.indexOf(column)] = value.getBytes(UTF_8);
    }
  }

  private static boolean isBlank(Sentence sentence, Column column, int word) {
    return RawSentence.text(sentence, column, word).equals(Fields.EMPTY);
  }

  private static Tag tagOf(Sentence sentence, int word) {
    return new Tag(
        RawSentence.text(sentence, Column.UPOS, word),
        RawSentence.text(sentence, Column.FEATS, word));
  }
}
