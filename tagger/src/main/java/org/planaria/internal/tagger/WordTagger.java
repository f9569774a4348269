package org.planaria.internal.tagger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.planaria.internal.storage.RawSentence.STRIDE;
import static org.planaria.internal.storage.RawSentence.TAG_COLUMNS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.internal.features.words.Spelling;
import org.planaria.internal.features.words.WordKey;
import org.planaria.internal.lemmatizer.TaggedWord;
import org.planaria.internal.lemmatizer.WordContext;
import org.planaria.internal.storage.RawSentence;
import org.planaria.internal.weights.WordCache;

/**
 * Looks up the words of a sentence, has a {@link TagScorer} choose their tags, and adds the lemmas.
 * Only a word that the cache lacks becomes a string.
 */
public final class WordTagger<W> implements Tagger {
  private static final byte[] EMPTY = {'_'};

  private final TagOutputs outputs;
  private final TagScorer<W> scorer;
  private final WordCache<CachedWord<W>> cache;
  private int[] tags = new int[0];
  private int[] xpos = new int[0];

  /** All the taggers of one model share its cache. */
  public WordTagger(TagOutputs outputs, TagScorer<W> scorer, WordCache<CachedWord<W>> cache) {
    this.outputs = outputs;
    this.scorer = scorer;
    this.cache = cache;
  }

  @Override
  public void prepare(List<Sentence> batch) {
    scorer.prepare(batch);
  }

  @Override
  public Sentence complete(Sentence sentence) {
    GivenTags given = new GivenTags(sentence, outputs);
    if (given.isComplete()) {
      return sentence;
    }
    return tag(sentence, given.isEmpty() ? null : given);
  }

  @Override
  public Sentence retag(Sentence sentence) {
    return tag(sentence, null);
  }

  private Sentence tag(Sentence sentence, @Nullable GivenTags given) {
    CachedWord<W>[] words = lookUp(sentence);
    return fill(sentence, words, words, given);
  }

  /** Replaces all four columns, with other analyses of the words than the scorer's own. */
  Sentence retag(Sentence sentence, List<W> others) {
    CachedWord<W>[] words = lookUp(sentence);
    CachedWord<W>[] analysed = words.clone();
    Arrays.setAll(analysed, word -> new CachedWord<>(0, words[word].form, others.get(word)));
    return fill(sentence, words, analysed, null);
  }

  private CachedWord<W>[] lookUp(Sentence sentence) {
    byte[] bytes = RawSentence.bytes(sentence);
    int[] offsets = RawSentence.offsets(sentence);
    @SuppressWarnings("unchecked") // Java has no arrays of a generic type.
    CachedWord<W>[] words = (CachedWord<W>[]) new CachedWord<?>[sentence.size()];
    for (int word = 0, at = Column.FORM.index(); word < words.length; word++, at += STRIDE) {
      int from = offsets[at];
      int to = offsets[at + 1] - 1;
      long hash = WordKey.of(bytes, from, to);
      CachedWord<W> known = cache.get(hash, bytes, from, to);
      words[word] = known != null ? known : analyse(hash, Arrays.copyOfRange(bytes, from, to));
    }
    return words;
  }

  private CachedWord<W> analyse(long hash, byte[] form) {
    CachedWord<W> word =
        new CachedWord<>(hash, form, scorer.analyse(Spelling.of(new String(form, UTF_8))));
    cache.put(word);
    return word;
  }

  private Sentence fill(
      Sentence sentence,
      CachedWord<W>[] words,
      CachedWord<W>[] analysed,
      @Nullable GivenTags given) {
    int size = sentence.size();
    if (tags.length < size) {
      tags = new int[2 * size];
      xpos = new int[2 * size];
    }
    scorer.choose(sentence, analysed, given, tags, xpos);
    boolean lemmas = outputs.fills(Column.LEMMA);
    byte[][] fields = new byte[size * TAG_COLUMNS][];
    for (int word = 0, at = 0; word < size; word++, at += TAG_COLUMNS) {
      fields[at] = lemmas ? lemma(words, word) : EMPTY;
      fields[at + 1] = outputs.tags().upos(tags[word]);
      fields[at + 2] = xpos[word] < 0 ? EMPTY : outputs.xpos().bytes(xpos[word]);
      fields[at + 3] = outputs.tags().feats(tags[word]);
    }
    if (given != null) {
      given.keep(fields);
    }
    return RawSentence.withTags(sentence, fields);
  }

  private byte[] lemma(CachedWord<W>[] words, int word) {
    byte[] lemma = words[word].lemma(tags[word], outputs);
    return lemma != null ? lemma : lemmaInContext(words, word);
  }

  private byte[] lemmaInContext(CachedWord<W>[] words, int word) {
    int from = Math.max(0, word - WordContext.BEFORE);
    List<TaggedWord> near = new ArrayList<>();
    for (int i = from; i <= word + WordContext.AFTER && i < words.length; i++) {
      near.add(words[i].withTag(tags[i], outputs.tags()));
    }
    return outputs.lemmatizer().lemma(near, word - from).getBytes(UTF_8);
  }
}
