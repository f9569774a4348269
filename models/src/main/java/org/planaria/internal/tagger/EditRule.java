package org.planaria.internal.tagger;

import java.util.List;
import java.util.Locale;
import org.planaria.internal.modelfile.SectionReader;
import org.planaria.internal.modelfile.SectionWriter;

/**
 * Turns a form into its lemma: sets the case, cuts code points from both ends, and adds an ending.
 * "Studies" gives "study" by (LOWER, 0, 3, "y").
 */
public record EditRule(Casing casing, int cutFront, int cutBack, String ending) {
  /** What becomes of a form's capitals. */
  public enum Casing {
    LOWER,
    KEEP,
    INITIAL;

    String apply(String form) {
      if (this == KEEP) {
        return form;
      }
      String lower = form.toLowerCase(Locale.ROOT);
      if (this == LOWER) {
        return lower;
      }
      int first = lower.offsetByCodePoints(0, 1);
      return lower.substring(0, first).toUpperCase(Locale.ROOT).concat(lower.substring(first));
    }
  }

  private static final int LONGEST_PREFIX = 6;

  /** A shorter match behind a prefix is likely to be chance. */
  private static final int SHORTEST_STEM = 3;

  /** The rule that keeps most of a form. */
  public static EditRule between(String form, String lemma) {
    int[] target = lemma.codePoints().toArray();
    int kept = 0;
    EditRule best = new EditRule(Casing.KEEP, 0, form.codePointCount(0, form.length()), lemma);
    for (Casing casing : Casing.values()) {
      int[] source = casing.apply(form).codePoints().toArray();
      for (int front = 0; front <= LONGEST_PREFIX; front++) {
        int common = 0;
        while (front + common < source.length
            && common < target.length
            && source[front + common] == target[common]) {
          common++;
        }
        if (common > kept && (front == 0 || common >= SHORTEST_STEM)) {
          kept = common;
          String ending = new String(target, common, target.length - common);
          best = new EditRule(casing, front, source.length - front - common, ending);
        }
      }
    }
    return best;
  }

  /** Whether the rule leaves something of a form of so many code points. */
  public boolean fits(int length) {
    return cutFront + cutBack < length + (ending.isEmpty() ? 0 : 1);
  }

  /** The lemma of a form that the rule fits. */
  public String apply(String form) {
    String cased = casing.apply(form);
    if (cutFront + cutBack == 0) {
      return cased.concat(ending);
    }
    int from = cased.offsetByCodePoints(0, cutFront);
    return cased.substring(from, cased.offsetByCodePoints(cased.length(), -cutBack)).concat(ending);
  }

  static EditRule read(SectionReader in) {
    Casing[] casings = Casing.values();
    return new EditRule(
        casings[in.readInt(0, casings.length - 1, "the casing of a lemma")],
        in.readInt(0, LONGEST_PREFIX, "the prefix of a lemma rule"),
        in.readInt(0, 1 << 30, "the suffix of a lemma rule"),
        in.readField());
  }

  void write(SectionWriter out) {
    out.writeInt(List.of(Casing.values()).indexOf(casing));
    out.writeInt(cutFront);
    out.writeInt(cutBack);
    out.writeString(ending);
  }
}
