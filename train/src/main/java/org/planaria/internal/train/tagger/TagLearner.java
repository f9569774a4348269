package org.planaria.internal.train.tagger;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.planaria.internal.tagger.Lattice;
import org.planaria.internal.tagger.TagSet;
import org.planaria.internal.tagger.TaggerDesign;
import org.planaria.internal.tagger.TemplateSections;
import org.planaria.internal.tagger.WordProfile;
import org.planaria.internal.tagger.WordType;
import org.planaria.internal.tagger.XposChoices;
import org.planaria.internal.train.learning.AveragedWeights;
import org.planaria.internal.train.learning.PerceptronRates;
import org.planaria.internal.weights.ByteWeights;
import org.planaria.internal.weights.FloatWeights;

/**
 * Learns a tagger's weight tables, as averaged perceptrons with a margin. Each word's context holds
 * predicted tags and not gold ones, as it will on new text.
 */
final class TagLearner {
  private static final int GUESS_EPOCHS = 3;
  private static final int TAG_EPOCHS = 8;
  private static final int XPOS_EPOCHS = 4;

  /** The passes over the data that all three tables take. */
  static final int ALL_EPOCHS = GUESS_EPOCHS + TAG_EPOCHS + XPOS_EPOCHS;

  private static final float GUESS_STEP = 1f / 120;
  private static final float TAG_STEP = 1f / 100;
  private static final float XPOS_STEP = 1f / 30;

  private final TaggerDesign design;
  private final TagSet tags;
  private final TemplateSections templates;
  private final Epochs data;
  private final PerceptronRates rates;
  private final SplittableRandom random;
  private final Lattice lattice;

  /** The examples of each epoch. */
  interface Epochs {
    /** Hands them over in a random order. */
    void epoch(int epoch, SplittableRandom random, Consumer<TagExample> learner);
  }

  TagLearner(TaggerDesign design, Epochs data, PerceptronRates rates, long seed) {
    this.design = design;
    tags = design.tags();
    templates = design.templates();
    this.data = data;
    this.rates = rates;
    random = new SplittableRandom(seed);
    lattice = new Lattice(tags);
  }

  private ByteWeights learn(AveragedWeights weights, int epochs, Consumer<TagExample> update) {
    for (int epoch = 0; epoch < epochs; epoch++) {
      data.epoch(
          epoch,
          random,
          example -> {
            weights.tick();
            update.accept(example);
          });
    }
    return weights.average();
  }

  ByteWeights learnGuesses(FloatWeights start) {
    AveragedWeights weights = new AveragedWeights(start, GUESS_STEP);
    TagPerceptron perceptron = new TagPerceptron(tags, weights, rates.tagDropout(), random);
    int[] features = new int[templates.guess().size()];
    return learn(
        weights,
        GUESS_EPOCHS,
        example -> {
          for (int word = 0; word < example.size(); word++) {
            WordProfile profile = example.profiles[word];
            if (!profile.common() && example.tags[word] >= 0) {
              templates.guess().extract(profile.attributes(), 0, features);
              perceptron.learnAmongOpen(features, example.tags[word]);
            }
          }
        });
  }

  /**
   * Learns both passes over a sentence: a draft from right to left, and its revision from left to
   * right. Both score the word's own features, but only the revision updates their weights. The
   * draft sees so little context that its updates would blame the word for its mistakes.
   */
  ByteWeights learnTags(FloatWeights start) {
    AveragedWeights weights = new AveragedWeights(start, TAG_STEP * rates.step());
    TagPerceptron perceptron = new TagPerceptron(tags, weights, rates.tagDropout(), random);
    return learn(
        weights,
        TAG_EPOCHS,
        example -> {
          lattice.start(example.types);
          updateDraft(example, perceptron);
          updateRevision(example, perceptron);
        });
  }

  private void updateDraft(TagExample example, TagPerceptron perceptron) {
    int[] own = new int[templates.word().size()];
    int[] features = new int[templates.draft().size()];
    for (int word = example.size() - 1; word >= 0; word--) {
      WordType type = lattice.type(word);
      if (type.candidates.length > 1) {
        templates.word().extract(type.attributes, 0, own);
        lattice.extract(templates.draft(), word, features);
        lattice.setTag(word, perceptron.learn(features, own, type, example.tags[word]));
      }
      lattice.passLeft(word);
    }
  }

  private void updateRevision(TagExample example, TagPerceptron perceptron) {
    int[] own = new int[templates.word().size()];
    int[] features = new int[templates.revise().size() + own.length];
    int[] none = {};
    for (int word = 0; word < example.size(); word++) {
      WordType type = lattice.type(word);
      if (type.candidates.length > 1) {
        templates.word().extract(type.attributes, 0, own);
        int count = lattice.extract(templates.revise(), word, features);
        System.arraycopy(own, 0, features, count, own.length);
        lattice.setTag(word, perceptron.learn(features, none, type, example.tags[word]));
      }
      lattice.passRight(word);
    }
  }

  ByteWeights learnXpos(FloatWeights start) {
    AveragedWeights weights = new AveragedWeights(start, XPOS_STEP);
    int[] features = new int[templates.xpos().size()];
    float[] scores = new float[XposChoices.MOST];
    return learn(weights, XPOS_EPOCHS, example -> updateXpos(example, weights, features, scores));
  }

  private void updateXpos(
      TagExample example, AveragedWeights weights, int[] features, float[] scores) {
    lattice.start(example.types);
    for (int word = 0; word < example.size(); word++) {
      lattice.setTag(word, example.tags[word] >= 0 ? example.tags[word] : lattice.tag(word));
      lattice.setXpos(word, example.xpos[word]);
    }
    for (int word = 0; word < example.size(); word++) {
      int[] choices = design.outputs().xpos().of(lattice.tag(word));
      int right = WordType.indexOf(choices, choices.length, example.xpos[word]);
      if (right >= 0 && design.outputs().xpos().isOpen(lattice, word)) {
        int count = XposChoices.extract(lattice, templates.xpos(), word, features);
        weights.current().score(features, count, choices.length, scores);
        int rival = right == 0 ? 1 : 0;
        for (int i = rival + 1; i < choices.length; i++) {
          rival = scores[i] > scores[rival] && i != right ? i : rival;
        }
        if (scores[right] < scores[rival] + 1) {
          weights.add(features, count, right, 1);
          weights.add(features, count, rival, -1);
        }
      }
    }
  }
}
