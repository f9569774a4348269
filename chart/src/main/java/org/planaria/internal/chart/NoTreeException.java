package org.planaria.internal.chart;

/** The permitted arcs form no tree that the decoder can build. */
public final class NoTreeException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  NoTreeException() {
    super("the permitted arcs form no tree of the decoder's class");
  }
}
