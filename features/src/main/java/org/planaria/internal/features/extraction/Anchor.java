package org.planaria.internal.features.extraction;

/** The indices of the values from which a template starts. All but the last are nodes. */
public final class Anchor {
  public static final int S0 = 0;
  public static final int S1 = 1;
  public static final int S2 = 2;
  public static final int S3 = 3;
  public static final int B0 = 4;
  public static final int I0 = 5;
  public static final int I1 = 6;
  public static final int W0 = 7;
  public static final int W1 = 8;
  public static final int H = 9;
  public static final int D = 10;
  public static final int END = 11;
  public static final int PREVIOUS = 12;
  public static final int COUNT = 13;

  private Anchor() {}
}
