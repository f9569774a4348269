package org.planaria.internal.tagger.v1;

import java.util.Locale;
import org.planaria.internal.lemmatizer.Casing;
import org.planaria.internal.modelfile.SectionReader;

/**
 * Turns a form into its lemma: sets the {@link Casing}, cuts code points from both ends, and adds
 * an ending. "Studies" gives "study" by (LOWER, 0, 3, "y").
 */
record EditRule(int casing, int cutFront, int cutBack, String ending) {
  private static final int LONGEST_PREFIX = 6;

  /** Whether the rule leaves something of a form of so many code points. */
  boolean fits(int length) {
    return cutFront + cutBack < length + (ending.isEmpty() ? 0 : 1);
  }

  /** The lemma of a form that the rule fits. */
  String apply(String form) {
    String cased = cased(form);
    if (cutFront + cutBack == 0) {
      return cased.concat(ending);
    }
    int from = cased.offsetByCodePoints(0, cutFront);
    return cased.substring(from, cased.offsetByCodePoints(cased.length(), -cutBack)).concat(ending);
  }

  /** Unlike {@link Casing#apply}, this may change the length, as version 1 did for ß and İ. */
  private String cased(String form) {
    if (casing != Casing.INITIAL) {
      return casing == Casing.KEEP ? form : form.toLowerCase(Locale.ROOT);
    }
    String lower = form.toLowerCase(Locale.ROOT);
    int first = lower.offsetByCodePoints(0, 1);
    return lower.substring(0, first).toUpperCase(Locale.ROOT).concat(lower.substring(first));
  }

  static EditRule read(SectionReader in) {
    return new EditRule(
        in.readInt(0, Casing.COUNT - 1, "the casing of a lemma"),
        in.readInt(0, LONGEST_PREFIX, "the prefix of a lemma rule"),
        in.readInt(0, 1 << 30, "the suffix of a lemma rule"),
        in.readField());
  }
}
