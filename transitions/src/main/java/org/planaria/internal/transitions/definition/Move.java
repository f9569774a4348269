package org.planaria.internal.transitions.definition;

/** The elementary transitions, and the two further moves of systems that are not divisible. */
public enum Move {
  SH("Shift"),
  UN("Unshift"),
  RE("Reduce"),
  LA("Left-Arc"),
  RA("Right-Arc"),
  SW("Switch"),
  /** Exchanges s and b, if s comes first in the sentence. */
  XC("Exchange"),
  /** Puts every word before b back on the stack. */
  RS("Restack");

  final String longName;

  Move(String longName) {
    this.longName = longName;
  }

  public boolean addsArc() {
    return this == LA || this == RA;
  }
}
