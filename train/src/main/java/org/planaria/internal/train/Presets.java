package org.planaria.internal.train;

import java.util.List;
import org.planaria.train.TrainOptions.Preset;

/**
 * What a preset stands for, as tuned on the mean dev score of seven treebanks.
 *
 * @param members in voting order; a majority of the earlier ones saves the later ones' work
 * @param rich whether the default templates are the rich ones
 * @param tableBits the logarithm of the largest number of transition weights
 */
record Presets(List<Member> members, boolean rich, int tableBits, int epochs) {
  /** One parser of a preset. */
  record Member(String system, int beam, boolean reversed, boolean pseudoProjective) {}

  static Presets of(Preset preset) {
    Member hybrid = new Member("hybrid", 1, false, true);
    return switch (preset) {
      case FAST -> new Presets(List.of(new Member("arc-eager", 1, false, false)), false, 20, 10);
      case BALANCED -> new Presets(List.of(hybrid), true, 22, 15);
      case ACCURATE ->
          new Presets(
              List.of(
                  new Member("swap", 4, false, false),
                  new Member("arc-eager", 4, false, true),
                  new Member("swap", 4, true, false),
                  hybrid,
                  new Member("easy-first", 1, false, true)),
              true,
              22,
              10);
    };
  }
}
