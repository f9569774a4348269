package org.planaria.internal.pretrained.enfast;

import org.planaria.internal.models.PackedModel;

/** A tokeniser, tagger and parser for English that give up some accuracy for speed. */
public final class FastEnglish extends PackedModel {
  public FastEnglish() {
    super(
        "en-fast",
        "English",
        "CC BY-SA 4.0",
        "trained on UD English-EWT 2.16, by that treebank's authors, and on WordNet and open texts",
        "english-fast.plm");
  }
}
