package org.planaria.internal.ensemble;

import java.util.ArrayList;
import java.util.List;
import org.planaria.core.Column;
import org.planaria.internal.features.words.WordClusters;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.parsing.Decoder;
import org.planaria.internal.parsing.TreeModel;
import org.planaria.internal.transitionparser.TransitionModel;
import org.planaria.models.ParseOptions;

/** Several parsers that vote on each arc. The first one breaks ties. */
public record Ensemble(List<TreeModel> members) implements TreeModel {
  static final String KIND = "ensemble";
  private static final int MAX_MEMBERS = 64;

  /** An item this many margins behind seldom wins, and the other members outvote the rare loss. */
  private static final double LAG = 5;

  /** An ensemble of these parsers, or the parser itself if there is only one. */
  public static TreeModel of(List<TreeModel> members) {
    return members.size() == 1 ? members.get(0) : new Ensemble(members);
  }

  @Override
  public Decoder decoder(ParseOptions options) {
    return new VotingDecoder(decoders(members, options));
  }

  /** Decoders for parsers whose trees are votes. */
  public static List<Decoder> decoders(List<TreeModel> voters, ParseOptions options) {
    List<Decoder> decoders = new ArrayList<>();
    for (TreeModel voter : voters) {
      decoders.add(
          options.beam() == 0 && voter instanceof TransitionModel transitions
              ? transitions.decoder(options, LAG)
              : voter.decoder(options));
    }
    return decoders;
  }

  /** One member stands for all: their disagreement is part of the noise, and it is faster. */
  @Override
  public TreeModel perturbed(int seed, float spread) {
    return members.get(Math.floorMod(seed, members.size())).perturbed(seed, spread);
  }

  @Override
  public List<Column> columns() {
    return members.get(0).columns();
  }

  @Override
  public String templates() {
    return members.get(0).templates();
  }

  @Override
  public void write(SectionWriter out) {
    out.writeString(KIND);
    out.writeInt(members.size());
    for (TreeModel member : members) {
      member.write(out);
    }
  }

  static Ensemble read(SectionReader in, WordClusters clusters) {
    int count = in.readInt();
    if (count < 1 || count > MAX_MEMBERS) {
      throw in.damaged("its ensemble has " + count + " members");
    }
    List<TreeModel> members = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      members.add(TreeModels.readSingle(in.readString(), in, clusters));
    }
    return new Ensemble(List.copyOf(members));
  }
}
