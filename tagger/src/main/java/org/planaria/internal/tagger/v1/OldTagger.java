package org.planaria.internal.tagger.v1;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.internal.lemmatizer.Tag;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.storage.RawSentence;
import org.planaria.internal.tagger.TagSet;
import org.planaria.internal.tagger.Tagger;
import org.planaria.internal.weights.Weights;

/**
 * Tags in two passes over all tags, and then chooses XPOS values and lemma rules among their
 * candidates.
 */
final class OldTagger implements Tagger {
  /**
   * A tag that wins the first pass by this many of the learner's margins is not revised, which
   * saves most of the second pass.
   */
  private static final float SURE = 1.5f;

  private final OldTaggerModel model;
  private final TagSet tags;
  private final TaggingState state;
  private final float[] scores;

  /** The tag that won with the present scores. */
  private int chosen;

  OldTagger(OldTaggerModel model) {
    this.model = model;
    tags = model.tags;
    state = new TaggingState(model.templates);
    scores = new float[Weights.padded(Math.max(tags.partCount(), OldTaggerModel.MOST_CANDIDATES))];
  }

  @Override
  public Sentence complete(Sentence sentence) {
    boolean featureless = tags.hasFeats() && gaps(sentence, Column.FEATS) == sentence.size();
    boolean incomplete =
        featureless
            || (tags.hasUpos() && gaps(sentence, Column.UPOS) > 0)
            || (!model.xpos.isEmpty() && gaps(sentence, Column.XPOS) > 0)
            || (!model.rules.isEmpty() && gaps(sentence, Column.LEMMA) > 0);
    return incomplete ? fill(sentence, featureless) : sentence;
  }

  private Sentence fill(Sentence sentence, boolean featureless) {
    int size = sentence.size();
    state.start(sentence, model.lexicon);
    @Nullable String[] upos = new String[size + 1];
    @Nullable String[] feats = new String[size + 1];
    Tag[] decided = new Tag[size + 1];
    boolean[] settled = new boolean[size + 1];
    for (int word = size; word >= 1; word--) {
      upos[word] = given(sentence, Column.UPOS, word);
      feats[word] = given(sentence, Column.FEATS, word);
      if (feats[word] == null && upos[word] != null && !featureless) {
        feats[word] = Fields.EMPTY;
      }
      decided[word] = decide(word, model.drafting, upos[word], feats[word]);
      settled[word] = upos[word] == null && feats[word] == null && leadsClearly();
    }
    for (int word = 1; word <= size; word++) {
      if (!settled[word]) {
        decided[word] = decide(word, model.revising, upos[word], feats[word]);
      }
    }
    byte[][] fields = new byte[size * RawSentence.TAG_COLUMNS][];
    for (int word = 1, at = 0; word <= size; word++) {
      String givenXpos = given(sentence, Column.XPOS, word);
      String xpos = givenXpos == null ? xpos(word) : givenXpos;
      state.setXpos(word, xpos);
      String form = RawSentence.text(sentence, Column.FORM, word);
      boolean hasLemma = given(sentence, Column.LEMMA, word) != null;
      fields[at++] = hasLemma ? null : lemma(word, form).getBytes(UTF_8);
      fields[at++] = upos[word] == null ? decided[word].upos().getBytes(UTF_8) : null;
      fields[at++] = givenXpos == null ? xpos.getBytes(UTF_8) : null;
      fields[at++] = feats[word] == null ? decided[word].feats().getBytes(UTF_8) : null;
    }
    return RawSentence.withTags(sentence, fields);
  }

  /** Chooses whichever of a word's UPOS and FEATS is not given. */
  private Tag decide(int word, Weights weights, @Nullable String upos, @Nullable String feats) {
    if (upos == null || feats == null) {
      int[] features = state.tagFeatures(word);
      weights.score(features, features.length, tags.partCount(), scores);
      chosen = model.families.best(scores, upos, feats);
      Tag tag = tags.tags().get(chosen);
      upos = upos == null ? tag.upos() : upos;
      feats = feats == null ? tag.feats() : feats;
    }
    Tag tag = new Tag(upos, feats);
    state.setTag(word, tag);
    return tag;
  }

  private boolean leadsClearly() {
    int rival = model.families.best(scores, chosen);
    return rival < 0 || tags.score(scores, chosen) - tags.score(scores, rival) >= SURE;
  }

  private String xpos(int word) {
    int key = state.xposKeyOf(word);
    int[] candidates = model.xposCandidates.get(key);
    score(word, key, candidates);
    int best = 0;
    for (int i = 1; i < candidates.length; i++) {
      best = scores[i] > scores[best] ? i : best;
    }
    return candidates.length == 0 ? Fields.EMPTY : model.xpos.get(candidates[best]);
  }

  private String lemma(int word, String form) {
    List<EditRule> rules = model.rules;
    int key = state.ruleKeyOf(word, form);
    int[] candidates = model.ruleCandidates.get(key);
    score(word, key, candidates);
    int length = form.codePointCount(0, form.length());
    int best = -1;
    for (int i = 0; i < candidates.length; i++) {
      if ((best < 0 || scores[i] > scores[best]) && rules.get(candidates[i]).fits(length)) {
        best = i;
      }
    }
    if (best < 0) {
      return rules.isEmpty() ? Fields.EMPTY : form;
    }
    String lemma = rules.get(candidates[best]).apply(form).strip();
    return lemma.isEmpty() ? form : lemma;
  }

  private void score(int word, int key, int[] candidates) {
    if (candidates.length > 1) {
      int[] features = state.choiceFeatures(word, key);
      model.choosing.score(features, features.length, candidates.length, scores);
    }
  }

  /** The value that stays, or null where the tagger is to decide. */
  private static @Nullable String given(Sentence sentence, Column column, int word) {
    String value = RawSentence.text(sentence, column, word);
    return value.equals(Fields.EMPTY) ? null : value;
  }

  private static int gaps(Sentence sentence, Column column) {
    int gaps = 0;
    for (int word = 1; word <= sentence.size(); word++) {
      gaps += given(sentence, column, word) == null ? 1 : 0;
    }
    return gaps;
  }
}
