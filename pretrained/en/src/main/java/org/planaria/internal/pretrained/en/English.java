package org.planaria.internal.pretrained.en;

import org.planaria.internal.models.PackedModel;

/** A tokeniser, tagger and parser for English. */
public final class English extends PackedModel {
  public English() {
    super(
        "en",
        "English",
        "CC BY-SA 4.0",
        "trained on UD English-EWT 2.16, by that treebank's authors, and on WordNet and open texts",
        "english.plm");
  }
}
