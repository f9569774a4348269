package org.planaria.internal.train.neural;

import gnu.trove.map.TIntIntMap;
import gnu.trove.map.hash.TIntIntHashMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.internal.neural.VectorTable;
import org.planaria.internal.neural.Vocabulary;
import org.planaria.internal.storage.RawSentence;
import org.planaria.internal.train.data.Augmentation;
import org.planaria.internal.train.data.Gold;
import org.planaria.internal.train.distillation.SilverData;
import org.planaria.internal.weights.KeyTable;

/** Chooses the features of words that get embeddings, and hides some of them from training. */
final class WordFeatures {
  /** Beside silver data, a word of the treebank is read about this many times as often. */
  private static final int TREEBANK_WEIGHT = 6;

  private static final int MOST_CACHED = 500_000;
  private static final int[] NONE = {};

  /** A word type's row for its form, if it has one, and its other rows with and without XPOS. */
  @SuppressWarnings("ArrayRecordComponent") // Types are never compared.
  private record Type(int[] form, int count, int[] others, int[] withoutXpos) {}

  final Vocabulary vocabulary;
  final boolean readsTags;
  private final TIntIntMap counts = new TIntIntHashMap();
  private final Map<String, Type> types = new ConcurrentHashMap<>();

  /**
   * Gives a row to each feature that occurs twice, the commonest first.
   *
   * @param earlier a vocabulary whose rows stay as they are
   * @param mostRows how many to add at most
   */
  WordFeatures(
      List<Gold> golds, SilverData silver, Vocabulary earlier, boolean readsTags, int mostRows) {
    this.readsTags = readsTags;
    Map<String, Integer> words = new HashMap<>();
    golds.forEach(gold -> count(gold.sentence(), silver.words() > 0 ? TREEBANK_WEIGHT : 1, words));
    silver.sample().forEach(sentence -> count(sentence, 1, words));
    words.forEach(
        (word, times) ->
            IntStream.of(earlier.keys(word))
                .forEach(key -> counts.adjustOrPutValue(key, times, times)));
    Map<Integer, Integer> rows = earlier.rows().entries();
    IntStream.of(counts.keys())
        .filter(key -> counts.get(key) > 1 && earlier.rows().get(key) == 0)
        .boxed()
        .sorted(Comparator.<Integer>comparingInt(key -> -counts.get(key)).thenComparing(key -> key))
        .limit(mostRows)
        .forEach(key -> rows.put(key, rows.size() + 1));
    vocabulary = new Vocabulary(KeyTable.of(rows), earlier.clusters(), VectorTable.NONE);
  }

  private void count(Sentence sentence, int times, Map<String, Integer> words) {
    for (int word = 1; word <= sentence.size(); word++) {
      words.merge(text(sentence, word), times, Integer::sum);
    }
  }

  private String text(Sentence sentence, int word) {
    return RawSentence.text(sentence, Column.FORM, readsTags ? Column.FEATS : Column.FORM, word);
  }

  /**
   * The words of a sentence, from 0. A form is hidden the more often the rarer it is, so that the
   * network learns to do without (Kiperwasser and Goldberg 2016). Threads may call this at once.
   *
   * @param dropout a further share of forms to hide
   */
  Vocabulary.Word[] draw(Sentence sentence, double dropout, SplittableRandom random) {
    boolean hidesXpos = Augmentation.hidesXpos(random);
    Vocabulary.Word[] words = new Vocabulary.Word[sentence.size()];
    for (int i = 0; i < words.length; i++) {
      String text = text(sentence, i + 1);
      Type type = types.get(text);
      type = type != null ? type : analyse(text);
      boolean hidden = random.nextDouble() < dropout + 1.0 / (1 + type.count);
      words[i] =
          new Vocabulary.Word(
              hidden ? NONE : type.form, hidesXpos ? type.withoutXpos : type.others, -1);
    }
    return words;
  }

  private Type analyse(String text) {
    int[] keys = vocabulary.keys(text);
    int[] others = vocabulary.known(Arrays.copyOfRange(keys, 1, keys.length));
    int[] withoutXpos =
        readsTags ? vocabulary.known(Arrays.copyOfRange(keys, 2, keys.length)) : others;
    Type type =
        new Type(vocabulary.known(new int[] {keys[0]}), counts.get(keys[0]), others, withoutXpos);
    if (types.size() < MOST_CACHED) {
      types.put(text, type);
    }
    return type;
  }
}
