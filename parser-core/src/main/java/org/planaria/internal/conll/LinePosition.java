package org.planaria.internal.conll;

import org.planaria.internal.storage.Lines;

/** The start of a line in a block, and its number. */
final class LinePosition {
  private final byte[] bytes;
  int at;
  long line;

  LinePosition(Block block) {
    bytes = block.bytes();
    at = block.start();
    line = block.firstLine();
  }

  void nextLine() {
    at = Lines.end(bytes, at) + 1;
    line++;
  }
}
