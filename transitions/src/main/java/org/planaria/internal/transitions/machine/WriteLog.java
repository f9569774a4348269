package org.planaria.internal.transitions.machine;

import java.util.Arrays;

/**
 * An append-only log of the writes to configurations. A range of it is one step of a derivation,
 * which can be undone and redone, so a beam or a search never copies a configuration.
 */
public final class WriteLog {
  private static final int WIDTH = 3;

  private int[] entries = new int[WIDTH * 256];
  private int end;

  /** Returns the number of writes logged, which is also the position of the next. */
  public int size() {
    return end / WIDTH;
  }

  /** Forgets the writes from position {@code size} on. */
  public void truncate(int size) {
    if (size < 0 || size > size()) {
      throw new IndexOutOfBoundsException(size);
    }
    end = size * WIDTH;
  }

  void add(int index, int before, int after) {
    int at = end;
    if (at == entries.length) {
      entries = Arrays.copyOf(entries, 2 * at);
    }
    int[] log = entries;
    log[at] = index;
    log[at + 1] = before;
    log[at + 2] = after;
    end = at + WIDTH;
  }

  /** Takes back the writes at positions {@code from} to {@code to - 1}, without logging. */
  public void undo(Configuration c, int from, int to) {
    int[] memory = c.memory();
    int[] log = entries;
    for (int at = (to - 1) * WIDTH; at >= from * WIDTH; at -= WIDTH) {
      memory[log[at]] = log[at + 1];
    }
  }

  /** Repeats the writes at positions {@code from} to {@code to - 1}, without logging. */
  public void redo(Configuration c, int from, int to) {
    int[] memory = c.memory();
    int[] log = entries;
    for (int at = from * WIDTH; at < to * WIDTH; at += WIDTH) {
      memory[log[at]] = log[at + 2];
    }
  }
}
