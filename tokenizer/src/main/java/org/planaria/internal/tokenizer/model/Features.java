package org.planaria.internal.tokenizer.model;

import static org.planaria.internal.weights.KeyTable.mix;

import java.util.Arrays;

/**
 * The hashed features of one decision. Each is told from the others by its position, so a new
 * feature goes after the others. Released models must not be shown it, since in a hashed table it
 * would find another feature's weight.
 */
public final class Features {
  private static final int CAPACITY = 160;
  private static final int POSITIONS_OF_A_KIND = 32;

  private final int[] hashes = new int[CAPACITY];
  private int size;
  private int firstPosition;

  /** Starts a decision, whose features are shared only with those of the same kind. */
  public Features start(int kind) {
    size = 0;
    return also(kind).add(0);
  }

  /** Goes on with the features of another part of the same decision. */
  Features also(int kind) {
    return also(kind, 0);
  }

  /** Goes on with a part's later features, after so many of its first. */
  Features also(int kind, int skipped) {
    firstPosition = kind * POSITIONS_OF_A_KIND + skipped - size;
    return this;
  }

  void clear() {
    size = 0;
  }

  public Features add(int a) {
    hashes[size] = mix(firstPosition + size, a);
    size++;
    return this;
  }

  public Features add(int a, int b) {
    return add(mix(a, b));
  }

  public Features add(int a, int b, int c) {
    return add(mix(a, b), c);
  }

  public Features add(int a, int b, int c, int d) {
    return add(mix(a, b), c, d);
  }

  public int size() {
    return size;
  }

  public int get(int i) {
    return hashes[i];
  }

  public int[] toArray() {
    return Arrays.copyOf(hashes, size);
  }
}
