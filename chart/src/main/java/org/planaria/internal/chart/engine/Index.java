package org.planaria.internal.chart.engine;

import java.util.Arrays;
import org.planaria.internal.chart.engine.Antecedent.Equality;
import org.planaria.internal.chart.engine.StepTable.IndexShape;

/** Finished items, chained by the values of some of their fields. Entry 0 ends a chain. */
final class Index {
  private final Chart chart;
  private final Allocator allocator;
  private final int[] fields;
  private final Equality[] equalities;
  private final int[] ownKey;

  /** For each key, its hash and its latest entry. */
  private int[] slots = new int[0];

  /** Pairs: an item, and the entry before it with the same key. */
  private int[] entries = new int[0];

  private int keys;
  private int end = 2;

  Index(IndexShape shape, Chart chart, Allocator allocator) {
    this.chart = chart;
    this.allocator = allocator;
    fields = new int[shape.fields().size()];
    for (int k = 0; k < fields.length; k++) {
      fields[k] = shape.fields().get(k);
    }
    equalities = shape.equalities().toArray(new Equality[0]);
    ownKey = new int[fields.length];
  }

  void clear() {
    Arrays.fill(slots, 0);
    keys = 0;
    end = 2;
  }

  /** Adds an item, if it has the index's shape. */
  void offer(int number, int[] item) {
    if (!StepTable.satisfies(item, equalities)) {
      return;
    }
    if (4 * keys >= slots.length) {
      slots = Slots.rehash(slots, allocator.replace(slots, Math.max(64, 2 * slots.length)));
    }
    if (end >= entries.length) {
      entries = allocator.grow(entries, Math.max(64, 2 * entries.length));
    }
    for (int k = 0; k < fields.length; k++) {
      ownKey[k] = item[fields[k]];
    }
    int hash = Slots.hash(ownKey, fields.length);
    int slot = slotOf(ownKey, hash);
    keys += slots[slot + 1] == 0 ? 1 : 0;
    entries[end] = number;
    entries[end + 1] = slots[slot + 1];
    slots[slot] = hash;
    slots[slot + 1] = end;
    end += 2;
  }

  /** Returns the first entry with a key, or 0. */
  int find(int[] key) {
    return keys == 0 ? 0 : slots[slotOf(key, Slots.hash(key, fields.length)) + 1];
  }

  int next(int entry) {
    return entries[entry + 1];
  }

  int item(int entry) {
    return entries[entry];
  }

  private int slotOf(int[] key, int hash) {
    int slot = Slots.first(slots, hash);
    while (slots[slot + 1] != 0 && !(slots[slot] == hash && hasKey(item(slots[slot + 1]), key))) {
      slot = Slots.next(slots, slot);
    }
    return slot;
  }

  private boolean hasKey(int item, int[] key) {
    for (int k = 0; k < fields.length; k++) {
      if (chart.field(item, fields[k]) != key[k]) {
        return false;
      }
    }
    return true;
  }
}
