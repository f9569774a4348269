package org.planaria.internal.train;

import java.util.List;
import org.planaria.train.TrainOptions.Preset;

/**
 * What a preset stands for, as tuned on the mean dev score of seven treebanks.
 *
 * @param rich whether the default templates are the rich ones
 * @param tableBits the logarithm of the largest number of transition weights
 */
record Presets(List<Member> members, boolean rich, int tableBits, int epochs) {
  /** One parser of a preset. */
  record Member(String system, int beam, boolean reversed, boolean pseudoProjective) {}

  static Presets of(Preset preset) {
    Member greedy = new Member("swap", 1, false, false);
    return switch (preset) {
      case FAST -> new Presets(List.of(greedy), false, (int) Tune.of("bits", 20), 10);
      case BALANCED -> new Presets(List.of(greedy), true, (int) Tune.of("bits", 22), 15);
      case ACCURATE ->
          new Presets(
              List.of(
                  new Member("swap", 8, false, false),
                  new Member("swap", 8, true, false),
                  greedy,
                  new Member("hybrid-swap", 1, true, false)),
              true,
              22,
              15);
    };
  }
}
