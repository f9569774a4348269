package org.planaria.internal.transitions.oracle;

import org.planaria.internal.transitions.machine.Configuration;

/** Leads one derivation from the initial configuration to a gold graph. It may keep state. */
@FunctionalInterface
public interface Oracle {
  /** Returns the transition to apply next. The caller must apply it before asking again. */
  int next(Configuration c);
}
