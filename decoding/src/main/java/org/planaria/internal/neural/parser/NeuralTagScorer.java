package org.planaria.internal.neural.parser;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Sentence;
import org.planaria.internal.features.words.Spelling;
import org.planaria.internal.neural.quantised.EncodedSentences;
import org.planaria.internal.neural.quantised.QuantisedEncoder;
import org.planaria.internal.neural.quantised.QuantisedLayer;
import org.planaria.internal.tagger.CachedWord;
import org.planaria.internal.tagger.GivenTags;
import org.planaria.internal.tagger.TagScorer;
import org.planaria.internal.tagger.TagSet;
import org.planaria.internal.tagger.XposChoices;

/** Chooses each word's tags from its state. */
final class NeuralTagScorer implements TagScorer<NeuralTagScorer.Type> {
  /**
   * What holds for a word in any sentence.
   *
   * @param emoji whether it must be a symbol. Treebanks have too few emoji to teach that
   * @param newWord whether it has a letter and no embedding, and so cannot be a sign
   * @param form the hash of its lower case
   */
  record Type(boolean emoji, boolean newWord, int form) {}

  private final QuantisedEncoder encoder;
  private @Nullable EncodedSentences encoded;
  private final TagSet tags;
  private final TagColumns columns;
  private final QuantisedLayer layer;
  private final int[] runningSums;

  /** The tags of new words, other than signs. */
  private final int[] wordTags;

  private short[] scores = new short[0];

  NeuralTagScorer(QuantisedEncoder encoder, TagColumns columns, QuantisedLayer layer) {
    this.encoder = encoder;
    this.columns = columns;
    this.layer = layer;
    tags = columns.outputs.tags();
    int[] open = new int[tags.open().length];
    int count = 0;
    for (int tag : tags.open()) {
      open[count] = tag;
      count += isSign(tag) ? 0 : 1;
    }
    wordTags = Arrays.copyOf(open, Math.max(1, count));
    int most = 0;
    for (int upos = 0; upos < columns.ofUpos().length; upos++) {
      most = Math.max(most, columns.with(upos).features().length);
    }
    runningSums = new int[most + 1];
  }

  private boolean isSign(int tag) {
    String upos = tags.tags().get(tag).upos();
    return upos.equals("PUNCT") || upos.equals("SYM");
  }

  @Override
  public void prepare(List<Sentence> batch) {
    encoded = encoder.batch();
    encoded.prepare(batch);
  }

  @Override
  public Type analyse(Spelling word) {
    int form = Spelling.hash(word.lower());
    boolean newWord = !encoder.vocabulary().hasForm(form) && word.hasLetter();
    return new Type(tags.symbols().length > 0 && word.isPicture(), newWord, form);
  }

  @Override
  public void choose(
      Sentence sentence,
      CachedWord<Type>[] words,
      @Nullable GivenTags given,
      int[] chosen,
      int[] xpos) {
    if (scores.length < sentence.size() * layer.columns()) {
      scores = new short[(sentence.size() + 64) * layer.columns()];
    }
    encoded = encoder.batch();
    encoded.project(sentence, layer, scores);
    for (int word = 0, row = 0; word < sentence.size(); word++, row += layer.columns()) {
      Type type = words[word].analysis;
      int tag = type.emoji ? best(row, tags.symbols()) : bestOf(row, columns.with(bestUpos(row)));
      if (type.newWord && isSign(tag)) {
        tag = best(row, wordTags);
      }
      if (given != null && given.distance(word, tag) > 0) {
        tag = best(row, given.closest(word, tags.all()));
      }
      chosen[word] = tag;
      xpos[word] =
          given != null && given.settlesXpos(word, tag)
              ? given.xpos(word, tag)
              : bestXpos(row, tag, type);
    }
  }

  private int bestUpos(int row) {
    int[] ofUpos = columns.ofUpos();
    // The index goes below the score, negated so that the first wins a tie. No branch is needed.
    int best = Integer.MIN_VALUE;
    for (int upos = 0; upos < ofUpos.length; upos++) {
      best = Math.max(best, (scores[row + ofUpos[upos]] << 15) - upos);
    }
    return -best & 0x7fff;
  }

  /** The same as {@link #best} for the tags of one UPOS, in two loops without a branch. */
  private int bestOf(int row, TagColumns.Group group) {
    int[] candidates = group.tags();
    int[] features = group.features();
    int[] starts = group.starts();
    for (int i = 0, sum = 0; i < features.length; i++) {
      sum += scores[row + features[i]];
      runningSums[i + 1] = sum;
    }
    long best = Long.MIN_VALUE;
    for (int i = 0; i < candidates.length; i++) {
      long key = ((long) (runningSums[starts[i + 1]] - runningSums[starts[i]]) << Integer.SIZE) - i;
      best = key > best ? key : best;
    }
    return candidates[(int) -best];
  }

  /** The tag with the best UPOS, and of several the one with the best features. */
  private int best(int row, int[] candidates) {
    int best = candidates[0];
    long highest = Long.MIN_VALUE;
    for (int i = 0; candidates.length > 1 && i < candidates.length; i++) {
      int[] parts = tags.parts(candidates[i]);
      long score = (long) scores[row + columns.ofPart(parts[0])] << Integer.SIZE;
      for (int part = 1; part < parts.length; part++) {
        score += scores[row + columns.ofPart(parts[part])];
      }
      if (score > highest) {
        highest = score;
        best = candidates[i];
      }
    }
    return best;
  }

  private int bestXpos(int row, int tag, Type type) {
    XposChoices choices = columns.outputs.xpos();
    int settled = columns.sharesXpos() ? choices.settled().get(XposChoices.key(type.form, tag)) : 0;
    if (settled > 0) {
      return settled - 1;
    }
    int best = -1;
    for (int value : choices.of(tag)) {
      if (best < 0 || scores[row + columns.ofXpos(value)] > scores[row + columns.ofXpos(best)]) {
        best = value;
      }
    }
    return best;
  }
}
