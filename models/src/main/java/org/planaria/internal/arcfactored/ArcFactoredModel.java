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
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.parsing.TreeModel;
import org.planaria.internal.weights.ByteWeights;
import org.planaria.internal.weights.NoisyWeights;
import org.planaria.internal.weights.Weights;
import org.planaria.models.ParseOptions;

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
    Weights arcWeights,
    Weights labelWeights)
    implements TreeModel {

  public static final String KIND = "arc-factored";

  /** In place of a decoder's name, this announces a schema's text and then its name. */
  private static final String USERS_SCHEMA = "schema:";

  @Override
  public Decoder decoder(ParseOptions options) {
    if (options.beam() > 0) {
      throw new IllegalArgumentException(
          "this model is arc-factored and is decoded exactly, so a beam does not apply");
    }
    String name = options.decoder();
    Algorithm chosen = name == null ? algorithm : NamedDecoders.find(options, name);
    if (arcWeights instanceof NoisyWeights) {
      // Samples only measure how close the scores are, which an array decoder shows at little cost.
      return new ArcFactoredDecoder(this, chosen.relaxation(), 0, null, true, null);
    }
    // The model's pruning was chosen for a costly schema, and would only hinder an array decoder.
    boolean inheritsPruning = name == null || chosen != chosen.relaxation();
    int kept = options.prune() == 0 && inheritsPruning ? prune : options.prune();
    String fallback = options.fallback();
    boolean splits = ArcFactoredDecoder.SPLIT.equals(fallback);
    Algorithm other = fallback == null || splits ? null : NamedDecoders.find(options, fallback);
    return new ArcFactoredDecoder(this, chosen, kept, other, splits, options.fallbackListener());
  }

  @Override
  public TreeModel perturbed(int seed, float spread) {
    return new ArcFactoredModel(
        features,
        algorithm,
        prune,
        labels,
        new NoisyWeights(arcWeights, spread, seed),
        new NoisyWeights(labelWeights, spread, seed));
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
    ((ByteWeights) arcWeights).write(out);
    ((ByteWeights) labelWeights).write(out);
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
