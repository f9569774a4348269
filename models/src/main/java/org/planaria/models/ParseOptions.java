package org.planaria.models;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Sentence;
import org.planaria.internal.parsing.DecoderOptions;
import org.planaria.internal.parsing.ExactOptions;
import org.planaria.internal.search.SearchSettings;

/** How a {@link Parser} decodes. Immutable: each {@code with} method returns a changed copy. */
public final class ParseOptions {
  /** The widest beam. */
  public static final int MAX_BEAM = SearchSettings.MAX_WIDTH;

  private int beam;
  private @Nullable String decoder;
  private int prune;
  private @Nullable String fallback;
  private @Nullable Consumer<Sentence> fallbackListener;
  private boolean keepHeads;
  private boolean confidence;
  private boolean retag;

  private @Nullable DecoderOptions forDecoders;

  private ParseOptions() {}

  /** Returns the options that leave everything to the model. */
  public static ParseOptions defaults() {
    return new ParseOptions();
  }

  private ParseOptions copy() {
    ParseOptions copy = new ParseOptions();
    copy.beam = beam;
    copy.decoder = decoder;
    copy.prune = prune;
    copy.fallback = fallback;
    copy.fallbackListener = fallbackListener;
    copy.keepHeads = keepHeads;
    copy.confidence = confidence;
    copy.retag = retag;
    return copy;
  }

  /** Searches with a beam of this width; 1 is greedy, and 0 the model's own width. */
  public ParseOptions withBeam(int width) {
    if (width < 0 || width > MAX_BEAM) {
      throw new IllegalArgumentException("the beam width must be from 1 to " + MAX_BEAM);
    }
    ParseOptions copy = copy();
    copy.beam = width;
    return copy;
  }

  /**
   * Decodes an arc-factored model with the decoder of this name, or else with the schema in this
   * file; null means the model's own.
   */
  public ParseOptions withDecoder(@Nullable String name) {
    ParseOptions copy = copy();
    copy.decoder = name;
    return copy;
  }

  /** Keeps this many heads for each word before exact decoding; 0 means the model's own setting. */
  public ParseOptions withPrune(int heads) {
    if (heads < 0) {
      throw new IllegalArgumentException("the number of heads to keep must not be negative");
    }
    ParseOptions copy = copy();
    copy.prune = heads;
    return copy;
  }

  /** Names the decoder for sentences too long for the chosen one; null refuses them. */
  public ParseOptions withFallback(@Nullable String name) {
    ParseOptions copy = copy();
    copy.fallback = name;
    return copy;
  }

  /** Shows a listener each sentence that the fallback parsed. Any thread may call it. */
  public ParseOptions withFallbackListener(@Nullable Consumer<Sentence> listener) {
    ParseOptions copy = copy();
    copy.fallbackListener = listener;
    return copy;
  }

  /** Keeps the arcs that the input has, and finds heads only where HEAD is {@code _}. */
  public ParseOptions withKeepHeads(boolean keep) {
    ParseOptions copy = copy();
    copy.keepHeads = keep;
    return copy;
  }

  /**
   * Writes each arc's probability to MISC, as {@code Confidence=0.97}, and their mean to the
   * comment {@code sent_confidence}.
   */
  public ParseOptions withConfidence(boolean write) {
    ParseOptions copy = copy();
    copy.confidence = write;
    return copy;
  }

  /** Replaces the input's tags and lemmas by the model's, and not only the missing ones. */
  public ParseOptions withRetag(boolean replace) {
    ParseOptions copy = copy();
    copy.retag = replace;
    return copy;
  }

  /** The same for all threads, so that a schema file is read once. */
  synchronized DecoderOptions forDecoders() {
    if (forDecoders == null) {
      forDecoders =
          DecoderOptions.of(
              beam, new ExactOptions(decoder, prune, fallback, fallbackListener), keepHeads);
    }
    return forDecoders;
  }

  /** Returns the beam width, or 0. */
  public int beam() {
    return beam;
  }

  /** Returns the exact decoder's name, or null. */
  public @Nullable String decoder() {
    return decoder;
  }

  /** Returns the number of heads kept for each word, or 0. */
  public int prune() {
    return prune;
  }

  /** Returns the fallback decoder's name, or null. */
  public @Nullable String fallback() {
    return fallback;
  }

  /** Returns the fallback's listener, or null. */
  public @Nullable Consumer<Sentence> fallbackListener() {
    return fallbackListener;
  }

  /** Returns whether given arcs are kept. */
  public boolean keepHeads() {
    return keepHeads;
  }

  /** Returns whether confidence is written to MISC. */
  public boolean confidence() {
    return confidence;
  }

  /** Returns whether given tags are replaced. */
  public boolean retag() {
    return retag;
  }
}
