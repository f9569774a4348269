package org.planaria.internal.train.shortcuts;

import gnu.trove.list.array.TIntArrayList;

/** A record of what a classifier saw and what it chose, in order. */
final class Decisions {
  private final int width;
  private final TIntArrayList features = new TIntArrayList();
  private final TIntArrayList keys = new TIntArrayList();
  private final TIntArrayList classes = new TIntArrayList();

  /** Each decision will have {@code width} features. */
  Decisions(int width) {
    this.width = width;
  }

  void add(int key, int[] seen, int chosen) {
    keys.add(key);
    features.add(seen);
    classes.add(chosen);
  }

  int size() {
    return classes.size();
  }

  int width() {
    return width;
  }

  int feature(int decision, int template) {
    return features.getQuick(decision * width + template);
  }

  /** One template's feature in every decision. */
  int[] column(int template) {
    int[] column = new int[size()];
    for (int decision = 0; decision < column.length; decision++) {
      column[decision] = feature(decision, template);
    }
    return column;
  }

  int[] keys() {
    return keys.toArray();
  }

  int[] classes() {
    return classes.toArray();
  }
}
