package org.planaria.internal.neural.parser;

import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.neural.quantised.QuantisedEncoder;
import org.planaria.internal.neural.quantised.QuantisedLayer;
import org.planaria.internal.tagger.CachedWord;
import org.planaria.internal.tagger.TagOutputs;
import org.planaria.internal.tagger.Tagger;
import org.planaria.internal.tagger.TaggerModel;
import org.planaria.internal.tagger.WordTagger;
import org.planaria.internal.weights.WordCache;

/** A tagger whose scores are one layer over the states of a parser's encoder. */
public final class NeuralTaggerModel implements TaggerModel {
  private final QuantisedEncoder encoder;
  private final TagColumns columns;
  private final QuantisedLayer layer;
  private final WordCache<CachedWord<NeuralTagScorer.Type>> cache = new WordCache<>();

  /** The layer has the outputs that the columns describe. */
  public NeuralTaggerModel(QuantisedEncoder encoder, TagColumns columns, QuantisedLayer layer) {
    this.encoder = encoder;
    this.columns = columns;
    this.layer = layer;
  }

  public TagOutputs outputs() {
    return columns.outputs;
  }

  public QuantisedLayer layer() {
    return layer;
  }

  @Override
  public boolean knows(String upos) {
    return outputs().tags().hasTagWith(upos);
  }

  @Override
  public Tagger newTagger() {
    return new WordTagger<>(outputs(), new NeuralTagScorer(encoder, columns, layer), cache);
  }

  /** It is stored inside its parser, after their encoder. */
  @Override
  public void write(SectionWriter out) {
    outputs().write(out);
    layer.write(out);
  }

  static NeuralTaggerModel read(SectionReader in, QuantisedEncoder encoder) {
    TagColumns columns = new TagColumns(TagOutputs.read(in, encoder.vocabulary().clusters()));
    return new NeuralTaggerModel(
        encoder, columns, QuantisedLayer.read(in, encoder.stateWidth(), columns.count(), true));
  }
}
