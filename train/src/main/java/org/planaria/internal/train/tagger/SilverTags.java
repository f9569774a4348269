package org.planaria.internal.train.tagger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.internal.lemmatizer.Tag;
import org.planaria.internal.tagger.Lexicon;
import org.planaria.internal.tagger.TagOutputs;
import org.planaria.internal.tagger.TaggerDesign;
import org.planaria.internal.train.distillation.SilverData;
import org.planaria.internal.weights.ByteWeights;

/**
 * What a tagger takes from silver (model-labelled) data: more words for its lexicon, and more
 * examples. Each example is looked up in a lexicon that has not seen it, as new text will be.
 */
final class SilverTags {
  private static final int FOLDS = 4;

  /**
   * However many uses a word has in the silver data, they count as no more than this, so that the
   * treebank's prevail.
   */
  private static final int MOST_USES = 10;

  private final SilverData silver;
  private final int fewestUses;
  private final Map<Tag, Integer> numbers = new HashMap<>();
  private final Map<String, Integer> xpos = new HashMap<>();
  private final List<KeyCounts> usesByFold = Stream.generate(KeyCounts::new).limit(FOLDS).toList();
  private final List<Lexicon> lexicons = new ArrayList<>();

  /** Counts the tags of the silver data's words. */
  SilverTags(SilverData silver, TagOutputs outputs, int fewestUses) {
    this.silver = silver;
    this.fewestUses = fewestUses;
    outputs.tags().tags().forEach(tag -> KeyCounts.number(numbers, tag));
    outputs.xpos().values().forEach(value -> KeyCounts.number(xpos, value));
    for (int block = 0; block < silver.blocks(); block++) {
      LexiconCounts.count(tagged(silver.block(block)), usesByFold.get(block % FOLDS));
    }
  }

  private List<TagExample> tagged(List<Sentence> sentences) {
    List<TagExample> examples = TagExample.of(sentences);
    examples.forEach(example -> example.numberTags(numbers));
    return examples;
  }

  /**
   * Adds these words to the treebank's, after making for each fold a lexicon that leaves it out.
   */
  void addTo(LexiconCounts counts) {
    for (int fold = 0; fold < FOLDS && silver.blocks() > 0; fold++) {
      KeyCounts others = dampedWithout(fold);
      counts.add(others, 1);
      lexicons.add(counts.without(List.of()));
      counts.add(others, -1);
    }
    counts.add(dampedWithout(FOLDS), 1);
  }

  /** The uses in all folds but one, scaled down to the square root of their number. */
  private KeyCounts dampedWithout(int fold) {
    KeyCounts all = new KeyCounts();
    for (int other = 0; other < FOLDS; other++) {
      all.add(usesByFold.get(other), other == fold ? 0 : 1);
    }
    KeyCounts damped = new KeyCounts();
    for (int key : all.keys()) {
      List<Integer> tags = all.ranked(key);
      int uses = tags.stream().mapToInt(tag -> all.count(key, tag)).sum();
      for (int tag : uses < fewestUses ? List.<Integer>of() : tags) {
        double share = (double) all.count(key, tag) / uses;
        damped.add(key, tag, (int) Math.round(share * Math.min(MOST_USES, Math.sqrt(uses))));
      }
    }
    return damped;
  }

  /**
   * The examples of one block of the silver data.
   *
   * @param guesses the weights that find the words' candidates, or null while the guesser itself
   *     learns
   */
  List<TagExample> examples(
      List<Sentence> sentences, int block, TaggerDesign design, @Nullable ByteWeights guesses) {
    List<TagExample> examples = tagged(sentences);
    TagExample.lookUp(examples, lexicons.get(block % FOLDS));
    if (guesses != null) {
      TagExample.guess(examples, design, guesses);
    }
    for (TagExample example : examples) {
      Arrays.setAll(example.xpos, word -> xpos.getOrDefault(example.get(Column.XPOS, word), -1));
    }
    return examples;
  }
}
