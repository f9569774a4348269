package org.planaria.internal.cli.console;

import org.planaria.internal.arcfactored.ArcFactoredDecoder;
import org.planaria.internal.models.Model;
import org.planaria.internal.streams.StrayBytes;
import org.planaria.internal.train.Checkpoint;

/** The library's messages know no command line, so this adds the flags that would help. */
public final class FlagAdvice {
  private static final String TRAIN = "; make one that has with 'planaria train TREEBANK ";

  private FlagAdvice() {}

  public static String addTo(String message) {
    if (message.endsWith(StrayBytes.REMEDY)) {
      return message + " with --encoding";
    } else if (message.endsWith(Model.NO_TOKENIZER)) {
      return message
          + TRAIN
          + "--tagger --tokenizer -o MODEL', or give it ready-made tokens with --input-format tokens";
    } else if (message.matches(".*:1: expected 10 tab-separated .* found [345]")) {
      return message + "; to parse such rows as text, give --input-format lines";
    } else if (message.endsWith(Model.NO_TAGGER)) {
      return message + TRAIN + "--tagger --tokenizer -o MODEL'";
    } else if (message.endsWith(Model.NO_PARSER)) {
      return message + "; 'planaria tag' runs its tagger";
    } else if (message.endsWith(ArcFactoredDecoder.TRY_SPLIT)) {
      return message + " (--fallback split)";
    } else if (message.endsWith(ArcFactoredDecoder.OR_MST)) {
      return message + " (--prune K, --fallback mst)";
    } else if (message.endsWith(Checkpoint.OTHER_RUN)) {
      return message + " by leaving out --resume";
    }
    return message;
  }
}
