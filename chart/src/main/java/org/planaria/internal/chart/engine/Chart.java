package org.planaria.internal.chart.engine;

/** The items of one run, numbered as they appear and packed side by side in one array. */
final class Chart {
  private final Allocator allocator;
  private final int width;
  private int[] rows = new int[0];

  /** Open addressing, in pairs: an item's hash, and its number plus one. */
  private int[] slots = new int[0];

  private int size;
  private int capacity;

  Chart(int width, Allocator allocator) {
    this.width = width;
    this.allocator = allocator;
  }

  int size() {
    return size;
  }

  int capacity() {
    return capacity;
  }

  int field(int item, int index) {
    return rows[item * width + index];
  }

  void read(int item, int[] into) {
    System.arraycopy(rows, item * width, into, 0, width);
  }

  /** Returns an item's number. A new item takes the next one. */
  int intern(int[] item) {
    if (size == capacity) {
      capacity = Math.max(64, 2 * capacity);
      rows = allocator.grow(rows, capacity * width);
      slots = Slots.rehash(slots, allocator.replace(slots, 4 * capacity));
    }
    int hash = Slots.hash(item, width);
    int slot = Slots.first(slots, hash);
    for (; slots[slot + 1] != 0; slot = Slots.next(slots, slot)) {
      if (slots[slot] == hash && isAt(slots[slot + 1] - 1, item)) {
        return slots[slot + 1] - 1;
      }
    }
    System.arraycopy(item, 0, rows, size * width, width);
    slots[slot] = hash;
    slots[slot + 1] = size + 1;
    return size++;
  }

  private boolean isAt(int number, int[] item) {
    for (int k = 0; k < width; k++) {
      if (rows[number * width + k] != item[k]) {
        return false;
      }
    }
    return true;
  }
}
