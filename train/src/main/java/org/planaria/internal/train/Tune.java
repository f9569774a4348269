package org.planaria.internal.train;

/** Settings under experiment. */
final class Tune {
  private Tune() {}

  static float of(String name, double usual) {
    return Float.parseFloat(System.getProperty(name, String.valueOf(usual)));
  }
}
