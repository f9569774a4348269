package org.planaria.internal.transitions.definition;

import java.util.StringJoiner;

/**
 * One move of a composite, with its restrictions.
 *
 * @param depth which stack item stands in for s, from 0 for the top; only Attardi's system uses it
 * @param conditions a set of the bits below, all of which must hold before the move
 */
public record Step(Move move, int depth, int conditions) {
  public static final int S_HAS_HEAD = 1;
  public static final int S_HEADLESS = 1 << 1;
  public static final int B_HAS_HEAD = 1 << 2;
  public static final int B_HEADLESS = 1 << 3;
  public static final int APART = 1 << 4;
  public static final int UNLINKED = 1 << 5;

  /** The step's arc closes no directed cycle. Only a step that adds an arc can have this. */
  public static final int NO_CYCLE = 1 << 6;

  private static final String[] CONDITION_NAMES = {
    "Hs", "!Hs", "Hb", "!Hb", "apart", "unlinked", "no-cycle"
  };

  /** Returns the bit of the condition with this name, or 0. */
  static int condition(String name) {
    for (int i = 0; i < CONDITION_NAMES.length; i++) {
      if (CONDITION_NAMES[i].equalsIgnoreCase(name)) {
        return 1 << i;
      }
    }
    return 0;
  }

  public boolean requires(int anyOf) {
    return (conditions & anyOf) != 0;
  }

  boolean needsTop() {
    return (move != Move.SH && move != Move.SW && move != Move.RS)
        || requires(S_HAS_HEAD | S_HEADLESS | APART | UNLINKED);
  }

  boolean needsFront() {
    return (move != Move.UN && move != Move.RE && move != Move.SW)
        || requires(B_HAS_HEAD | B_HEADLESS | APART | UNLINKED);
  }

  boolean isElementary() {
    return depth == 0 && move != Move.XC && move != Move.RS;
  }

  /** Returns the step as a definition writes it. */
  public String notation() {
    StringJoiner names = new StringJoiner(", ", "[", "]").setEmptyValue("");
    for (int i = 0; i < CONDITION_NAMES.length; i++) {
      if (requires(1 << i)) {
        names.add(CONDITION_NAMES[i]);
      }
    }
    return move.name() + (depth > 0 ? "@" + (depth + 1) : "") + names;
  }
}
