package org.planaria.internal.options;

import org.kohsuke.args4j.CmdLineParser;
import org.kohsuke.args4j.OptionDef;
import org.kohsuke.args4j.spi.Setter;

/** An {@code int} or a {@code long}, within the field's {@link Range} if it has one. */
final class NumberHandler extends ValueHandler<Number> {

  NumberHandler(CmdLineParser parser, OptionDef option, Setter<? super Number> setter) {
    super(parser, option, setter);
  }

  @Override
  protected Number convert(String text) {
    Range range = setter.asAnnotatedElement().getAnnotation(Range.class);
    try {
      long value = Long.parseLong(text);
      if (range == null || (value >= range.min() && value <= range.max())) {
        if (setter.getType().equals(long.class)) {
          return value;
        }
        return Math.toIntExact(value);
      }
    } catch (NumberFormatException | ArithmeticException e) {
      // The message below covers these too.
    }
    String bounds =
        range == null
            ? ""
            : " from "
                + range.min()
                + (range.max() == Long.MAX_VALUE ? " up" : " to " + range.max());
    throw invalid(text, "a whole number" + bounds, "");
  }
}
