package org.planaria.internal.train.data;

import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.planaria.core.Sentence;

/**
 * Data augmentation that teaches a tagger not to take every capital for a name: it writes a few
 * short sentences as headlines, with capitals and without their final stop.
 */
public final class Headlines {
  private static final int MOST_WORDS = 16;
  private static final double ALL_CAPITALS = 0.2;
  private static final double WITHOUT_ARTICLES = 0.5;

  /** Title case leaves these in lower case. */
  private static final Set<String> SMALL_WORDS = Set.of("ADP", "CCONJ", "DET", "PART", "SCONJ");

  private Headlines() {}

  /** Returns a whole tree itself, or a share of them as headlines, which have no DEPS. */
  public static Gold draw(Gold gold, double share, SplittableRandom random) {
    if (gold.tree().size() > MOST_WORDS || random.nextDouble() >= share) {
      return gold;
    }
    boolean allCapitals = random.nextDouble() < ALL_CAPITALS;
    int[] kept = keptNodes(gold, random.nextDouble() < WITHOUT_ARTICLES);
    return gold.rewritten(
        kept,
        word -> {
          String form = gold.sentence().form(word);
          boolean small = word != kept[1] && SMALL_WORDS.contains(gold.sentence().upos(word));
          return allCapitals ? form.toUpperCase(Locale.ROOT) : small ? form : withInitial(form);
        });
  }

  /** The root, every head, and the other words that a headline would have. */
  private static int[] keptNodes(Gold gold, boolean dropsArticles) {
    Sentence sentence = gold.sentence();
    boolean[] kept = new boolean[sentence.size() + 1];
    for (int word = 1; word <= sentence.size(); word++) {
      boolean stop = word == sentence.size() && sentence.form(word).equals(".");
      boolean article = dropsArticles && sentence.feats(word).contains("PronType=Art");
      kept[word] |= gold.tree().head(word) == 0 || !(stop || article);
      kept[gold.tree().head(word)] = true;
    }
    return IntStream.range(0, kept.length).filter(node -> kept[node]).toArray();
  }

  static String withInitial(String form) {
    int end = form.isEmpty() ? 0 : form.offsetByCodePoints(0, 1);
    return form.substring(0, end).toUpperCase(Locale.ROOT) + form.substring(end);
  }
}
