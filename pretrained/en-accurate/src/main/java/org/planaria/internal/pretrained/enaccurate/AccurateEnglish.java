package org.planaria.internal.pretrained.enaccurate;

import org.planaria.internal.models.PackedModel;

/** A tokeniser, tagger and parser for English that give up some speed for accuracy. */
public final class AccurateEnglish extends PackedModel {
  public AccurateEnglish() {
    super(
        "en-accurate",
        "English",
        "CC BY-SA 4.0",
        "trained on UD English-EWT 2.16, by that treebank's authors, and on WordNet and open texts",
        "english-accurate.plm");
  }
}
