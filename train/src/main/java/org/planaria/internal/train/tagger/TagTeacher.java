package org.planaria.internal.train.tagger;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.planaria.internal.features.templates.TemplateFile;
import org.planaria.internal.tagger.Candidates;
import org.planaria.internal.tagger.TagSet;
import org.planaria.internal.tagger.TaggerDesign;
import org.planaria.internal.tagger.TaggingState;
import org.planaria.internal.train.learning.AveragedWeights;
import org.planaria.internal.train.learning.Dropout;
import org.planaria.internal.weights.ByteWeights;
import org.planaria.internal.weights.FloatWeights;
import org.planaria.internal.weights.Weights;

/**
 * Learns one of a tagger's weight tables, as an averaged perceptron with a margin. A pass goes on
 * from its own guesses, so that it learns from the tags that it will meet.
 */
final class TagTeacher {
  private static final int TAG_EPOCHS = 8;
  private static final int MENU_EPOCHS = 4;
  private static final float STEP = 1f / 100;
  private static final float MENU_STEP = 1f / 30;
  private static final float HIDDEN_SHARE = 0.25f;
  private static final float UPOS_MARGIN = 0.5f;

  private final TaggerDesign design;
  private final TagSet tags;
  private final List<TagExample> examples;
  private final SplittableRandom random;
  private final TaggingState sheet;
  private final Dropout dropout;
  private final float[] scores;

  TagTeacher(TaggerDesign design, List<TagExample> examples, long seed) {
    this.design = design;
    tags = design.tags();
    this.examples = new ArrayList<>(examples);
    random = new SplittableRandom(seed);
    sheet = new TaggingState(design);
    dropout =
        new Dropout(design.templates().section(TemplateFile.Section.LABELS).size(), HIDDEN_SHARE);
    scores = new float[Weights.padded(Math.max(tags.partCount(), Candidates.LONGEST))];
  }

  ByteWeights learnDrafting(FloatWeights start) {
    AveragedWeights weights = new AveragedWeights(start, STEP);
    return learn(
        weights,
        TAG_EPOCHS,
        example -> {
          for (int word = example.size(); word >= 1; word--) {
            teachTag(word, example.tags[word], weights);
          }
        });
  }

  /** Writes a first pass's tags in an example. */
  void draft(TagExample example, Weights weights) {
    sheet.start(example.sentence, example.entries);
    for (int word = example.size(); word >= 1; word--) {
      int[] features = sheet.tagFeatures(word);
      weights.score(features, features.length, tags.partCount(), scores);
      example.drafts[word] = tags.best(scores, -1);
      sheet.setTag(word, example.drafts[word]);
    }
  }

  ByteWeights learnRevising(FloatWeights start) {
    AveragedWeights weights = new AveragedWeights(start, STEP);
    return learn(
        weights,
        TAG_EPOCHS,
        example -> {
          for (int word = 1; word <= example.size(); word++) {
            sheet.setTag(word, example.drafts[word]);
          }
          for (int word = 1; word <= example.size(); word++) {
            teachTag(word, example.tags[word], weights);
          }
        });
  }

  ByteWeights learnChoosing(FloatWeights start) {
    AveragedWeights weights = new AveragedWeights(start, MENU_STEP);
    return learn(weights, MENU_EPOCHS, example -> teachChoices(example, weights));
  }

  private ByteWeights learn(AveragedWeights weights, int epochs, Consumer<TagExample> lesson) {
    for (int epoch = 0; epoch < epochs; epoch++) {
      Collections.shuffle(examples, new Random(random.nextLong()));
      dropout.seed(random);
      for (TagExample example : examples) {
        weights.tick();
        sheet.start(example.sentence, example.entries);
        lesson.accept(example);
      }
    }
    return weights.average();
  }

  private void teachTag(int word, int right, AveragedWeights weights) {
    int count = dropout.draw(sheet.tagFeatures(word));
    weights.current().score(dropout.kept(), count, tags.partCount(), scores);
    int rival = tags.best(scores, right);
    if (right < 0 || rival < 0) {
      sheet.setTag(word, Math.max(right, rival));
      return;
    }
    float lead = tags.score(scores, right) - tags.score(scores, rival);
    if (lead < 1) {
      move(right, rival, count, 1, weights);
      move(rival, right, count, -1, weights);
    }
    // The search looks at the likeliest UPOS values only, so UPOS must also win by itself.
    int upos = tags.parts(right)[0];
    int other = tags.rivalUpos(scores, upos);
    if (other >= 0 && scores[upos] < scores[other] + UPOS_MARGIN) {
      weights.add(dropout.kept(), count, upos, 1);
      weights.add(dropout.kept(), count, other, -1);
    }
    sheet.setTag(word, lead >= 0 ? right : rival);
  }

  /** Moves the parts that a tag does not share with another. */
  private void move(int tag, int other, int count, int direction, AveragedWeights weights) {
    for (int part : tags.parts(tag)) {
      if (indexOf(tags.parts(other), part) < 0) {
        weights.add(dropout.kept(), count, part, direction);
      }
    }
  }

  private void teachChoices(TagExample example, AveragedWeights weights) {
    for (int word = 1; word <= example.size(); word++) {
      sheet.setTag(word, example.tags[word] >= 0 ? example.tags[word] : example.drafts[word]);
    }
    for (int word = 1; word <= example.size(); word++) {
      int xpos = example.xpos[word];
      if (xpos >= 0) {
        teachChoice(word, design.xposMenus(), sheet.xposKeyOf(word), xpos, weights);
        sheet.setXpos(word, design.xpos().get(xpos));
      }
      int key = sheet.ruleKeyOf(word, example.forms[word]);
      teachChoice(word, design.ruleMenus(), key, example.rules[word], weights);
    }
  }

  private void teachChoice(
      int word, Candidates menus, int key, int answer, AveragedWeights weights) {
    int[] menu = menus.get(key);
    int right = indexOf(menu, answer);
    if (right < 0 || menu.length == 1) {
      return;
    }
    int[] features = sheet.menuFeatures(word, key);
    weights.current().score(features, features.length, menu.length, scores);
    int rival = right == 0 ? 1 : 0;
    for (int i = rival + 1; i < menu.length; i++) {
      rival = scores[i] > scores[rival] && i != right ? i : rival;
    }
    if (scores[right] < scores[rival] + 1) {
      weights.add(features, features.length, right, 1);
      weights.add(features, features.length, rival, -1);
    }
  }

  private static int indexOf(int[] values, int value) {
    int index = values.length - 1;
    while (index >= 0 && values[index] != value) {
      index--;
    }
    return index;
  }
}
