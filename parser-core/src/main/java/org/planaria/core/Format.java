package org.planaria.core;

/** A file format for sentences. */
public enum Format {
  /** The ten columns of the 2006 shared task, with no comments, multiword tokens or empty nodes. */
  CONLLX,
  /** The format of Universal Dependencies. */
  CONLLU,
  /** CoNLL-U with the columns that its {@code # global.columns} line names. */
  CONLLU_PLUS,
  /** The fourteen or more columns of the 2009 shared task. */
  CONLL2009,
  /** One JSON object a line for each sentence. It is written, not read. */
  JSON,
  /**
   * A header, then one tab-separated row for each word, for data frames. It is written, not read.
   */
  TABLE
}
