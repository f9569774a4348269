package org.planaria.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planaria.core.Column;
import org.planaria.core.Sentence;
import org.planaria.internal.storage.Fields;
import org.planaria.internal.storage.RawSentence;

/** A word's fields under Grew's names. The features of an edge are read from its dependent. */
final class Features {
  private Features() {}

  /** An edge has a label, {@code 1:2}. A node may have anything but what Grew itself makes up. */
  static boolean isKnown(String feature, boolean ofEdge) {
    return ofEdge ? feature.matches("label|1|2") : !feature.matches("|__.*|textform|wordform");
  }

  /** Returns null if the word lacks the feature. */
  static @Nullable String of(Sentence sentence, int word, String feature) {
    if (word == 0) {
      return feature.equals("form") ? "__0__" : null;
    }
    return switch (feature) {
      case "form" -> RawSentence.text(sentence, Column.FORM, word);
      case "lemma" -> unlessEmpty(RawSentence.text(sentence, Column.LEMMA, word));
      case "upos" -> unlessEmpty(RawSentence.text(sentence, Column.UPOS, word));
      case "xpos" -> unlessEmpty(RawSentence.text(sentence, Column.XPOS, word));
      case "label", "deprel" -> sentence.get(Column.DEPREL, word).trim();
      case "1" -> Fields.withoutSubtype(sentence.get(Column.DEPREL, word).trim());
      case "2" -> {
        String label = sentence.get(Column.DEPREL, word).trim();
        int colon = label.indexOf(':');
        yield colon < 0 ? null : label.substring(colon + 1);
      }
      default -> {
        // Number__psor is Grew's spelling of Number[psor].
        String name = feature.contains("__") ? feature.replace("__", "[") + "]" : feature;
        String value = item(RawSentence.text(sentence, Column.FEATS, word), name);
        yield value != null ? value : item(RawSentence.text(sentence, Column.MISC, word), name);
      }
    };
  }

  private static @Nullable String unlessEmpty(String field) {
    return field.equals(Fields.EMPTY) ? null : field;
  }

  private static @Nullable String item(String field, String name) {
    for (String item : field.contains(name) ? Fields.split(field, '|') : List.<String>of()) {
      if (item.startsWith(name) && item.startsWith("=", name.length())) {
        return item.substring(name.length() + 1);
      }
    }
    return null;
  }
}
