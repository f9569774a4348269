package org.planaria.internal.train.tagger;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.internal.tagger.Candidates;
import org.planaria.internal.tagger.Tagger;
import org.planaria.internal.tagger.TaggerDesign;
import org.planaria.internal.tagger.TaggerModel;
import org.planaria.internal.tagger.TaggingState;
import org.planaria.internal.train.learning.Parallel;
import org.planaria.internal.weights.ByteWeights;
import org.planaria.internal.weights.FloatWeights;
import org.planaria.internal.weights.KeyTable;
import org.planaria.models.Annotator;
import org.planaria.models.Parser;
import org.planaria.train.TrainListener;
import org.planaria.train.TrainOptions;

/**
 * Trains a tagger, and tags the treebank by jack-knifing: each part of it is tagged by a model that
 * was trained on the other parts. The lexicon and the first pass are jack-knifed in the same way
 * for the stages after them, so that every learner meets the errors that new text will bring.
 */
public final class TaggerTraining {
  private static final int FOLDS = 4;
  private static final int LEXICON_FOLDS = 10;
  private static final int MIN_BITS = 12;
  private static final int MAX_BITS = 21;

  private final TrainOptions options;
  private final @Nullable TaggerModel earlier;
  private final List<TagExample> examples;
  private final TaggerDesign design;
  private final int bits;
  private final List<Sentence> jackKnifed = new ArrayList<>();
  private final TaggerModel model;

  private TaggerTraining(
      List<Sentence> treebank, TrainOptions options, @Nullable TaggerModel earlier) {
    this.options = options;
    this.earlier = earlier;
    examples = treebank.stream().map(TagExample::new).toList();
    design = TagInventory.design(examples, earlier == null ? null : earlier.design());
    long words = treebank.stream().mapToLong(Sentence::size).sum();
    bits = Math.max(MIN_BITS, Math.min(MAX_BITS, 69 - Long.numberOfLeadingZeros(words)));
    model = learn();
  }

  /** Trains a tagger if the options ask for one, or continue from a model that has one. */
  public static @Nullable TaggerTraining of(
      List<Sentence> treebank, TrainOptions options, TrainListener listener) {
    Parser start = options.start();
    TaggerModel earlier = start == null ? null : Annotator.of(start).model().tagger();
    if (earlier == null && !options.tagger()) {
      return null;
    }
    listener.note(
        "training the tagger, and jack-knifing the treebank's tags in " + FOLDS + " parts");
    return new TaggerTraining(treebank, options, earlier);
  }

  /** The tagger that has seen the whole treebank. */
  public TaggerModel model() {
    return model;
  }

  /** The treebank with the tags and lemmas of taggers that had not seen them. */
  public List<Sentence> jackKnifed() {
    return jackKnifed;
  }

  /** Other sentences, with the tagger's tags and lemmas. */
  public List<Sentence> retag(List<Sentence> sentences) {
    return sentences.stream().map(new Tagger(model)::retag).toList();
  }

  /** Records the tagger, with its accuracy on any dev data. */
  public void describe(Map<String, String> provenance, List<Sentence> dev) {
    provenance.put(
        "tagger", design.tags().tags().size() + " tags, " + design.rules().size() + " lemma rules");
    if (!dev.isEmpty()) {
      provenance.put("dev UPOS", String.format(Locale.ROOT, "%.2f", uposAccuracy(dev)));
    }
  }

  /** An evaluation would need trees, which the sentences may lack. */
  private double uposAccuracy(List<Sentence> dev) {
    Tagger tagger = new Tagger(model);
    long right = 0;
    long words = 0;
    for (Sentence gold : dev) {
      Sentence tagged = tagger.retag(gold);
      for (int word = 1; word <= gold.size(); word++) {
        right += tagged.get(Column.UPOS, word).equals(gold.get(Column.UPOS, word)) ? 1 : 0;
        words++;
      }
    }
    return 100.0 * (double) right / (double) words;
  }

  private TaggerModel learn() {
    KeyTable known = earlier == null ? KeyTable.of(Map.of()) : earlier.lexicon();
    for (int fold = 0; fold < LEXICON_FOLDS; fold++) {
      KeyTable lexicon = TagLexicon.of(others(fold, LEXICON_FOLDS), design.tags(), known);
      part(fold, LEXICON_FOLDS)
          .forEach(example -> example.entries = TaggingState.lookUp(lexicon, example.forms));
    }
    KeyTable lexicon = TagLexicon.of(examples, design.tags(), known);
    // The fold after the last leaves nothing out, and gives the model that is kept.
    List<ByteWeights> drafting = Parallel.map(options.threads(), FOLDS + 1, this::learnDrafting);
    List<TaggerModel> models =
        Parallel.map(
            options.threads(),
            FOLDS + 1,
            fold -> {
              TagTeacher teacher = teacher(fold);
              return new TaggerModel(
                  design,
                  lexicon,
                  drafting.get(fold),
                  teacher.learnRevising(start(TaggerModel::revising, bits)),
                  teacher.learnChoosing(start(TaggerModel::choosing, bits - 2)));
            });
    for (int fold = 0; fold < FOLDS; fold++) {
      Tagger tagger = Tagger.thorough(models.get(fold));
      for (TagExample example : part(fold, FOLDS)) {
        jackKnifed.add(tagger.retag(example.sentence, example.forms, example.entries));
      }
    }
    return models.get(FOLDS);
  }

  private ByteWeights learnDrafting(int fold) {
    TagTeacher teacher = teacher(fold);
    ByteWeights weights = teacher.learnDrafting(start(TaggerModel::drafting, bits - 1));
    part(fold, FOLDS).forEach(example -> teacher.draft(example, weights));
    return weights;
  }

  private TagTeacher teacher(int fold) {
    return new TagTeacher(design, others(fold, FOLDS), options.seed() * 31 + fold);
  }

  private FloatWeights start(Function<TaggerModel, ByteWeights> table, int size) {
    int classes = Math.max(design.tags().partCount(), Candidates.LONGEST);
    return earlier == null ? new FloatWeights(size, classes) : table.apply(earlier).expand(classes);
  }

  /** Parts are unbroken stretches, so that the names in one document are new to the others. */
  private List<TagExample> part(int fold, int folds) {
    return examples.subList(border(fold, folds), border(fold + 1, folds));
  }

  private List<TagExample> others(int fold, int folds) {
    List<TagExample> others = new ArrayList<>(examples);
    others.subList(border(fold, folds), border(fold + 1, folds)).clear();
    return others;
  }

  private int border(int fold, int folds) {
    return (int) ((long) examples.size() * Math.min(fold, folds) / folds);
  }
}
