package org.planaria.eval;

/** Which words an attachment score counts, and how it compares labels. */
public enum Convention {
  /** The CoNLL 2018 shared task: every word counts, and label subtypes are ignored. */
  CONLL18,
  /**
   * The CoNLL-X shared task of 2006: a word made only of Unicode punctuation does not count, and
   * whole labels are compared.
   */
  CONLLX
}
