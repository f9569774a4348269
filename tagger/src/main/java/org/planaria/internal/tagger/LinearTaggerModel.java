package org.planaria.internal.tagger;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.planaria.core.Sentence;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.weights.WordCache;

/** The tagger that training makes. It holds hashes, weights, tags and edits, and no sentences. */
public final class LinearTaggerModel implements TaggerModel {
  /** The first number of its section. */
  public static final int KIND = -1;

  private final TaggerDesign design;
  private final TaggerWeights weights;
  private final WordCache<CachedWord<WordType>> cache = new WordCache<>();

  /** Puts a model together. */
  public LinearTaggerModel(TaggerDesign design, TaggerWeights weights) {
    this.design = design;
    this.weights = weights;
  }

  /** Reads and checks a model. */
  public static LinearTaggerModel read(SectionReader in, WordClusters clusters) {
    in.readInt(KIND, KIND, "the kind of tagger");
    TaggerDesign design = TaggerDesign.read(in, clusters);
    return new LinearTaggerModel(design, TaggerWeights.read(in, design.tags().partCount()));
  }

  /** All but the weights. */
  public TaggerDesign design() {
    return design;
  }

  /** The weights. */
  public TaggerWeights weights() {
    return weights;
  }

  @Override
  public boolean knows(String upos) {
    return design.tags().hasTagWith(upos);
  }

  @Override
  public Tagger newTagger() {
    return new WordTagger<>(
        design.outputs(), new LinearTagScorer(design, weights, TagSearch.SURE), cache);
  }

  /**
   * A tagger for jack-knifing, where the types of a sentence's words come from another lexicon. It
   * revises every choice.
   */
  public BiFunction<Sentence, WordType[], Sentence> newTaggerOfTypes() {
    LinearTagScorer scorer = new LinearTagScorer(design, weights, Float.POSITIVE_INFINITY);
    WordTagger<WordType> tagger = new WordTagger<>(design.outputs(), scorer, cache);
    return (sentence, types) ->
        tagger.retag(sentence, Arrays.stream(types).map(scorer::scored).toList());
  }

  @Override
  public void write(SectionWriter out) {
    out.writeInt(KIND);
    design.write(out);
    weights.write(out);
  }
}
