package org.planaria.models;

/** What the input of an {@link Annotator} is. */
public enum InputFormat {
  /** A treebank. Its dialect is detected, so this means the same as {@link #CONLLU}. */
  CONLLX,
  /** A treebank, in any format that {@link org.planaria.core.SentenceReader} reads. */
  CONLLU,
  /** Running text, in which a blank line ends a paragraph. */
  TEXT,
  /** One sentence a line. */
  LINES,
  /** One sentence a line, with tabs between its words or, if it has none, spaces. */
  TOKENS,
  /** One word a line, with a blank line after each sentence. */
  VERTICAL,
  /**
   * One JSON object a line, each a document of running text. {@link org.planaria.core.ReadOptions}
   * names the fields.
   */
  JSONL,
  /** A table with a header. Each row is such a document, and the delimiter is detected. */
  CSV;

  /** {@return whether this is one of the CoNLL formats} */
  public boolean isTreebank() {
    return this == CONLLX || this == CONLLU;
  }
}
