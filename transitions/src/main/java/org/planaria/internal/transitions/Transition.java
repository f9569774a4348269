package org.planaria.internal.transitions;

import java.util.List;

/** A named composition of steps, and the line of the definition that gives it. */
record Transition(String name, List<Step> steps, int line) {
  /** Returns the steps as a definition writes them. */
  static String chain(List<Step> steps) {
    StringBuilder text = new StringBuilder();
    for (Step step : steps) {
      text.append(text.length() == 0 ? "" : "; ").append(step.notation());
    }
    return text.toString();
  }
}
