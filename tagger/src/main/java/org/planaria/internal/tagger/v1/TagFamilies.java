package org.planaria.internal.tagger.v1;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.lemmatizer.Tag;
import org.planaria.internal.tagger.TagSet;

/** The tags of a version 1 tagger grouped by UPOS, and its search for the best one. Immutable. */
final class TagFamilies {
  private final TagSet tags;

  /** The tags of each UPOS. The first part of each is that UPOS. */
  private final int[][] families;

  private final Map<String, int[]> familyOfUpos = new LinkedHashMap<>();

  TagFamilies(TagSet tags) {
    this.tags = tags;
    for (Tag tag : tags.tags()) {
      familyOfUpos.put(tag.upos(), tags.withUpos(tag.upos()));
    }
    families = familyOfUpos.values().toArray(new int[0][]);
  }

  /** The best tag other than {@code except} of the two likeliest UPOS; -1 if there is none. */
  int best(float[] scores, int except) {
    int[] first = families[0];
    int[] second = first;
    float highest = Float.NEGATIVE_INFINITY;
    float next = highest;
    for (int[] family : families) {
      float score = scores[tags.parts(family[0])[0]];
      if (score > highest) {
        second = first;
        next = highest;
        first = family;
        highest = score;
      } else if (score > next) {
        second = family;
        next = score;
      }
    }
    return best(scores, second, except, best(scores, first, except, -1));
  }

  private int best(float[] scores, int[] family, int except, int sofar) {
    int best = sofar;
    float highest = best < 0 ? Float.NEGATIVE_INFINITY : tags.score(scores, best);
    for (int tag : family) {
      float score = tags.score(scores, tag);
      if (score > highest && tag != except) {
        best = tag;
        highest = score;
      }
    }
    return best;
  }

  /** The best tag that agrees with what is given, as far as the tag set knows it. */
  int best(float[] scores, @Nullable String upos, @Nullable String feats) {
    int[] family = upos == null ? null : familyOfUpos.get(upos);
    if (family != null) {
      return best(scores, family, -1, -1);
    }
    int best = -1;
    for (int tag = 0; feats != null && tag < tags.tags().size(); tag++) {
      if (tags.tags().get(tag).feats().equals(feats)
          && (best < 0 || tags.score(scores, tag) > tags.score(scores, best))) {
        best = tag;
      }
    }
    return best >= 0 ? best : best(scores, -1);
  }
}
