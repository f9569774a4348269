package org.planaria.core;

/** The ten columns of a word, in file order and under their CoNLL-U names. */
public enum Column {
  /** The word's position, counted from 1. */
  ID,
  /** The word as written. */
  FORM,
  /** Its lemma or stem. */
  LEMMA,
  /** The universal tag; CPOSTAG in CoNLL-X. */
  UPOS,
  /** The treebank's own tag; POSTAG in CoNLL-X. */
  XPOS,
  /** Morphological features, separated by {@code |}. */
  FEATS,
  /** The position of the word's head, or 0 for the root. */
  HEAD,
  /** The label of the arc from the head. */
  DEPREL,
  /** Enhanced dependencies; PHEAD in CoNLL-X. */
  DEPS,
  /** Anything else; PDEPREL in CoNLL-X. */
  MISC;

  /** {@return the column's place in a line, counted from 0} */
  @SuppressWarnings("EnumOrdinal") // The file formats fix this order.
  public int index() {
    return ordinal();
  }
}
