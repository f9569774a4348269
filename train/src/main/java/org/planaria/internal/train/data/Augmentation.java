package org.planaria.internal.train.data;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.internal.features.words.Spelling;
import org.planaria.internal.storage.Fields;

/** Data augmentation: now and then drops from a training sentence what other input may lack. */
public final class Augmentation {
  private static final double WITHOUT_CAPITALS = 0.1;
  private static final double WITHOUT_FINAL_PUNCTUATION = 0.1;

  private static final double WITHOUT_XPOS = 0.25;

  private Augmentation() {}

  /** Draws whether a learner sees the next sentence without its XPOS. */
  public static boolean hidesXpos(SplittableRandom random) {
    return random.nextDouble() < WITHOUT_XPOS;
  }

  /** Returns the tree itself or, as in informal writing, without capitals or final punctuation. */
  public static Gold draw(Gold gold, SplittableRandom random) {
    boolean lower = random.nextDouble() < WITHOUT_CAPITALS;
    boolean cut = random.nextDouble() < WITHOUT_FINAL_PUNCTUATION && endsInPunctuation(gold);
    return gold.isWhole() && (lower || cut) ? rewrite(gold, lower, cut) : gold;
  }

  /** Whether the last word is a mark on which nothing depends. */
  private static boolean endsInPunctuation(Gold gold) {
    int last = gold.tree().size();
    for (int word = 1; word < last; word++) {
      if (gold.tree().head(word) == last) {
        return false;
      }
    }
    return last > 1 && gold.sentence().upos(last).equals("PUNCT");
  }

  private static Gold rewrite(Gold gold, boolean lower, boolean cut) {
    Sentence original = gold.sentence();
    int[] kept = IntStream.rangeClosed(0, original.size() - (cut ? 1 : 0)).toArray();
    Gold plain =
        gold.rewritten(
            kept, lower ? word -> Spelling.lowerCase(original.form(word)) : original::form);
    return gold.hasDeps() ? new Gold(withDeps(plain.sentence(), original), plain.tree()) : plain;
  }

  /** Copies DEPS, without any arcs from a last word that was dropped. */
  private static Sentence withDeps(Sentence rewritten, Sentence original) {
    String dropped = (rewritten.size() + 1) + ":";
    String[] deps = new String[rewritten.size() + 1];
    for (int word = 1; word < deps.length; word++) {
      List<String> arcs = new ArrayList<>(Fields.split(original.get(Column.DEPS, word), '|'));
      arcs.removeIf(arc -> arc.startsWith(dropped));
      deps[word] = String.join("|", arcs);
    }
    return rewritten.withColumn(Column.DEPS, deps);
  }
}
