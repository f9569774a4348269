package org.planaria.internal.bench;

import java.util.Locale;

/** The presets of {@code planaria train}. */
enum Preset {
  FAST,
  BALANCED,
  ACCURATE;

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  String label() {
    return MarkdownTable.code(word());
  }

  String option() {
    return "--preset " + word();
  }
}
