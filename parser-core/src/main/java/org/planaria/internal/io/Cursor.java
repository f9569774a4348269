package org.planaria.internal.io;

/** The start of a line in a block, and its number. */
final class Cursor {
  private final byte[] bytes;
  int at;
  long line;

  Cursor(Block block) {
    bytes = block.bytes;
    at = block.start;
    line = block.firstLine();
  }

  void nextLine() {
    at = Lines.end(bytes, at) + 1;
    line++;
  }
}
