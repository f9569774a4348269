package org.planaria.internal.bench;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The answer of {@code planaria eval --json}. */
record EvalResult(String json) {
  /** Returns a percentage, such as {@code LAS}. */
  double get(String metric) {
    Matcher value = Pattern.compile('"' + metric + "\"\\s*:\\s*([0-9.]+)").matcher(json);
    if (!value.find()) {
      throw new IllegalStateException("no " + metric + " in " + json);
    }
    return Double.parseDouble(value.group(1));
  }

  double las() {
    return get("LAS");
  }
}
