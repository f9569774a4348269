package org.planaria.internal.tagger;

import java.util.ArrayList;
import java.util.List;

/**
 * The slots of a word's row of attributes, which {@code tagger.templates} explains. Models refer to
 * them by name, so a new one needs only a slot here and a value in {@link Lexicon#profile}.
 */
final class Attributes {
  static final int LONGEST_AFFIX = 5;

  private static final List<String> NAMES = new ArrayList<>();

  static final int TAG = slot("tag");
  static final int UPOS = slot("upos");
  static final int XPOS = slot("xpos");
  static final int VERB_BEFORE = slot("verbBefore");
  static final int VERB_AFTER = slot("verbAfter");
  static final int NOUN_BEFORE = slot("nounBefore");
  static final int NOUN_AFTER = slot("nounAfter");
  static final int STYLE = slot("style");
  static final int RIVALS = slot("rivals");
  static final int FORM = slot("form");
  static final int SHAPE = slot("shape");
  static final int INITIAL = slot("initial");
  static final int OPTIONS = slot("options");
  static final int USUAL = slot("usual");
  static final int SEEN = slot("seen");
  static final int USES = slot("uses");
  static final int STEM = slot("stem");
  static final int FIRST = slot("first");
  static final int LAST = slot("last");
  static final int FIRST_OPTIONS = slot("firstOptions");
  static final int LAST_OPTIONS = slot("lastOptions");
  static final int LENGTH = slot("length");
  static final int SUFFIXES = slotsByLength("suffix");
  static final int PREFIXES = slotsByLength("prefix");
  static final int CLUSTER = slot("cluster");
  static final int COARSE = slot("coarse");
  static final int CAPITALS = slot("capitals");
  static final int LISTED = slot("listed");
  static final int LISTED_STEM = slot("listedStem");
  static final int COUNT = NAMES.size();

  private Attributes() {}

  /** The slot with a name, or -1. */
  static int named(String name) {
    return NAMES.indexOf(name);
  }

  private static int slot(String name) {
    NAMES.add(name);
    return NAMES.size() - 1;
  }

  /** Adds a slot for each length of an affix, such as {@code suffix1}, and returns the first. */
  private static int slotsByLength(String name) {
    for (int length = 1; length <= LONGEST_AFFIX; length++) {
      NAMES.add(name.concat(Integer.toString(length)));
    }
    return NAMES.size() - LONGEST_AFFIX;
  }
}
