package org.planaria.internal.tagger;

import org.planaria.internal.weights.KeyTable;

/** A part of speech with its morphological features, as the tagger chooses them together. */
public record Tag(String upos, String feats) {
  int uposHash() {
    return KeyTable.mix(0, upos);
  }

  int hash() {
    return KeyTable.mix(uposHash(), feats);
  }
}
