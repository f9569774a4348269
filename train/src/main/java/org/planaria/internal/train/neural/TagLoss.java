package org.planaria.internal.train.neural;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.internal.lemmatizer.Tag;
import org.planaria.internal.neural.Matrix;
import org.planaria.internal.neural.parser.TagColumns;
import org.planaria.internal.storage.RawSentence;
import org.planaria.internal.tagger.TagSet;
import org.planaria.internal.tagger.WordType;
import org.planaria.internal.tagger.XposChoices;

/** The gradient of the tag scores that {@link TagColumns} lays out. Belongs to one thread. */
final class TagLoss {
  /** Tags are easier than trees, so their loss counts for less. */
  static final float WEIGHT = 0.5f;

  /** The numbers of a word's right UPOS, tag and XPOS, each -1 if the tagger does not have it. */
  private record Target(int upos, int tag, int xpos) {}

  final CrossEntropy entropy = new CrossEntropy();
  private final TagColumns columns;
  private final TagSet tags;
  private final XposChoices xposChoices;
  private final Map<String, Target> targets = new HashMap<>();
  private Matrix scores = new Matrix(0, 0);
  private Matrix gradient = scores;

  TagLoss(TagColumns columns) {
    this.columns = columns;
    tags = columns.outputs.tags();
    xposChoices = columns.outputs.xpos();
  }

  /** Starts a batch, whose scores and gradient have a row for each word. */
  void start(Matrix tagScores, Matrix ofTags) {
    scores = tagScores;
    gradient = ofTags;
  }

  private Target target(String uposToFeats) {
    String[] fields = uposToFeats.split("\t", -1);
    int upos = -1;
    for (int tag : tags.all()) {
      upos = tags.tags().get(tag).upos().equals(fields[0]) ? tags.uposIndex(tag) : upos;
    }
    int tag = tags.tags().indexOf(new Tag(fields[0], fields[2]));
    return new Target(upos, tag, xposChoices.values().indexOf(fields[1]));
  }

  /**
   * Adds the gradient for one word.
   *
   * @param hasFeatures whether the word's file was annotated with FEATS
   */
  void judge(Sentence sentence, int word, int row, boolean hasFeatures) {
    Target target =
        targets.computeIfAbsent(
            RawSentence.text(sentence, Column.UPOS, Column.FEATS, word), this::target);
    int at = row * scores.columns;
    if (target.upos >= 0) {
      judge(columns.ofUpos(), target.upos, at);
    }
    if (target.tag < 0) {
      return;
    }
    TagColumns.Group rivals = columns.with(target.upos);
    if (hasFeatures && rivals.tags().length > 1) {
      float[] errors =
          entropy.errors(featureScores(rivals, at), Arrays.binarySearch(rivals.tags(), target.tag));
      int[] starts = rivals.starts();
      for (int i = 0; i < errors.length; i++) {
        for (int feature = starts[i]; errors[i] != 0 && feature < starts[i + 1]; feature++) {
          gradient.values[at + rivals.features()[feature]] += WEIGHT * errors[i];
        }
      }
    }
    int[] values = xposChoices.of(target.tag);
    int right = WordType.indexOf(values, values.length, target.xpos);
    if (right >= 0 && values.length > 1) {
      judge(IntStream.of(values).map(columns::ofXpos).toArray(), right, at);
    }
  }

  private void judge(int[] rivals, int right, int at) {
    float[] errors = entropy.errors(pick(rivals, at), right);
    for (int i = 0; i < rivals.length; i++) {
      gradient.values[at + rivals[i]] += WEIGHT * errors[i];
    }
  }

  private float[] pick(int[] outputs, int at) {
    float[] picked = new float[outputs.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = scores.values[at + outputs[i]];
    }
    return picked;
  }

  /** The score of each tag that has a UPOS. */
  private float[] featureScores(TagColumns.Group group, int at) {
    int[] features = group.features();
    int[] starts = group.starts();
    float[] sums = new float[starts.length - 1];
    for (int i = 0; i < sums.length; i++) {
      for (int feature = starts[i]; feature < starts[i + 1]; feature++) {
        sums[i] += scores.values[at + features[feature]];
      }
    }
    return sums;
  }

  /** The sentence with the network's own tags, each with its commonest XPOS. */
  Sentence retag(Sentence sentence, IntUnaryOperator rowOfWord) {
    byte[][] fields = new byte[sentence.size() * RawSentence.TAG_COLUMNS][];
    for (int word = 1, first = 0;
        word <= sentence.size();
        word++, first += RawSentence.TAG_COLUMNS) {
      int at = rowOfWord.applyAsInt(word) * scores.columns;
      TagColumns.Group group = columns.with(highest(pick(columns.ofUpos(), at)));
      int tag = group.tags()[highest(featureScores(group, at))];
      int[] xpos = xposChoices.of(tag);
      fields[first + 1] = tags.upos(tag);
      fields[first + 2] = xpos.length == 0 ? null : xposChoices.bytes(xpos[0]);
      fields[first + 3] = tags.feats(tag);
    }
    return RawSentence.withTags(sentence, fields);
  }

  private static int highest(float[] scores) {
    int best = 0;
    for (int i = 1; i < scores.length; i++) {
      best = scores[i] > scores[best] ? i : best;
    }
    return best;
  }
}
