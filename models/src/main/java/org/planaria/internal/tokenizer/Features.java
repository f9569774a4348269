package org.planaria.internal.tokenizer;

import static org.planaria.internal.weights.KeyTable.mix;

/** The hashed features of one question. Each is told from the others by its position. */
public final class Features {
  private static final int CAPACITY = 32;

  private final int[] hashes = new int[CAPACITY];
  private int size;
  private int kind;

  /** Starts a question, whose features are shared only with those of the same kind. */
  Features start(int newKind) {
    size = 0;
    kind = newKind;
    return add(0);
  }

  Features add(int a) {
    hashes[size] = mix(kind * CAPACITY + size, a);
    size++;
    return this;
  }

  Features add(int a, int b) {
    return add(mix(a, b));
  }

  Features add(int a, int b, int c) {
    return add(mix(a, b), c);
  }

  Features add(int a, int b, int c, int d) {
    return add(mix(a, b), c, d);
  }

  public int size() {
    return size;
  }

  public int get(int i) {
    return hashes[i];
  }
}
