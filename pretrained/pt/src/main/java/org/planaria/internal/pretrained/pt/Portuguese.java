package org.planaria.internal.pretrained.pt;

import org.planaria.internal.models.PackedModel;

/** A tokeniser, tagger and parser for Portuguese. */
public final class Portuguese extends PackedModel {
  public Portuguese() {
    super(
        "pt",
        "Portuguese",
        "CC BY-SA 4.0",
        "trained on UD Portuguese-Bosque, by that treebank's authors, and on open texts",
        "portuguese.plm");
  }
}
