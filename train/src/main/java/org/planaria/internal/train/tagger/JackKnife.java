package org.planaria.internal.train.tagger;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Sentence;
import org.planaria.internal.tagger.Lexicon;
import org.planaria.internal.tagger.LinearTaggerModel;
import org.planaria.internal.tagger.TagOutputs;
import org.planaria.internal.tagger.TaggerDesign;
import org.planaria.internal.tagger.TaggerWeights;
import org.planaria.internal.tagger.TemplateSections;
import org.planaria.internal.tagger.WordType;
import org.planaria.internal.tagger.XposChoices;
import org.planaria.internal.train.data.Folds;
import org.planaria.internal.train.distillation.SilverData;
import org.planaria.internal.train.learning.Parallel;
import org.planaria.internal.train.learning.PerceptronRates;
import org.planaria.internal.weights.ByteWeights;
import org.planaria.internal.weights.FloatWeights;
import org.planaria.internal.weights.KeyedLists;
import org.planaria.train.TrainListener;
import org.planaria.train.TrainOptions;

/**
 * Trains a tagger, and tags each part of the treebank with one that was trained on the other parts.
 * The lexicon and the guesser, which proposes tags for rare words, are jack-knifed in the same way,
 * so that every learner trains on the errors that new text will bring.
 */
final class JackKnife {
  static final int FOLDS = 4;
  private static final int LEXICON_FOLDS = 12;
  private static final int MIN_BITS = 12;

  /**
   * How large a preset lets its tagger grow.
   *
   * @param mostBits the logarithm of the largest number of weights for tags
   * @param fewestSilverUses how often model-labelled text must have a word for the lexicon to take
   *     it
   */
  private record Size(int mostBits, int fewestSilverUses) {}

  private final TrainOptions options;
  private final TrainListener listener;
  private final AtomicLong sentencesRead = new AtomicLong();
  private final @Nullable LinearTaggerModel earlier;
  private final List<TagExample> examples;
  private final SilverData silver;
  private final SilverTags silverTags;
  private final int bits;
  private final TaggerDesign design;
  private final List<Sentence> tagged = new ArrayList<>();
  private final LinearTaggerModel model;

  /** Trains, going on from an earlier model if there is one. */
  JackKnife(
      List<Sentence> treebank,
      TrainOptions options,
      WordKnowledge knowledge,
      SilverData silver,
      @Nullable LinearTaggerModel earlier,
      TrainListener listener) {
    this.options = options;
    this.listener = listener;
    this.earlier = earlier;
    this.silver = silver;
    examples = TagExample.of(treebank);
    long words = treebank.stream().mapToLong(Sentence::size).sum() + silver.words();
    Size size = options.preset() == TrainOptions.Preset.FAST ? new Size(19, 20) : new Size(21, 3);
    bits = Math.max(MIN_BITS, Math.min(size.mostBits(), 69 - Long.numberOfLeadingZeros(words)));
    TaggerDesign before = earlier == null ? null : earlier.design();
    TagOutputs outputs =
        TagInventory.outputs(
            examples,
            knowledge,
            before == null ? null : before.outputs(),
            bits - 4,
            options.seed());
    silverTags = new SilverTags(silver, outputs, size.fewestSilverUses());
    design = design(outputs, knowledge, before);
    model = learn();
  }

  /** The tagger that has seen the whole treebank. */
  LinearTaggerModel model() {
    return model;
  }

  /** The treebank with the tags of taggers that had not seen them. */
  List<Sentence> tagged() {
    return tagged;
  }

  private TaggerDesign design(
      TagOutputs outputs, WordKnowledge words, @Nullable TaggerDesign before) {
    KeyedLists known = before == null ? KeyedLists.NONE : before.lexicon().entries();
    Lexicon start =
        new Lexicon(outputs.tags(), known, words.clusters(), outputs.lemmatizer().lexicon());
    LexiconCounts counts = new LexiconCounts(examples, start);
    silverTags.addTo(counts);
    for (int fold = 0; fold < LEXICON_FOLDS; fold++) {
      List<TagExample> part = part(fold, LEXICON_FOLDS);
      TagExample.lookUp(part, counts.without(part));
    }
    return new TaggerDesign(
        before == null
            ? TemplateSections.builtIn(words.clusters().exist(), !words.lexicon().isEmpty())
            : before.templates(),
        counts.without(List.of()),
        outputs);
  }

  private LinearTaggerModel learn() {
    // The fold after the last leaves nothing out, and also learns from the silver data. As it may
    // therefore take the longest, it starts first.
    List<ByteWeights> guess = eachFold(this::learnGuesses);
    List<TaggerWeights> folds =
        eachFold(
            fold ->
                new TaggerWeights(
                    guess.get(fold),
                    learner(fold, guess.get(fold)).learnTags(start(TaggerWeights::tag, bits)),
                    learner(fold, guess.get(fold))
                        .learnXpos(start(TaggerWeights::xpos, bits - 2))));
    for (int fold = 0; fold < FOLDS; fold++) {
      BiFunction<Sentence, WordType[], Sentence> tagger =
          new LinearTaggerModel(design, folds.get(fold)).newTaggerOfTypes();
      for (TagExample example : part(fold, FOLDS)) {
        tagged.add(tagger.apply(example.sentence, example.types));
      }
    }
    if (silver.blocks() > 0) {
      return new LinearTaggerModel(design, folds.get(FOLDS));
    }
    // The folds make different errors, so the mean of their weights is a cheap ensemble.
    int classes = design.tags().partCount();
    ByteWeights tag = ByteWeights.mean(folds.stream().map(TaggerWeights::tag).toList(), classes);
    return new LinearTaggerModel(
        design, new TaggerWeights(ByteWeights.mean(guess, classes), tag, folds.get(FOLDS).xpos()));
  }

  private <T> List<T> eachFold(IntFunction<T> job) {
    List<T> results = Parallel.map(options.threads(), FOLDS + 1, i -> job.apply(FOLDS - i));
    Collections.reverse(results);
    return results;
  }

  private ByteWeights learnGuesses(int fold) {
    ByteWeights weights = learner(fold, null).learnGuesses(start(TaggerWeights::guess, bits - 2));
    TagExample.guess(part(fold, FOLDS), design, weights);
    return weights;
  }

  private FloatWeights start(Function<TaggerWeights, ByteWeights> table, int size) {
    int classes = Math.max(design.tags().partCount(), XposChoices.MOST);
    return earlier == null
        ? new FloatWeights(size, classes)
        : table.apply(earlier.weights()).expand(classes);
  }

  private TagLearner learner(int fold, @Nullable ByteWeights guesses) {
    List<TagExample> others = new Folds<>(examples, FOLDS).without(fold);
    SilverData extra = fold == FOLDS ? silver : SilverData.NONE;
    SilverData.Preparation<TagExample> preparation =
        (sentences, block) -> silverTags.examples(sentences, block, design, guesses);
    PerceptronRates rates =
        extra.blocks() > 0 ? PerceptronRates.FOR_SILVER : PerceptronRates.FOR_TREEBANK;
    // Each sentence is left out of one of the FOLDS + 1 taggers.
    long total = (long) examples.size() * FOLDS * TagLearner.ALL_EPOCHS;
    TagLearner.Epochs epochs =
        (epoch, random, update) -> {
          extra.epoch(epoch, others, random, preparation, batch -> batch.forEach(update));
          listener.progress(sentencesRead.addAndGet(others.size()), total);
        };
    return new TagLearner(design, epochs, rates, options.seed() * 31 + fold);
  }

  private List<TagExample> part(int fold, int folds) {
    return new Folds<>(examples, folds).part(fold);
  }
}
