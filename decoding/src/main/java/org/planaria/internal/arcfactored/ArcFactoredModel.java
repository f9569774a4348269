package org.planaria.internal.arcfactored;

import java.util.List;
import org.planaria.core.Column;
import org.planaria.internal.chart.Algorithm;
import org.planaria.internal.chart.schemata.UserSchema;
import org.planaria.internal.features.templates.TemplateFile;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.parsing.Decoder;
import org.planaria.internal.parsing.DecoderOptions;
import org.planaria.internal.parsing.ExactOptions;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.parsing.TreeModel;
import org.planaria.internal.weights.ByteWeights;

/**
 * A tree scores the sum of its arcs' scores, and the best tree's arcs are then labelled.
 *
 * @param algorithm the decoder, unless the options of a parse name another
 * @param prune how many heads that decoder keeps for each word, or 0 for all
 */
public record ArcFactoredModel(
    TemplateFile features,
    Algorithm algorithm,
    int prune,
    Labels labels,
    ByteWeights arcWeights,
    ByteWeights labelWeights)
    implements TreeModel {

  public static final String KIND = "arc-factored";

  /** In place of a decoder's name, this announces a schema's text and then its name. */
  private static final String USERS_SCHEMA = "schema:";

  @Override
  public Decoder decoder(DecoderOptions options) {
    if (options.beam() > 0) {
      throw new IllegalArgumentException(
          "this model is arc-factored and is decoded exactly, so a beam does not apply");
    }
    ExactOptions exact = options.exact();
    if (options.noise().any()) {
      // Samples only measure how close the scores are, which an array decoder shows at little cost.
      exact =
          new ExactOptions(algorithm(exact).relaxation().name(), 0, ArcFactoredDecoder.SPLIT, null);
    }
    return new ArcFactoredDecoder(this, exact, options.noise());
  }

  /** The decoder that some options name, or else the model's own. */
  Algorithm algorithm(ExactOptions exact) {
    return exact.decoder == null ? algorithm : exact.find(exact.decoder);
  }

  @Override
  public boolean hasFallback() {
    return true;
  }

  /** Scores the arcs of sentences for one thread. */
  public ArcScorer newArcScorer() {
    return new ArcScorer(features, arcWeights);
  }

  @Override
  public List<Column> columns() {
    return features.columns();
  }

  @Override
  public String templates() {
    return features.text();
  }

  @Override
  public void write(SectionWriter out) {
    out.writeString(KIND);
    out.writeString(features.stored());
    String schema = algorithm.text();
    if (schema != null) {
      out.writeString(USERS_SCHEMA);
      out.writeString(schema);
    }
    out.writeString(algorithm.name());
    out.writeInt(prune);
    labels.write(out);
    arcWeights.write(out);
    labelWeights.write(out);
  }

  public static ArcFactoredModel read(SectionReader in, WordClusters clusters) {
    TemplateFile features =
        TemplateFile.ofStored(in.readString(), "the model's templates").with(clusters);
    Algorithm algorithm = readAlgorithm(in);
    int prune = in.readInt();
    Labels labels = Labels.read(in);
    ByteWeights arcWeights = ByteWeights.read(in, 1);
    ByteWeights labelWeights = ByteWeights.read(in, labels.size());
    if (prune < 0) {
      throw in.damaged("it keeps a negative number of heads");
    }
    return new ArcFactoredModel(features, algorithm, prune, labels, arcWeights, labelWeights);
  }

  /** A name in a model is never taken for that of a file. */
  private static Algorithm readAlgorithm(SectionReader in) {
    String name = in.readString();
    if (name.equals(USERS_SCHEMA)) {
      String text = in.readString();
      return Algorithm.of(UserSchema.parse(text, in.source() + "'s schema", in.readString()));
    }
    try {
      return Algorithm.named(name);
    } catch (IllegalArgumentException e) {
      throw in.damaged("it names an unknown decoder");
    }
  }
}
