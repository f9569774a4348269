package org.planaria.internal.cli;

import java.util.concurrent.atomic.AtomicLong;
import org.planaria.models.ParseOptions;
import org.planaria.models.Parser;

/** The options that choose how a model searches for a tree. */
final class DecodingOptions {
  private final Option<Integer> beam;
  private final Option<String> decoder;
  private final Option<Integer> prune;
  private final Option<String> fallback;
  private final Option<String> keepHeads;
  private final Option<String> confidence;
  private final Option<String> retag;
  private final AtomicLong fallbacks = new AtomicLong();

  DecodingOptions(Options options) {
    beam =
        options.integer(
            "--beam", "K", 1, ParseOptions.MAX_BEAM, "Beam width (default: as in training)");
    decoder = options.text("--decoder", "NAME", "Exact decoder for an arc-factored model");
    prune = options.integer("--prune", "K", 1, "Let the decoder try each word's K best heads only");
    fallback =
        options.text(
            "--fallback", "NAME", "A decoder, or split, for sentences too long for the first");
    keepHeads = options.flag("--keep-heads", "Keep the heads that the input gives; parse the rest");
    confidence = options.flag("--confidence", "Write each arc's probability to MISC");
    retag = options.flag("--retag", "Replace the input's tags and lemmas by the model's");
  }

  boolean retags() {
    return retag.isGiven();
  }

  boolean writesConfidence() {
    return confidence.isGiven();
  }

  Parser applyTo(Parser parser) {
    ParseOptions options =
        ParseOptions.defaults()
            .withBeam(beam.orElse(0))
            .withDecoder(decoder.orNull())
            .withPrune(prune.orElse(0))
            .withFallback(fallback.orNull())
            .withKeepHeads(keepHeads.isGiven())
            .withRetag(retag.isGiven())
            .withConfidence(confidence.isGiven());
    if (fallback.isGiven()) {
      options = options.withFallbackListener(sentence -> fallbacks.incrementAndGet());
    }
    try {
      return parser.with(options);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  void reportFallbacks(Terminal terminal) {
    long count = fallbacks.get();
    if (count > 0) {
      terminal.warn(
          count
              + (count == 1 ? " sentence was" : " sentences were")
              + " beyond the decoder and parsed by the fallback "
              + fallback.get());
    }
  }
}
