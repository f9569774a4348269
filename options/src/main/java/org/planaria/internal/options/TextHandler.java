package org.planaria.internal.options;

import org.kohsuke.args4j.CmdLineParser;
import org.kohsuke.args4j.OptionDef;
import org.kohsuke.args4j.spi.Setter;

/** Any word. */
final class TextHandler extends ValueHandler<String> {

  TextHandler(CmdLineParser parser, OptionDef option, Setter<? super String> setter) {
    super(parser, option, setter);
  }

  @Override
  protected String convert(String text) {
    return text;
  }
}
