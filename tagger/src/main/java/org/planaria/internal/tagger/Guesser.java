package org.planaria.internal.tagger;

import static org.planaria.internal.weights.KeyTable.mix;

import java.util.Arrays;
import org.planaria.internal.lemmatizer.Tag;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.weights.ByteWeights;
import org.planaria.internal.weights.Weights;

/**
 * Chooses a word's candidate tags from the word alone. A common word has those that it had in
 * training. A rare or new one also gets the best few that its affixes and shape suggest, and one
 * for each of its readings in any lexicon. Belongs to one thread.
 */
public final class Guesser {
  /** The most guessed tags for a word. */
  private static final int MOST = 16;

  /** A guessed tag may trail the best one by this many of the learner's margins. */
  private static final float WIDTH = 2.5f;

  /** A tag that is this much rarer than a word's commonest would never win. */
  private static final int HOPELESS = 200;

  private final TagSet tags;
  private final Templates templates;
  private final int[] open;
  private final ByteWeights weights;
  private final int[] features = new int[Templates.MOST];
  private final float[] sums;
  private final float[] scores;

  /** Makes scratch space. */
  public Guesser(TagSet tags, Templates templates, ByteWeights weights) {
    this.tags = tags;
    this.templates = templates;
    open = tags.open();
    this.weights = weights;
    sums = new float[Weights.padded(tags.partCount())];
    scores = new float[Math.max(open.length, tags.tags().size())];
  }

  /** A word with its candidates. */
  public WordType type(WordProfile word) {
    int[] candidates = seen(word);
    if (!word.common() || candidates.length == 0) {
      candidates = withGuesses(word, candidates);
    }
    int[][] support = candidates.length == 1 ? WordType.NO_SUPPORT : support(word, candidates);
    return new WordType(tags, word.attributes(), candidates, support);
  }

  private static int[] seen(WordProfile word) {
    int[] seen = new int[word.spelled().length + word.anyCase().length];
    int count = 0;
    for (int[] entries :
        new int[][] {word.spelled(), word.common() ? new int[0] : word.anyCase()}) {
      for (int entry : entries) {
        if (Lexicon.usesOf(entry) * HOPELESS >= Lexicon.usesOf(entries[0])
            && WordType.indexOf(seen, count, Lexicon.tagOf(entry)) < 0) {
          seen[count++] = Lexicon.tagOf(entry);
        }
      }
    }
    return Arrays.copyOf(seen, count);
  }

  private int[] withGuesses(WordProfile word, int[] seen) {
    boolean spelled = word.spelled().length > 0;
    int[] among = word.picture() && tags.symbols().length > 0 ? tags.symbols() : open;
    int[] guesses = best(word.attributes(), among, seen);
    int[] all = Arrays.copyOf(seen, seen.length + guesses.length + word.listed().size());
    int count = seen.length;
    for (int tag : guesses) {
      if (WordType.indexOf(all, count, tag) < 0) {
        all[count++] = tag;
      }
    }
    for (Tag listed : word.listed()) {
      int tag = likeliest(tags.agreeingWith(listed));
      if (tag >= 0 && count < seen.length + MOST && WordType.indexOf(all, count, tag) < 0) {
        all[count++] = tag;
      }
    }
    int likeliest = 0;
    for (int i = 1; i < count && !spelled; i++) {
      likeliest = tags.score(sums, all[i]) > tags.score(sums, all[likeliest]) ? i : likeliest;
    }
    int first = all[likeliest];
    all[likeliest] = all[0];
    all[0] = first;
    return Arrays.copyOf(all, count);
  }

  /** The best of some tags for the word that was scored last, or -1 if there are none. */
  private int likeliest(int[] among) {
    int best = -1;
    for (int tag : among) {
      best = best < 0 || tags.score(sums, tag) > tags.score(sums, best) ? tag : best;
    }
    return best;
  }

  /**
   * For each candidate, features of how often the word had it and of how the guesser scores it. All
   * tags share their weights, so the tagger learns how far to trust a count of one.
   */
  private int[][] support(WordProfile word, int[] candidates) {
    int[][] support = new int[candidates.length][];
    int uses = word.attributes()[Attributes.USES];
    float first = word.common() ? 0 : tags.score(sums, candidates[0]);
    for (int i = 0; i < candidates.length; i++) {
      int tag = candidates[i];
      float behind = word.common() ? 0 : (first - tags.score(sums, tag)) * weights.unit();
      int rating = Math.max(-2, Math.min(10, Math.round(4 * behind)));
      int ofSpelling = share(word.spelled(), tag);
      int ofWord = share(word.anyCase(), tag);
      support[i] =
          new int[] {
            mix(1, uses << 8 | ofSpelling),
            mix(2, ofSpelling >> 4),
            mix(3, Math.min(uses, 2) << 8 | ofWord),
            mix(4 + Math.min(uses, 2), rating),
            mix(tags.uposHash(tag), (ofSpelling >> 4) << 8 | ofWord >> 4),
            mix(tags.uposHash(tag) + 1, rating * 2 + Math.min(uses, 1))
          };
      if (!word.listed().isEmpty()) {
        support[i] = withListing(support[i], word, tag);
      }
    }
    return support;
  }

  /** Adds whether a lexicon gives the word this tag: not at all, by its UPOS, or with features. */
  private int[] withListing(int[] features, WordProfile word, int tag) {
    int grade = 0;
    int most = 0;
    for (Tag listed : word.listed()) {
      int own = listed.feats().equals(Fields.EMPTY) ? 1 : 2;
      int[] agreeing = tags.agreeingWith(listed);
      grade = Math.max(grade, WordType.indexOf(agreeing, agreeing.length, tag) < 0 ? 0 : own);
      most = Math.max(most, own);
    }
    int[] more = Arrays.copyOf(features, features.length + 3);
    more[features.length] = mix(7, grade);
    more[features.length + 1] = mix(8 + most, grade * 2 + Math.min(word.anyCase().length, 1));
    more[features.length + 2] = mix(tags.uposHash(tag) + 2, grade * 4 + most);
    return more;
  }

  /**
   * The share of a word's uses that have a tag's UPOS, and that have the tag: a grade in four bits
   * for each.
   */
  private int share(int[] entries, int tag) {
    int all = 0;
    int ofUpos = 0;
    int ofTag = 0;
    for (int entry : entries) {
      int uses = Lexicon.usesOf(entry);
      all += uses;
      ofUpos += tags.uposIndex(Lexicon.tagOf(entry)) == tags.uposIndex(tag) ? uses : 0;
      ofTag += Lexicon.tagOf(entry) == tag ? uses : 0;
    }
    return all == 0 ? 0 : grade(ofUpos, all) << 4 | grade(ofTag, all);
  }

  /** 1 for none, 2 for all, and one more for each halving of the share. */
  private static int grade(int some, int all) {
    if (some == 0 || some == all) {
      return some == 0 ? 1 : 2;
    }
    return Math.min(8, 34 - Integer.numberOfLeadingZeros(all / some));
  }

  /** The best few of some tags for a word with these attributes, in order. */
  int[] best(int[] attributes, int[] among) {
    return among.length == 1 ? among : best(attributes, among, new int[0]);
  }

  /** The same, without any that trail a seen tag too far. */
  private int[] best(int[] attributes, int[] among, int[] seen) {
    int count = templates.extract(attributes, 0, features);
    weights.sum(features, count, tags.partCount(), ByteWeights.ALL_BLOCKS, sums);
    float highest = Float.NEGATIVE_INFINITY;
    for (int tag : seen) {
      highest = Math.max(highest, tags.score(sums, tag));
    }
    for (int i = 0; i < among.length; i++) {
      scores[i] = tags.score(sums, among[i]);
      highest = scores[i] > highest ? scores[i] : highest;
    }
    float floor = highest - WIDTH / weights.unit();
    int[] best = new int[MOST + 1];
    int found = 0;
    for (int i = 0; i < among.length; i++) {
      if (scores[i] >= floor) {
        int at = found;
        for (; at > 0 && scores[best[at - 1]] < scores[i]; at--) {
          best[at] = best[at - 1];
        }
        best[at] = i;
        found = Math.min(MOST, found + 1);
      }
    }
    for (int i = 0; i < found; i++) {
      best[i] = among[best[i]];
    }
    return Arrays.copyOf(best, found);
  }
}
