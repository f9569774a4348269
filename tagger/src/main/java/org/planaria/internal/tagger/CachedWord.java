package org.planaria.internal.tagger;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;
import org.planaria.internal.features.words.Spelling;
import org.planaria.internal.lemmatizer.TaggedWord;
import org.planaria.internal.weights.WordCache;

/**
 * A word with its scorer's analysis, and its lemma for each tag that has needed one. Threads share
 * it without a lock: any thread would find the same lemma, so a race only repeats some work.
 */
public final class CachedWord<W> extends WordCache.Entry {
  /** A list whose fields are final, so that another thread sees them whole. */
  @SuppressWarnings("ArrayRecordComponent") // Lemmas are never compared.
  private record Lemma(int tag, byte @Nullable [] bytes, @Nullable Lemma next) {}

  public final W analysis;
  private @Nullable Lemma lemmas;

  CachedWord(long hash, byte[] form, W analysis) {
    super(hash, form);
    this.analysis = analysis;
  }

  /** Its lemma with a tag, or null if that depends on the context. */
  byte @Nullable [] lemma(int tag, TagOutputs outputs) {
    Lemma first = lemmas;
    for (Lemma known = first; known != null; known = known.next) {
      if (known.tag == tag) {
        return known.bytes;
      }
    }
    TaggedWord word = withTag(tag, outputs.tags());
    byte[] bytes = null;
    if (outputs.lemmatizer().rivalRules(word).length == 0) {
      String lemma = outputs.lemmatizer().lemma(word);
      bytes = lemma.equals(word.spelling().written()) ? form : lemma.getBytes(UTF_8);
    }
    lemmas = new Lemma(tag, bytes, first);
    return bytes;
  }

  TaggedWord withTag(int tag, TagSet tags) {
    return tags.attach(Spelling.of(new String(form, UTF_8)), tag);
  }
}
