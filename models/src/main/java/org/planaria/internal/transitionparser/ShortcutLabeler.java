package org.planaria.internal.transitionparser;

import org.planaria.internal.features.Extractor;
import org.planaria.internal.features.WordTable;
import org.planaria.internal.features.extraction.TemplateSet;
import org.planaria.internal.features.templates.TemplateFile;
import org.planaria.internal.parsing.Labels;
import org.planaria.internal.transitions.machine.Configuration;
import org.planaria.internal.transitions.machine.Labeler;
import org.planaria.internal.weights.Shortcut;

/** Asks a {@link Shortcut} for the label first, and the full labeler only if it is unsure. */
final class ShortcutLabeler implements Labeler {
  private final Shortcut shortcut;
  private final Extractor extractor;
  private final Labels labels;
  private final Labeler full;

  ShortcutLabeler(
      Shortcut shortcut, TemplateFile templates, WordTable words, Labels labels, Labeler full) {
    this.shortcut = shortcut;
    TemplateSet section = templates.section(TemplateFile.Section.LABELS);
    extractor = new Extractor(section.subset(shortcut.templates()), words);
    this.labels = labels;
    this.full = full;
  }

  @Override
  public int label(Configuration configuration, int head, int dependent) {
    int[] features = extractor.ofArc(configuration, head, dependent);
    int label = shortcut.decide(features[0], features);
    return label >= 0 && labels.choices(head).allows(label)
        ? label
        : full.label(configuration, head, dependent);
  }
}
