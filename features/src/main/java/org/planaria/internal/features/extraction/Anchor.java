package org.planaria.internal.features.extraction;

import java.util.List;

/** The indices of the values from which a template starts. All but PREVIOUS are nodes. */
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
  public static final int P0 = 13;
  public static final int Q0 = 14;
  public static final int F0 = 15;
  public static final int F1 = 16;
  public static final int COUNT = 17;

  /** What templates call them, in the same order. */
  public static final List<String> NAMES =
      List.of("s0 s1 s2 s3 b0 i0 i1 w0 w1 h d end previous p0 q0 f0 f1".split(" "));

  /** The anchors that are found by the ratings of arcs, one to a bit. */
  public static final int PARTNERS = 1 << P0 | 1 << Q0 | 1 << F0 | 1 << F1;

  private Anchor() {}
}
