package org.planaria.internal.options;

import org.kohsuke.args4j.CmdLineException;
import org.kohsuke.args4j.CmdLineParser;
import org.kohsuke.args4j.NamedOptionDef;
import org.kohsuke.args4j.OptionDef;
import org.kohsuke.args4j.spi.OptionHandler;
import org.kohsuke.args4j.spi.Parameters;
import org.kohsuke.args4j.spi.Setter;

/** The handler of an option or argument that takes a value. */
public abstract class ValueHandler<T> extends OptionHandler<T> {
  protected ValueHandler(CmdLineParser parser, OptionDef option, Setter<? super T> setter) {
    super(parser, option, setter);
  }

  /** Returns the value that {@code text} stands for, or throws {@link #invalid}. */
  protected abstract T convert(String text);

  @Override
  public final int parseArguments(Parameters words) throws CmdLineException {
    if (words.size() == 0) {
      throw new UsageException(name() + " needs a value");
    }
    setter.addValue(convert(words.getParameter(0)));
    int taken = 1;
    while (taken < words.size() && alsoTakes(words.getParameter(taken))) {
      setter.addValue(convert(words.getParameter(taken++)));
    }
    return taken;
  }

  /** Tells whether a word after the first is one more value. */
  protected boolean alsoTakes(String word) {
    return false;
  }

  @Override
  public String getDefaultMetaVariable() {
    return "VALUE";
  }

  protected final UsageException invalid(String text, String expected, String advice) {
    return new UsageException(name() + " takes " + expected + ", not '" + text + "'" + advice);
  }

  private String name() {
    return option instanceof NamedOptionDef named ? named.name() : option.metaVar();
  }
}
