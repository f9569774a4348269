package org.planaria.internal.neural.voting;

import java.util.List;
import org.planaria.core.Column;
import org.planaria.internal.ensemble.Ensemble;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.parsing.Decoder;
import org.planaria.internal.parsing.TreeModel;
import org.planaria.models.ParseOptions;

/**
 * Finds the tree that a network likes best, with a bonus for each arc that a linear parser chose.
 */
public record NetworkParser(NetworkReader reader, TreeModel linear) implements TreeModel {
  @Override
  public Decoder decoder(ParseOptions options) {
    List<Decoder> voters = Ensemble.decoders(linear.members(), options);
    return new NetworkDecoder(reader, voters, linear.decoder(options));
  }

  /** The linear parsers stand for all: an arc is firm as far as they find it under noise. */
  @Override
  public TreeModel perturbed(int seed, float spread) {
    return linear.perturbed(seed, spread);
  }

  @Override
  public List<TreeModel> members() {
    return linear.members();
  }

  @Override
  public List<Column> columns() {
    return linear.columns();
  }

  @Override
  public String templates() {
    return linear.templates();
  }

  /** The network has a section of its own. */
  @Override
  public void write(SectionWriter out) {
    linear.write(out);
  }
}
