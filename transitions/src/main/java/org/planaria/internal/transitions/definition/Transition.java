package org.planaria.internal.transitions.definition;

import java.util.List;

/** A named composition of steps, and the line of the definition that gives it. */
public record Transition(String name, List<Step> steps, int line) {
  /** Returns the steps as a definition writes them. */
  public static String chain(List<Step> steps) {
    StringBuilder text = new StringBuilder();
    for (Step step : steps) {
      text.append(text.length() == 0 ? "" : "; ").append(step.notation());
    }
    return text.toString();
  }
}
