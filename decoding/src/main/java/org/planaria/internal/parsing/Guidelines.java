package org.planaria.internal.parsing;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.planaria.internal.parsing.LabelRules.setOf;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.storage.RawSentence;
import org.planaria.internal.transitions.transform.PseudoProjective;
import org.planaria.internal.weights.KeyTable;

/**
 * The rules of Universal Dependencies that a change of label can satisfy, as its validator checks
 * them at level 3. Like {@link LabelRules}, they cover the first 64 labels. Immutable.
 */
public final class Guidelines {
  private static final List<String> TAGS =
      words("NOUN PUNCT VERB ADP DET PRON ADJ PROPN AUX ADV CCONJ PART NUM SCONJ SYM INTJ");

  /** The only tags that a word may have with a relation. */
  private static final Map<String, String> ONLY_TAGS =
      Map.of(
          "det", "DET PRON",
          "nummod", "NUM NOUN SYM",
          "advmod", "ADV ADJ CCONJ DET PART SYM",
          "expl", "PRON DET PART",
          "aux", "AUX",
          "cop", "AUX PRON DET SYM",
          "case", "ADP ADV CCONJ INTJ NOUN PART SCONJ SYM VERB",
          "mark", "ADP ADV CCONJ PART SCONJ SYM VERB",
          "cc", "ADP ADV CCONJ PART SCONJ SYM",
          "punct", "PUNCT");

  /** The relations whose head comes first. */
  private static final List<String> RIGHTWARD = words("conj fixed flat goeswith appos");

  /** A word has at most one dependent from each group, unless that is an outer subject. */
  private static final List<List<String>> SINGLE = List.of(words("nsubj csubj"), words("obj"));

  /** A determiner that has one of these below it heads a phrase, and so is a pronoun. */
  private static final List<String> NOT_BELOW_DETERMINERS = words("nmod acl appos amod");

  /** By {@link #key}, the place of each tag in {@link #TAGS}, counting from 1. */
  private static final KeyTable TAG_NUMBERS = numberTags();

  /** By tag, the labels that it rules out. */
  private final long[] barredByTag = new long[TAGS.size()];

  private final LabelRules rules = new LabelRules(new long[Long.SIZE], new long[Long.SIZE]);
  private final long rightward;
  private final long fixed;

  private Guidelines(Labels labels) {
    long punct = withRelation(labels, List.of("punct", "root"));
    barredByTag[TAGS.indexOf("PUNCT")] = ~punct;
    for (Map.Entry<String, String> rule : ONLY_TAGS.entrySet()) {
      List<String> allowed = words(rule.getValue());
      long ruled = withRelation(labels, List.of(rule.getKey()));
      for (int tag = 0; tag < TAGS.size(); tag++) {
        barredByTag[tag] |= allowed.contains(TAGS.get(tag)) ? 0 : ruled;
      }
    }
    long outer = setOf(labels.id("nsubj:outer")) | setOf(labels.id("csubj:outer"));
    for (List<String> group : SINGLE) {
      long members = withRelation(labels, group) & ~outer;
      fill(rules.rivals(), members, members);
    }
    long determiners = withRelation(labels, List.of("det"));
    fill(rules.barredBelow(), determiners, withRelation(labels, NOT_BELOW_DETERMINERS));
    rightward = withRelation(labels, RIGHTWARD);
    fixed = withRelation(labels, List.of("fixed"));
  }

  /** Those for some labels, or null if the labels are of another scheme. */
  public static @Nullable Guidelines of(Labels labels) {
    // Older schemes have "dobj" or other names altogether.
    for (String relation : words("root nsubj obj obl advmod punct")) {
      if (labels.id(relation) < 0) {
        return null;
      }
    }
    return new Guidelines(labels);
  }

  private static KeyTable numberTags() {
    Map<Integer, Integer> numbers = new HashMap<>();
    for (String tag : TAGS) {
      numbers.put(key((tag + '\t').getBytes(US_ASCII), 0), numbers.size() + 1);
    }
    return KeyTable.of(numbers);
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  /** The set of the labels that are one of some relations, or a subtype of one. */
  private static long withRelation(Labels labels, List<String> relations) {
    long set = 0;
    for (int label = 0; label < Math.min(labels.size(), Long.SIZE); label++) {
      String plain = PseudoProjective.plainLabel(labels.name(label));
      set |= relations.contains(Fields.withoutSubtype(plain)) ? setOf(label) : 0;
    }
    return set;
  }

  private static void fill(long[] byLabel, long labels, long value) {
    for (long rest = labels; rest != 0; rest &= rest - 1) {
      byLabel[Long.numberOfTrailingZeros(rest)] = value;
    }
  }

  /**
   * Whether a word may have a label.
   *
   * @param siblings the set of the labels of its head's other dependents
   * @param dependents the set of its own dependents' labels
   */
  boolean allow(int label, Sentence sentence, int word, int head, long siblings, long dependents) {
    // A fixed expression has the tag of the whole, which is not its first word's.
    long barred = (dependents & fixed) == 0 ? barredByTag(sentence, word) : 0;
    barred |= head > word ? rightward : 0;
    return (setOf(label) & barred) == 0
        && (siblings & rules.rivals(label)) == 0
        && (dependents & rules.barredBelow(label)) == 0;
  }

  private long barredByTag(Sentence sentence, int word) {
    int slot = (word - 1) * RawSentence.STRIDE + Column.UPOS.index();
    int tag =
        TAG_NUMBERS.get(key(RawSentence.bytes(sentence), RawSentence.offsets(sentence)[slot]));
    return tag == 0 ? 0 : barredByTag[tag - 1];
  }

  /** Hashes the first four bytes of a tag in its row, which tell UD's tags apart. */
  private static int key(byte[] row, int at) {
    return KeyTable.mix(0, row[at] << 24 | row[at + 1] << 16 | row[at + 2] << 8 | row[at + 3]);
  }
}
