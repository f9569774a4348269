package org.planaria.internal.train.tagger;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.internal.modelfile.ModelFile;
import org.planaria.internal.models.Model;
import org.planaria.internal.tagger.LinearTaggerModel;
import org.planaria.internal.tagger.Tagger;
import org.planaria.internal.tagger.TaggerDesign;
import org.planaria.internal.tagger.TaggerModel;
import org.planaria.internal.tagger.v1.LayeredTaggerModel;
import org.planaria.internal.tagger.v1.OldTaggerModel;
import org.planaria.internal.train.data.Continuation;
import org.planaria.internal.train.distillation.SilverData;
import org.planaria.internal.weights.KeyTable;
import org.planaria.train.TrainListener;
import org.planaria.train.TrainOptions;

/**
 * The tagger's stage of training, and what it made.
 *
 * @param model the tagger that has seen the whole treebank, or null if the run trains none
 * @param jackKnifed the treebank with the tags of taggers that had not seen them, or nothing
 * @param facts what the model's provenance says of the tagger
 */
public record TaggerTraining(
    @Nullable TaggerModel model, List<Sentence> jackKnifed, Map<String, String> facts) {
  /** That of a run without a tagger. */
  public static final TaggerTraining NONE = new TaggerTraining(null, List.of(), Map.of());

  /** The facts of provenance that describe the tagger. They follow from the others. */
  public static final Set<String> FACTS = Set.of("tagger", "dev UPOS");

  /** Trains a tagger if the options ask for one, or continue from a model that has one. */
  public static TaggerTraining of(
      List<Sentence> treebank,
      TrainOptions options,
      WordKnowledge words,
      SilverData silver,
      TrainListener listener) {
    if (!Continuation.hasTagger(options)) {
      return NONE;
    }
    TaggerModel earlier = earlier(options);
    listener.note(
        "training the tagger, and jack-knifing the treebank's tags in "
            + JackKnife.FOLDS
            + " parts");
    // A run that a release began must get the tagger with which its parser has learnt so far.
    List<Sentence> filled =
        words.version() < ModelFile.VERSION ? treebank : fill(treebank, options, words, listener);
    if (earlier instanceof LayeredTaggerModel both) {
      JackKnife newer = new JackKnife(filled, options, words, silver, both.newer(), listener);
      return layered(filled, newer, both.older(), both.owners().entries());
    }
    LinearTaggerModel linear = earlier instanceof LinearTaggerModel continued ? continued : null;
    JackKnife trained = new JackKnife(filled, options, words, silver, linear, listener);
    return earlier instanceof OldTaggerModel older
        ? layered(filled, trained, older, Map.of())
        : new TaggerTraining(trained.model(), trained.tagged(), describe(trained));
  }

  /** The treebank with XPOS and FEATS where it lacks them and a tagger can supply them. */
  private static List<Sentence> fill(
      List<Sentence> treebank, TrainOptions options, WordKnowledge words, TrainListener listener) {
    TaggerModel earlier = earlier(options);
    List<Sentence> filled =
        earlier == null ? treebank : EmptyColumns.fill(treebank, earlier.newTagger());
    List<Sentence> fullest = EmptyColumns.fullestFiles(filled);
    if (fullest.isEmpty() || fullest.size() == filled.size()) {
      return filled;
    }
    listener.note("some files lack XPOS or FEATS, so a tagger of the others fills them in");
    JackKnife filler = new JackKnife(fullest, options, words, SilverData.NONE, null, listener);
    return EmptyColumns.fill(filled, filler.model().newTagger());
  }

  private static @Nullable TaggerModel earlier(TrainOptions options) {
    Model earlier = Continuation.earlier(options);
    return earlier == null ? null : earlier.tagger();
  }

  /** A tagger for filling in other data: that of the model to continue, or one of the treebank. */
  public static Tagger filler(
      List<Sentence> treebank, TrainOptions options, TrainListener listener) {
    TaggerModel model = earlier(options);
    if (model == null) {
      List<Sentence> fullest = EmptyColumns.fullestFiles(treebank);
      List<Sentence> data = fullest.isEmpty() ? treebank : fullest;
      model =
          new JackKnife(data, options, WordKnowledge.NONE, SilverData.NONE, null, listener).model();
    }
    return model.newTagger();
  }

  /** A tagger of format version 1 cannot learn more, so it shares the words with a new one. */
  private static TaggerTraining layered(
      List<Sentence> treebank,
      JackKnife newer,
      OldTaggerModel older,
      Map<Integer, Integer> owners) {
    List<Sentence> byOlder = retag(older, treebank);
    KeyTable table =
        WordOwners.choose(treebank, byOlder, newer.tagged(), newer.model().design(), owners);
    LayeredTaggerModel layered = new LayeredTaggerModel(table, newer.model(), older);
    List<Sentence> merged =
        IntStream.range(0, treebank.size())
            .mapToObj(i -> layered.merge(byOlder.get(i), newer.tagged().get(i)))
            .toList();
    return new TaggerTraining(layered, merged, describe(newer));
  }

  private static Map<String, String> describe(JackKnife trained) {
    TaggerDesign design = trained.model().design();
    int lemmaRules = design.outputs().lemmatizer().edits().size();
    return Map.of("tagger", design.tags().tags().size() + " tags, " + lemmaRules + " lemma rules");
  }

  /** Sentences with a tagger's tags and lemmas, or as they are if there is none. */
  public static List<Sentence> retag(@Nullable TaggerModel tagger, List<Sentence> sentences) {
    return tagger == null ? sentences : sentences.stream().map(tagger.newTagger()::retag).toList();
  }

  /** Records a tagger's UPOS accuracy on dev data, which may lack trees, if there are both. */
  public static void score(
      @Nullable TaggerModel tagger, List<Sentence> dev, Map<String, String> provenance) {
    if (tagger == null || dev.isEmpty()) {
      return;
    }
    List<Sentence> retagged = retag(tagger, dev);
    long right = 0;
    long words = 0;
    for (int i = 0; i < dev.size(); i++) {
      Sentence gold = dev.get(i);
      Sentence tagged = retagged.get(i);
      for (int word = 1; word <= gold.size(); word++) {
        right += tagged.get(Column.UPOS, word).equals(gold.get(Column.UPOS, word)) ? 1 : 0;
        words++;
      }
    }
    provenance.put(
        "dev UPOS", String.format(Locale.ROOT, "%.2f", 100.0 * (double) right / (double) words));
  }
}
