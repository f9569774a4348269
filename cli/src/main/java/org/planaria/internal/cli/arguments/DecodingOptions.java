package org.planaria.internal.cli.arguments;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kohsuke.args4j.Option;
import org.planaria.internal.cli.console.Terminal;
import org.planaria.internal.options.OptionGroup;
import org.planaria.internal.options.Range;
import org.planaria.internal.options.UsageException;
import org.planaria.models.Annotator;
import org.planaria.models.ParseOptions;

/** The options that choose how a model searches for a tree. */
public final class DecodingOptions implements OptionGroup {
  public static final String RETAG = "Replace the input's tags and lemmas by the model's";

  private static final int MAX_LISTED = 10_000;

  @Option(name = "--beam", metaVar = "K", usage = "Beam width (default: as in training)")
  @Range(min = 1, max = ParseOptions.MAX_BEAM)
  private int beam;

  @Option(
      name = "--decoder",
      metaVar = "NAME",
      usage = "Exact decoder or schema file for an arc-factored model")
  private @Nullable String decoder;

  @Option(
      name = "--prune",
      metaVar = "K",
      usage = "Let the decoder try each word's K best heads only")
  @Range(min = 1)
  private int prune;

  @Option(
      name = "--fallback",
      metaVar = "NAME",
      usage = "A decoder, or split, for sentences too long for the first")
  private @Nullable String fallback;

  @Option(name = "--keep-heads", usage = "Keep the heads that the input gives; parse the rest")
  private boolean keepHeads;

  @Option(
      name = "--confidence",
      usage = "Write each arc's probability to MISC, and their mean to a comment")
  private boolean confidence;

  @Option(name = "--retag", usage = RETAG)
  private boolean retag;

  @Option(name = "--nbest", metaVar = "N", usage = "Write the N best parses, ranked and scored")
  @Range(min = 1, max = MAX_LISTED)
  private int nbest;

  private final AtomicLong fallbacks = new AtomicLong();

  /** How many ranked parses to write, or 0 for the best one alone. */
  public int listed() {
    return nbest;
  }

  /** The decoders that were named, any of which may be a file. */
  public List<String> decoders() {
    return Stream.of(decoder, fallback).filter(Objects::nonNull).toList();
  }

  public boolean writesConfidence() {
    return confidence;
  }

  public Annotator applyTo(Annotator annotator) {
    ParseOptions options =
        ParseOptions.defaults()
            .withBeam(beam)
            .withDecoder(decoder)
            .withPrune(prune)
            .withFallback(fallback)
            .withKeepHeads(keepHeads)
            .withRetag(retag)
            .withConfidence(confidence);
    if (fallback != null) {
      options = options.withFallbackListener(sentence -> fallbacks.incrementAndGet());
    }
    try {
      return annotator.with(options);
    } catch (IllegalArgumentException e) {
      throw new UsageException(e);
    }
  }

  public void reportFallbacks(Terminal terminal) {
    long count = fallbacks.get();
    if (count > 0) {
      terminal.warn(
          count
              + (count == 1 ? " sentence was" : " sentences were")
              + " beyond the decoder and parsed by the fallback "
              + fallback);
    }
  }
}
