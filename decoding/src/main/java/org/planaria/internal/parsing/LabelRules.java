package org.planaria.internal.parsing;

import org.planaria.core.Tree;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;
import org.planaria.internal.storage.Fields;

/**
 * What a treebank almost never does with its labels: which two it keeps from sharing a head, such
 * as two subjects, and which it keeps from having dependents, such as punctuation. Immutable.
 *
 * <p>A set of labels is a {@code long}, so only the first 64 have rules. They are the most
 * frequent.
 */
@SuppressWarnings("ArrayRecordComponent") // Rules are never compared.
public record LabelRules(long[] rivals, long[] barredBelow) {
  /** Those of a parser that may use any label anywhere, as all of format version 1 may. */
  public static final LabelRules NONE = new LabelRules(new long[Long.SIZE], new long[Long.SIZE]);

  /** Two labels are rivals if chance would bring them together this often, and it hardly does. */
  private static final double FEWEST_EXPECTED = 40;

  private static final double MOST_OF_EXPECTED = 0.01;

  /** A label is a leaf if it has this many words, and at most this share of them are heads. */
  private static final int FEWEST_WORDS = 100;

  private static final double MOST_HEADS = 0.05;

  /** A leaf still takes the dependents that it has had this often, such as those of an idiom. */
  private static final int FEWEST_EXCEPTIONS = 5;

  /** The set of just this label, or the empty set for a label without rules. */
  static long setOf(int label) {
    return label >= 0 && label < Long.SIZE ? 1L << label : 0;
  }

  /** The labels that must not share a head with this one, which may be among them. */
  long rivals(int label) {
    return setOf(label) == 0 ? 0 : rivals[label];
  }

  /** The labels that the dependents of a word with this label must not have. */
  long barredBelow(int label) {
    return setOf(label) == 0 ? 0 : barredBelow[label];
  }

  /** Whether there is a rule at all. */
  public boolean any() {
    long all = 0;
    for (int label = 0; label < Long.SIZE; label++) {
      all |= rivals[label] | barredBelow[label];
    }
    return all != 0;
  }

  /** Learns from whole trees. */
  public static LabelRules learn(Labels labels, Iterable<Tree> trees) {
    Counts counts = new Counts();
    for (Tree tree : trees) {
      counts.add(labels, tree);
    }
    long[] rivals = new long[Long.SIZE];
    long[] barredBelow = new long[Long.SIZE];
    for (int a = 0; a < Long.SIZE; a++) {
      boolean leaf =
          counts.words[a] >= FEWEST_WORDS && counts.asHead[a] <= MOST_HEADS * counts.words[a];
      for (int b = 0; b < Long.SIZE; b++) {
        boolean inherited =
            counts.together(a, b) == 0
                && counts.areRivals(mainType(labels, a), mainType(labels, b));
        rivals[a] |= counts.areRivals(a, b) || inherited ? setOf(b) : 0;
        barredBelow[a] |= leaf && counts.below[a][b] < FEWEST_EXCEPTIONS ? setOf(b) : 0;
      }
    }
    return new LabelRules(rivals, barredBelow);
  }

  /** The label of which one is a subtype, or else itself. Most subtypes are too rare to judge. */
  private static int mainType(Labels labels, int label) {
    int main = label < labels.size() ? labels.id(Fields.withoutSubtype(labels.name(label))) : label;
    return setOf(main) == 0 ? label : main;
  }

  private static final class Counts {
    final int[] words = new int[Long.SIZE];
    final int[] asHead = new int[Long.SIZE];
    final int[][] below = new int[Long.SIZE][Long.SIZE];

    /** How many words came after a sibling with the other label. */
    final int[][] after = new int[Long.SIZE][Long.SIZE];

    int heads;

    void add(Labels labels, Tree tree) {
      long[] dependents = new long[tree.size() + 1];
      for (int word = 1; word <= tree.size(); word++) {
        int head = tree.head(word);
        int label = labels.id(tree.label(word));
        if (head > 0 && setOf(label) != 0) {
          words[label]++;
          for (long rest = dependents[head]; rest != 0; rest &= rest - 1) {
            after[label][Long.numberOfTrailingZeros(rest)]++;
          }
          heads += dependents[head] == 0 ? 1 : 0;
          int above = labels.id(tree.label(head));
          if (setOf(above) != 0) {
            below[above][label]++;
            asHead[above] += dependents[head] == 0 ? 1 : 0;
          }
          dependents[head] |= setOf(label);
        }
      }
    }

    /** Each pair is counted in both orders, and so a label with itself twice. */
    int together(int a, int b) {
      return after[a][b] + after[b][a];
    }

    boolean areRivals(int a, int b) {
      double expected = (double) words[a] * words[b] / Math.max(1, heads);
      return expected >= FEWEST_EXPECTED && together(a, b) <= MOST_OF_EXPECTED * expected;
    }
  }

  /** Writes the rules. */
  public void write(SectionWriter out) {
    for (int label = 0; label < Long.SIZE; label++) {
      out.writeLong(rivals[label]);
      out.writeLong(barredBelow[label]);
    }
  }

  /** Reads rules. */
  public static LabelRules read(SectionReader in) {
    LabelRules rules = new LabelRules(new long[Long.SIZE], new long[Long.SIZE]);
    for (int label = 0; label < Long.SIZE; label++) {
      rules.rivals[label] = in.readLong();
      rules.barredBelow[label] = in.readLong();
    }
    return rules;
  }
}
