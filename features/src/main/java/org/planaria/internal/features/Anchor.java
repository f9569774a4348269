package org.planaria.internal.features;

/** The indices of the values from which a template starts. All but the last are nodes. */
final class Anchor {
  static final int S0 = 0;
  static final int S1 = 1;
  static final int S2 = 2;
  static final int S3 = 3;
  static final int B0 = 4;
  static final int I0 = 5;
  static final int I1 = 6;
  static final int W0 = 7;
  static final int W1 = 8;
  static final int H = 9;
  static final int D = 10;
  static final int END = 11;
  static final int PREVIOUS = 12;
  static final int COUNT = 13;

  private Anchor() {}
}
